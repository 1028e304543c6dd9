// The machine knows no difference between a loader and a program, and a program's first instructions are
// often just like a loader's. So each jump out of the read area is taken for the start of the program, and
// the run goes on to see whether that holds. It does not if the code there only clears storage and comes
// back, or if it reads more code and jumps to that.

#include "simulator/loading/simulated_loading.hpp"

#include <algorithm>
#include <utility>

#include "common/machine/instruction.hpp"
#include "common/text/strings.hpp"
#include "simulator/loading/origins.hpp"
#include "simulator/machine/machine.hpp"

namespace ispra::simulator {
namespace {

using inspection::LoaderRun;
using Ending = LoaderRun::Ending;

/// Loading all of storage a character to a card takes well under a tenth of this.
constexpr Cycles most_loading_cycles{20'000'000};

/// A loader that has not read for this long is no loader. Clearing storage a position at a time takes less.
constexpr Cycles most_cycles_between_reads{2'000'000};

constexpr bool is_in_read_area(Address address) { return address >= read_area && address < first_loadable; }

/// What part an instruction could have in loading.
enum class Part : std::uint8_t { steers, clears, stores, none };

Part part_of(std::span<const Cell> instruction) {
    const auto character = [&](std::size_t at) {
        return at < instruction.size() ? instruction[at].character() : blank;
    };
    if (instruction.empty()) return Part::none;
    switch (op_of(character(0))) {
    case Op::move:
    case Op::load:
        if (!names_device(character(1))) return Part::stores;
        return instruction.back().character() == 'R'_bcd ? Part::steers : Part::none;
    case Op::move_numeric:
    case Op::move_zone:
    case Op::move_record:
    case Op::add:
    case Op::subtract:
    case Op::zero_and_add:
    case Op::zero_and_subtract:
    case Op::modify_address:
    case Op::store_a_address:
    case Op::store_b_address: return Part::stores;
    case Op::clear_storage: return Part::clears;
    case Op::read:
    case Op::start_read_feed:
    case Op::select_stacker:
    case Op::control_unit:
    case Op::set_word_mark:
    case Op::clear_word_mark:
    case Op::compare:
    case Op::no_operation:
    case Op::branch:
    case Op::branch_word_mark_zone:
    case Op::branch_bit_equal: return Part::steers;
    default: return Part::none;
    }
}

/// The usual last instruction of a deck clears the read area and branches to the program.
bool ends_deck(const Instruction& instruction) {
    return instruction.op == Op::clear_storage && is_in_read_area(instruction.address) &&
           instruction.b_field == encode_address(first_loadable - 1);
}

class LoaderFollower {
public:
    LoaderFollower() { cpu_.log_cycles(&cycles_); }

    Devices& devices() { return machine_.devices; }

    LoaderRun run(std::optional<Stop> (Machine::*load_key)()) {
        try {
            if (const auto stop = (machine_.*load_key)()) return stopped(*stop);
            origins_.follow(cycles_);
            for (;;) {
                if (auto result = arrive(cpu_.registers.i)) return std::move(*result);
                if (auto result = step()) return std::move(*result);
            }
        } catch (const InputError&) {
            if (!start_) throw;
            return started();  // the fault is in the program's data
        }
    }

private:
    /// The place that is taken for the start of the program so far, and the machine as it was then.
    struct Start {
        Address entry;
        bool is_named_by_deck;
        Storage storage;
        Origins origins;
    };

    /// What the code outside the read area has done since control last went there.
    struct Excursion {
        bool cleared = false;
        bool stored = false;
    };

    /// Takes account of where control has come to. Gives the result if that settles it.
    std::optional<LoaderRun> arrive(Address next) {
        const Instruction& last = cpu_.instruction();
        if (is_in_read_area(next)) return excursion_ ? come_back() : std::nullopt;
        // Code that runs on, past the end of the read area or into an instruction that it has made, is all
        // one.
        if (next == last.address + last.length && !ends_deck(last)) return std::nullopt;
        if (!cpu_.storage.holds(next)) return std::nullopt;  // the machine will object
        if (excursion_ && origins_.of(next) <= start_->origins.blocks_read()) return std::nullopt;

        // What a deck's last card names stays the start, though the program may carry out cards of its own.
        const bool is_settled = !excursion_ && start_ && start_->is_named_by_deck && !ends_deck(last);
        if (!is_settled) start_ = {next, ends_deck(last), cpu_.storage, origins_};
        excursion_ = Excursion{};
        return std::nullopt;
    }

    std::optional<LoaderRun> come_back() {
        const Excursion excursion = *std::exchange(excursion_, std::nullopt);
        const bool only_cleared = excursion.cleared && !start_->is_named_by_deck &&
                                  origins_.blocks_read() <= start_->origins.blocks_read() + 1;
        if (excursion.stored && !only_cleared) return started();  // a program has run, and wants an overlay
        if (only_cleared) start_.reset();
        return std::nullopt;
    }

    std::optional<LoaderRun> step() {
        const Part part = part_of(instruction_at(cpu_.storage.from(cpu_.registers.i)));
        if (part == Part::none) return start_ ? started() : ran_in_place();
        if (cpu_.counts.cycles > most_loading_cycles ||
            cpu_.counts.cycles > last_read_ + most_cycles_between_reads)
            return start_ ? started() : reached_limit();

        cycles_.clear();
        if (const auto stop = machine_.step()) return stopped(*stop);
        const std::size_t read_before = origins_.blocks_read();
        origins_.follow(cycles_);
        if (origins_.blocks_read() != read_before) last_read_ = cpu_.counts.cycles;
        if (excursion_) {
            excursion_->cleared = excursion_->cleared || part == Part::clears;
            excursion_->stored = excursion_->stored || part == Part::stores;
        } else if (part == Part::stores && cpu_.registers.b >= first_loadable - 1) {
            start_.reset();  // the loader has more to load
        }
        return has_lost_tape() ? std::optional(start_ ? started() : without_entry()) : std::nullopt;
    }

    /// Whether a read has met a tape mark or blank tape. A program may go on from there, but no loader does.
    bool has_lost_tape() const {
        const Instruction& last = cpu_.instruction();
        const bool stored =
            std::ranges::find(cycles_, Phase::transfer, &StorageCycle::phase) != cycles_.end();
        const bool reads = last.has_b_address() && names_device(last.a_field[0]) && keeps_b_address(last.op);
        return reads && !excursion_ && (!stored || machine_.adapters.tape().end_of_file());
    }

    LoaderRun started() const {
        return {start_->entry == Address(0) ? Ending::no_entry : Ending::started,
                start_->origins.loaded_part(start_->storage, first_loadable), start_->entry,
                start_->origins.blocks_read()};
    }

    LoaderRun without_entry() const {
        return {
            Ending::no_entry, origins_.loaded_part(cpu_.storage, first_loadable), {}, origins_.blocks_read()};
    }

    /// The instruction is carried out, to make sure that it is one and not a stray character of data.
    LoaderRun ran_in_place() {
        LoaderRun halted = without_entry();
        LoaderRun in_place{Ending::in_place, origins_.loaded_part(cpu_.storage, read_area), cpu_.registers.i,
                           origins_.blocks_read()};
        const auto stop = machine_.step();
        if (stop && stop->cause != Cause::halt && outcome(stop->cause) == Outcome::error)
            return stopped(*stop);
        const bool loader_halted = stop && stop->cause == Cause::halt && origins_.blocks_read() > 1 &&
                                   !halted.storage.extents().empty();
        if (loader_halted) return halted;
        return in_place;
    }

    LoaderRun stopped(const Stop& stop) const {
        if (start_) return started();
        if (stop.cause == Cause::hopper_empty) return without_entry();
        return failed(fmt::format("stops the machine at position {}: {}", register_text(stop.instruction),
                                  stop.detail));
    }

    LoaderRun reached_limit() const {
        if (cpu_.counts.cycles > most_loading_cycles)
            return failed("has not finished after " + counted(most_loading_cycles.count(), "storage cycle"));
        return failed("has read nothing for " + counted(most_cycles_between_reads.count(), "storage cycle"));
    }

    LoaderRun failed(std::string failure) const {
        return {.blocks_read = origins_.blocks_read(), .failure = std::move(failure)};
    }

    Machine machine_{Model{}, Engine::cycle};
    Processor& cpu_ = machine_.cpu;
    CycleLog cycles_;
    Origins origins_;
    Cycles last_read_{0};
    std::optional<Start> start_;
    std::optional<Excursion> excursion_;  ///< while control is outside the read area; there is then a start
};

}  // namespace

LoaderRun SimulatedLoading::run(std::span<const DeckLine> cards) const {
    auto hopper = std::make_unique<CardStack>();
    for (const DeckLine& line : cards) hopper->add(line);
    const auto follower = std::make_unique<LoaderFollower>();
    follower->devices().reader.load(std::move(hopper));
    return follower->run(&Machine::load_cards);
}

LoaderRun SimulatedLoading::run(TapeImage tape) const {
    const auto follower = std::make_unique<LoaderFollower>();
    follower->devices().tape(1).mount(std::move(tape), Protection::read_only);
    return follower->run(&Machine::load_tape);
}

}  // namespace ispra::simulator
