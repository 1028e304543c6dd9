#pragma once

#include <ostream>

#include "simulator/checker/checker.hpp"
#include "simulator/monitor/monitor.hpp"
#include "simulator/run/by_hand.hpp"
#include "simulator/run/ibm1401/computer.hpp"
#include "simulator/run/pockets.hpp"
#include "simulator/run/reopening.hpp"
#include "simulator/run/run.hpp"
#include "simulator/run/start_key.hpp"
#include "simulator/run/typed_glyphs.hpp"
#include "simulator/tracing/profile.hpp"
#include "simulator/tracing/trace.hpp"

namespace ispra::simulator {

/// All that a run is made of, in the order of its making: the control card decides what the files are for and
/// which model it is, and the model how the sources are assembled.
struct Run::Parts {
    explicit Parts(RunDescription given);

    bool presses_start_at(const Stop& halt);

    RunDescription description;
    RunDescription as_given = without_reopened_media(description);
    std::shared_ptr<Feed> feed = std::make_shared<Feed>();
    std::unique_ptr<Hopper> job_file = open_job_file();  ///< what follows the control card
    std::optional<ControlCard> control = take_control_card();
    std::optional<CetisOptions> cetis = chosen_cetis(description, control);
    std::shared_ptr<std::istream> paper_tape;
    TypedGlyphs glyphs{description};
    Machine machine{sort_files_and_choose_model(), description.computer.engine};
    SourceMap source;
    Pockets pockets{machine.devices, description.outputs.pockets, description.outputs.charset, *feed};
    StartKey start_key{description.starts};

    std::shared_ptr<Hopper> cards;  ///< unless the monitor has them
    std::optional<Address> restored_start;
    Deposits deposits;

    std::optional<InstructionTrace> trace;
    std::optional<DataFlowTrace> cycle_trace;
    std::optional<Profile> profile;
    std::optional<Checker> checker;

    std::ostream unread_listing{nullptr};
    std::optional<Monitor> monitor;
    std::unique_ptr<JobCards> job_cards;  ///< until the monitor starts

    bool is_loaded = false;
    std::optional<Stop> failure_to_load;
    Stop last_stop;  ///< this and the next, once the run has finished
    Leftovers leftovers;

private:
    bool loads_tape() const;
    std::string program_name() const;
    std::unique_ptr<Hopper> open_job_file();
    std::optional<ControlCard> take_control_card() const;
    Model sort_files_and_choose_model();
    std::unique_ptr<Hopper> gather_cards();
    void restore();
    void mount_media();
    void connect_outputs();
    void start_monitor(std::unique_ptr<Hopper> decks);
    bool operator_presses_start(const Stop& halt);
};

}  // namespace ispra::simulator
