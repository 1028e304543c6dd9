#include "simulator/tracing/profile.hpp"

#include "simulator/fast/fast_engine.hpp"
#include "simulator/machine/explanation.hpp"
#include "simulator/tracing/profile_listing.hpp"

namespace ispra::simulator {
namespace {

// Each turn on the fast engine ends by gathering the counts, so it is longer than the machine's own.
constexpr std::int64_t most_in_fast_turn = 500'000;
constexpr Cycles longest_fast_turn{10'000'000};

TimedProgram timed(const SourceMap& source, const Profile::Sites& sites) {
    TimedProgram program{source};
    for (const auto& [where, site] : sites)
        program.sites[where] = {{site.tally.count, site.tally.cycles, site.tally.device_time},
                                site.instruction};
    return program;
}

}  // namespace

/// Counts on the fast engine. It stands between the processor and its adapters, to time the devices.
class Profile::FastCounter final : private InputOutput {
public:
    explicit FastCounter(Machine& machine) : machine_(machine), engine_(machine.cpu) {
        engine_.count_by_address();
    }

    /// Runs only instructions that have run before, since a site is named after what first ran there.
    std::optional<Stop> run(std::int64_t most, Sites& sites, int overlay) {
        if (!engine_.is_usable()) return std::nullopt;
        trap_all_but(sites, overlay);
        time_seen_ = machine_.devices.time();
        InputOutput& adapters = machine_.cpu.connect(*this);
        std::optional<Stop> stop;
        try {
            stop = engine_.run(std::min(most, most_in_fast_turn), longest_fast_turn);
        } catch (...) {
            machine_.cpu.connect(adapters);
            throw;
        }
        machine_.cpu.connect(adapters);
        if (stop)
            charge_devices(stop->instruction);  // a line may be printed before the hopper is found empty
        for (const auto& [address, counts] : engine_.take_counts())
            sites[{address, overlay}].tally += {counts.instructions, counts.cycles};
        for (const Address address : std::exchange(with_device_time_, {}))
            sites[{address, overlay}].tally.device_time += std::exchange(device_time_[address.value()], {});
        return stop;
    }

private:
    void trap_all_but(const Sites& sites, int overlay) {
        std::vector<Address> known;
        for (const auto& [where, site] : sites) {
            if (where.second == overlay && site.tally.count > 0) known.push_back(where.first);
        }
        if (known == untrapped_) return;
        untrapped_ = std::move(known);
        Traps traps;
        auto next = untrapped_.begin();
        for (Address at; machine_.cpu.storage.holds(at); ++at) {
            if (next != untrapped_.end() && *next == at) {
                ++next;
            } else {
                traps.instructions.push_back(at);
            }
        }
        engine_.set_traps(traps);
    }

    void charge_devices(Address address) {
        const Microseconds now = machine_.devices.time();
        if (now == time_seen_) return;
        Microseconds& total = device_time_[address.value()];
        if (total == Microseconds()) with_device_time_.push_back(address);
        total += now - std::exchange(time_seen_, now);
    }

    void perform(Processor& cpu) override {
        machine_.adapters.perform(cpu);
        charge_devices(cpu.instruction().address);
    }
    bool test_indicator(Character d) override { return machine_.adapters.test_indicator(d); }
    bool may_wait_for(Character d) const override { return machine_.adapters.may_wait_for(d); }

    Machine& machine_;
    FastEngine engine_;
    std::vector<Address> untrapped_;
    Microseconds time_seen_{};
    std::vector<Microseconds> device_time_ = std::vector<Microseconds>(address_space);  ///< in this turn
    std::vector<Address> with_device_time_;
};

Profile::Tally& Profile::Tally::operator+=(const Tally& other) {
    count += other.count;
    cycles += other.cycles;
    device_time += other.device_time;
    return *this;
}

Profile::Profile(Machine& machine, const SourceMap& source) : source_(source) { machine.add_observer(*this); }

Profile::~Profile() = default;

/// The next instruction must be seen if it is new or the loader's, or if the devices have worked since the
/// last.
std::optional<Stop> Profile::run_unseen(Machine& machine, std::int64_t most) {
    const Registers& registers = machine.cpu.registers;
    if (loading_.in_progress || registers.branch_on_start || machine.devices.time() != device_time_before_ ||
        Loading::begins_at(registers.i))
        return std::nullopt;
    Program& program = running_program();
    const int overlay = loading_.overlay - program.first_overlay;
    const auto next = program.sites.find({registers.i, overlay});
    if (next == program.sites.end() || next->second.tally.count == 0) return std::nullopt;

    if (!counter_) counter_ = std::make_unique<FastCounter>(machine);
    auto stop = counter_->run(most, program.sites, overlay);
    device_time_before_ = machine.devices.time();
    loading_.arrive_at(next_instruction(registers));
    return stop;
}

void Profile::before_instruction(const Machine& machine) {
    const Address address = machine.cpu.registers.i;
    loading_.arrive_at(address);
    if (loading_.in_progress) {
        site_ = &loader_[{address, 0}];
    } else {
        Program& program = running_program();
        site_ = &program.sites[{address, loading_.overlay - program.first_overlay}];
    }
    if (site_->tally.count == 0) site_->instruction = instruction_text(machine.cpu.storage, address, source_);
    cycles_before_ = machine.cpu.counts.cycles;
}

void Profile::after_instruction(const Machine& machine, const std::optional<Stop>& stop) {
    const Microseconds device_time = machine.devices.time();
    const bool completed = !stop || stop->cause == Cause::halt;
    site_->tally += {completed ? 1 : 0, machine.cpu.counts.cycles - cycles_before_,
                     device_time - std::exchange(device_time_before_, device_time)};
    loading_.follow(machine.cpu);
}

Profile::Program& Profile::running_program() {
    if (programs_.empty() || !is_same_program(programs_.back().source.symbols(), source_.symbols()))
        programs_.push_back({source_, loading_.overlay, {}});
    return programs_.back();
}

void write_profile(std::ostream& out, const Profile& profile) {
    std::vector<TimedProgram> programs;
    programs.reserve(profile.programs().size());
    for (const Profile::Program& program : profile.programs())
        programs.push_back(timed(program.source, program.sites));
    write_profile_listing(out, timed(SourceMap(), profile.loader()), programs);
}

}  // namespace ispra::simulator
