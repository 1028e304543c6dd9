// A 1410's loader may stand anywhere, so it is told from the program by the cards that their instructions
// came on. When control first comes to the instructions of another card, that is taken for the start of the
// program. It was not, if the machine goes on to carry out anything that it has read since.

#include "simulator/ibm1410/loading/simulated_loading.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "common/text/strings.hpp"
#include "simulator/ibm1410/machine/machine.hpp"

namespace ispra::ibm1410 {
namespace {

using inspection::LoaderRun;

/// Cards or records count from 1, in the order that they were read; 0 is none.
using BlockNumber = std::size_t;

// These count uses of storage.
constexpr std::int64_t most_loading_work = 50'000'000;
constexpr std::int64_t most_work_between_reads = 5'000'000;

bool could_be_loading(const Instruction& instruction) {
    switch (instruction.op) {
    case Op::transfer_move:
    case Op::transfer_load:
        return (instruction.d == 'R'_bcd || instruction.d == '$'_bcd) && instruction.x[1] != 'T'_bcd;
    case Op::multiply:
    case Op::divide:
    case Op::move_suppress_zeros:
    case Op::edit:
    case Op::halt:
    case Op::control_carriage_1:
    case Op::control_carriage_2: return false;
    default: return true;
    }
}

class LoaderWatch {
public:
    LoaderWatch() { cpu_.log_accesses(&accesses_); }

    simulator::Devices& devices() { return machine_.devices(); }

    LoaderRun run(std::optional<Stop> (Machine::*load_key)()) {
        try {
            if (const auto stop = (machine_.*load_key)()) return stopped(*stop);
            follow_accesses();
            for (;;) {
                if (auto result = step()) return std::move(*result);
            }
        } catch (const InputError&) {
            if (!start_) throw;
            return started();  // the fault is in the program's data
        }
    }

private:
    struct Position {
        Cell cell;
        BlockNumber origin = 0;
    };

    /// The place that is taken for the start of the program so far.
    struct Start {
        Address entry;
        BlockNumber blocks_read;
        std::set<BlockNumber> blocks_run = {};           ///< since then
        std::map<Address, Position> before_change = {};  ///< what has changed since then, as it was
    };

    BlockNumber& origin(Address address) { return origins_[static_cast<std::size_t>(address.value())]; }

    std::optional<LoaderRun> step() {
        const auto instruction = decode(instruction_cells(cpu_.storage.from(cpu_.registers.i)));
        if (instruction) arrive(*instruction);
        if (instruction && !could_be_loading(*instruction)) return start_ ? started() : without_entry();
        if (work_ > most_loading_work || work_ > work_at_last_read_ + most_work_between_reads)
            return start_ ? started() : reached_limit();
        if (const auto stop = machine_.step()) return stopped(*stop);
        follow_accesses();
        return std::nullopt;
    }

    void arrive(const Instruction& instruction) {
        const Address at = cpu_.registers.i;
        const auto first = origins_.begin() + at.value();
        if (start_ && *std::max_element(first, first + instruction.length) > start_->blocks_read) {
            loader_blocks_.merge(start_->blocks_run);
            start_.reset();
        }
        if (!start_ && !loader_blocks_.contains(*first) && !is_end_card(instruction))
            start_ = Start{at, blocks_read_};
        (start_ ? start_->blocks_run : loader_blocks_).insert(*first);
    }

    /// It has only a branch to the start, and the word mark that ends that.
    bool is_end_card(const Instruction& instruction) {
        if (instruction.op == Op::halt || !always_branches(instruction)) return false;
        const Address start = cpu_.registers.i;
        int marks = 0;
        for (Address at = start - card_columns; at < start + card_columns; ++at)
            marks +=
                cpu_.storage.holds(at) && origin(at) == origin(start) && cpu_.storage[at].word_mark() ? 1 : 0;
        return marks <= 2;
    }

    /// A character keeps its origin wherever it is moved to.
    void follow_accesses() {
        if (std::ranges::find(accesses_, Phase::transfer, &Access::phase) != accesses_.end()) {
            ++blocks_read_;
            work_at_last_read_ = work_;
        }
        const bool clears = !accesses_.empty() && accesses_[0].phase == Phase::instruction &&
                            accesses_[0].before.character() == op_character(Op::clear_storage);
        BlockNumber carried = 0;
        for (const Access& access : accesses_) {
            BlockNumber& its_origin = origin(access.address);
            if (access.stored && start_)
                start_->before_change.try_emplace(access.address, Position{access.before, its_origin});
            if (access.phase == Phase::transfer) its_origin = blocks_read_;
            if (access.phase == Phase::a) carried = its_origin;
            if (access.phase == Phase::b && access.stored && (carried != 0 || clears)) its_origin = carried;
        }
        work_ += std::ssize(accesses_);
        accesses_.clear();
    }

    /// Without what came on the loader's own cards.
    MemoryImage loaded_part() {
        MemoryImage image(address_space);
        for (Address at; at <= cpu_.storage.top(); ++at) {
            Position position{cpu_.storage[at], origin(at)};
            if (start_ && start_->before_change.contains(at)) position = start_->before_change.at(at);
            const bool is_loaded = position.origin != 0 || position.cell != Cell();
            if (is_loaded && !loader_blocks_.contains(position.origin)) image.store(at, position.cell);
        }
        return image;
    }

    LoaderRun started() {
        const bool has_loader = start_->blocks_read > 1;
        return {has_loader ? LoaderRun::Ending::started : LoaderRun::Ending::in_place, loaded_part(),
                start_->entry, start_->blocks_read};
    }

    LoaderRun without_entry() { return {LoaderRun::Ending::no_entry, loaded_part(), {}, blocks_read_}; }

    LoaderRun stopped(const Stop& stop) {
        if (start_ && (start_->blocks_read > 1 || outcome(stop.cause) != simulator::Outcome::error))
            return started();
        if (stop.cause == Cause::hopper_empty) return without_entry();
        return failed(
            fmt::format("stops the machine at position {}: {}", address_text(stop.instruction), stop.detail));
    }

    LoaderRun reached_limit() const {
        if (work_ > most_loading_work)
            return failed("has not finished after using " + counted(most_loading_work, "character"));
        return failed("has read nothing while using " + counted(most_work_between_reads, "character"));
    }

    LoaderRun failed(std::string failure) const {
        return {.blocks_read = blocks_read_, .failure = std::move(failure)};
    }

    Machine machine_;
    Processor& cpu_ = machine_.cpu;
    AccessLog accesses_;
    std::vector<BlockNumber> origins_ = std::vector<BlockNumber>(largest_storage);
    std::set<BlockNumber> loader_blocks_;
    BlockNumber blocks_read_ = 0;
    std::int64_t work_ = 0;
    std::int64_t work_at_last_read_ = 0;
    std::optional<Start> start_;
};

}  // namespace

LoaderRun SimulatedLoading::run(std::span<const DeckLine> cards) const {
    auto hopper = std::make_unique<simulator::CardStack>();
    for (const DeckLine& line : cards) hopper->add(line);
    const auto watch = std::make_unique<LoaderWatch>();
    watch->devices().reader.load(std::move(hopper));
    return watch->run(&Machine::load_cards);
}

LoaderRun SimulatedLoading::run(TapeImage tape) const {
    const auto watch = std::make_unique<LoaderWatch>();
    watch->devices().tape(0).mount(std::move(tape), simulator::Protection::read_only);
    return watch->run(&Machine::load_tape);
}

}  // namespace ispra::ibm1410
