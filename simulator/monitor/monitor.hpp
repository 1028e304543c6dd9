#pragma once

#include "common/cards/marker_cards.hpp"
#include "simulator/monitor/control_card.hpp"
#include "simulator/monitor/job_cards.hpp"
#include "simulator/monitor/trace_pages.hpp"

namespace ispra::simulator {

/// Where a job's results go, and who answers for the operator.
struct JobSettings {
    std::ostream* listing = nullptr;  ///< must be given
    std::function<void(std::string_view line)> punch;
    Charset charset = Charset::pierce_a;

    /// With H, asked at each halt whether to press START.
    std::function<bool(const Stop&)> press_start;

    std::int64_t instruction_limit = Machine::no_limit;

    /// Takes the place of a transfer card, for a caller that has filled storage itself.
    std::optional<Address> start = std::nullopt;
};

/// Its name in release 1.0.
using JobSurroundings = JobSettings;

/// The two lines that a job with H shows its operator at a halt.
std::string halt_message(const Registers& registers);

/// Runs one job by the conventions of EUR 2637, on any model of machine. The tapes must be mounted already.
class Monitor {
public:
    Monitor(Machine& machine, ControlCard control, JobSettings settings);

    /// Runs the job to its end, and writes the closing message and dump. With `=`, the memory cards come from
    /// `memory_cards` if it is given, and otherwise from the front of `cards`.
    Stop run(std::unique_ptr<JobCards> cards, Hopper* memory_cards = nullptr);

    // The steps of `run`, for a caller that moves the machine itself. The first two give nothing if the
    // machine is to run, and otherwise the stop that ends the job.

    std::optional<Stop> start(std::unique_ptr<JobCards> cards, Hopper* memory_cards = nullptr);
    std::optional<Stop> carry_on(const Stop& stop);
    void close(const Stop& stop);

    /// The cards that the running program has yet to read; null before the start.
    Hopper* cards() { return cards_.get(); }

private:
    std::optional<Stop> load_first_program(Hopper& memory_cards);
    std::optional<Stop> check_for_deck();
    std::optional<Stop> pass_halt(const Stop& halt);
    std::optional<Stop> press_load(bool from_tape);
    Stop interruption(const Stopped& stopped) const;
    void stack(Stacker stacker, std::string_view line);
    void punch(const Card& card) const;

    Machine& machine_;
    ControlCard control_;
    JobSettings settings_;
    TracePages trace_;
    std::shared_ptr<JobCards> cards_;
    Pocket last_pocket_ = Pocket::normal;
};

}  // namespace ispra::simulator
