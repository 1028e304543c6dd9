#pragma once

#include <ostream>

#include "simulator/ibm1410/run/run.hpp"
#include "simulator/ibm1410/run/unheeded_status.hpp"
#include "simulator/ibm1410/tracing/profile.hpp"
#include "simulator/ibm1410/tracing/trace.hpp"
#include "simulator/run/by_hand.hpp"
#include "simulator/run/pockets.hpp"
#include "simulator/run/reopening.hpp"
#include "simulator/run/start_key.hpp"
#include "simulator/run/typed_glyphs.hpp"

namespace ispra::ibm1410 {

/// All that a run is made of, in the order of its making.
struct Run::Parts {
    explicit Parts(RunDescription given);

    /// What the run keeps for the devices of one channel.
    struct Station {
        Station(Devices& devices, const std::map<simulator::Stacker, simulator::CardOutput>& outputs,
                Charset charset)
            : pockets(devices, outputs, charset, *feed) {}

        std::shared_ptr<simulator::Feed> feed = std::make_shared<simulator::Feed>();
        std::shared_ptr<simulator::Decks> cards = std::make_shared<simulator::Decks>();
        std::shared_ptr<std::istream> paper_tape;
        simulator::Pockets pockets;
        simulator::Leftovers leftovers;  ///< once the run has finished
    };

    RunDescription description;
    RunDescription as_given = without_reopened_media(description);
    simulator::TypedGlyphs glyphs{description};
    std::ostream unread_printout{nullptr};
    Machine machine{description.computer.storage_size.value_or(largest_storage)};
    SourceMap source = no_source();
    UnheededStatus unheeded_status{machine, source, description};
    Station first{machine.devices(1), description.outputs.pockets, description.outputs.charset};
    Station second{machine.devices(2), description.second_channel.pockets, description.outputs.charset};
    simulator::StartKey start_key{description.starts};

    std::optional<Address> restored_start;
    simulator::Deposits deposits;

    std::optional<InstructionTrace> trace;
    std::optional<StorageTrace> storage_trace;
    std::optional<Profile> profile;

    bool is_loaded = false;
    Stop last_stop;  ///< once the run has finished

private:
    void fill_hoppers();
    void equip();
    void connect_outputs();
};

}  // namespace ispra::ibm1410
