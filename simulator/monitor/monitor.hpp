#pragma once

#include "common/cards/marker_cards.hpp"
#include "simulator/monitor/control_card.hpp"
#include "simulator/monitor/job_cards.hpp"
#include "simulator/monitor/trace_pages.hpp"

namespace ispra::simulator {

/// Where a job's results go, and who answers for the operator.
struct JobSurroundings {
    std::ostream* listing = nullptr;  ///< must be given
    std::function<void(std::string_view line)> punch;
    Charset charset = Charset::pierce_a;

    /// With H, asked at each halt whether to press START.
    std::function<bool(const Stop&)> press_start;

    std::int64_t instruction_limit = Machine::no_limit;
};

/// Runs one job by the conventions of EUR 2637, on any model of machine. The tapes must be mounted already.
class Monitor {
public:
    Monitor(Machine& machine, ControlCard control, JobSurroundings surroundings);

    /// Runs the job to its end, and writes the closing message and dump. With `=`, the memory cards come from
    /// `memory_cards` if it is given, and otherwise from the front of `cards`.
    Stop run(std::unique_ptr<JobCards> cards, Hopper* memory_cards = nullptr);

private:
    Stop run_programs(Hopper& memory_cards);
    Stop load_and_run(bool from_tape);
    Stop run_past_halts();
    void stack(Stacker stacker, std::string_view line);
    void punch(const Card& card) const;
    void close(const Stop& stop);

    Machine& machine_;
    ControlCard control_;
    JobSurroundings surroundings_;
    TracePages trace_;
    std::shared_ptr<JobCards> cards_;
    Pocket last_pocket_ = Pocket::normal;
};

}  // namespace ispra::simulator
