#include "simulator/fast/dispatcher.hpp"

#include <algorithm>
#include <utility>

#include "common/machine/areas.hpp"
#include "simulator/fast/direct_fetch.hpp"
#include "simulator/fast/guards/reach.hpp"
#include "simulator/fast/steps/handlers.hpp"
#include "simulator/operations/operations.hpp"

namespace ispra::simulator {
namespace {

/// A register may hold 16,000 after a transfer up to the top of storage, and a step would take that for 0.
bool is_ordinary(Address address) {
    return static_cast<unsigned>(address.value()) < address_space || is_garbled(address);
}

}  // namespace

FastEngine::Dispatcher::Dispatcher(Processor& processor, FastTuning tuning)
    : cpu(processor),
      tuning_(tuning),
      policy_(tuning.hot, fast::NativeCode::is_available() ? tuning.hottest : 0),
      cache_(processor, tuning.vectors) {}

std::optional<Stop> FastEngine::Dispatcher::run(std::int64_t instructions, Cycles time) {
    cpu.press_start();
    is_ending = is_trapped = false;
    if (translator_) follow_translation(false);  // a damaged file threw in the midst of one
    cpu.take_stored();
    settle({Address(0), cpu.storage.top()});

    const Counts start = cpu.counts;
    const auto left = [&] { return instructions - (cpu.counts.instructions - start.instructions); };
    while (!is_ending && !is_trapped && left() > 0 && cpu.counts.cycles - start.cycles < time) {
        // The limit is looked at only between blocks, so the last few instructions are done one by one.
        const std::int64_t spare = left() - tuning_.longest_block;
        if (spare > 0 && can_enter_block() && run_blocks(spare)) continue;
        if (cache_.context.interruption) return take_interruption();
        const Fetched* device = known_device_instruction();
        if (auto stop = device != nullptr ? work_device(*device) : run_one(spare > 0)) return stop;
    }
    end_translation();
    return std::nullopt;
}

bool FastEngine::Dispatcher::can_enter_block() const {
    const Registers& registers = cpu.registers;
    return !translator_ && cpu.storage.holds(registers.i) && cache_.has_block(registers.i) &&
           is_ordinary(registers.a) && is_ordinary(registers.b);
}

/// Returns false if the next instruction is beyond the blocks.
bool FastEngine::Dispatcher::run_blocks(std::int64_t instructions) {
    fast::Context& context = cache_.context;
    const auto start =
        fast::tally_allowing(static_cast<int>(std::min<std::int64_t>(instructions, fast::most_tallied)));
    const fast::Step* block = cache_.entry(cpu.registers.i);
    const fast::Tally tally = block->handler(cpu, block, start);
    const int done = instructions_in(tally) - instructions_in(start);
    cpu.counts.instructions += done;
    cpu.counts.cycles += cycles_in(tally);
    if (policy_.wants_sweep(done))
        policy_.note_sweep(cache_.make_native(cpu, tuning_.hottest, !counts_.empty()));

    if (const fast::Site* site = std::exchange(context.missed, nullptr)) {
        if (policy_.note_miss(site->address())) cache_.drop_blocks_at(site->address());
        return false;
    }
    if (context.changed_code.empty()) return has_run_out(tally);
    settle(std::exchange(context.changed_code, {}));
    return true;
}

const Fetched* FastEngine::Dispatcher::known_device_instruction() {
    const Fetched* fetched = translator_ ? nullptr : device_fetches_.recall(cpu);
    return fetched != nullptr && !is_trap_[cpu.registers.i.value()] ? fetched : nullptr;
}

std::optional<Stop> FastEngine::Dispatcher::work_device(const Fetched& fetched) {
    const Counts before = cpu.counts;
    std::optional<Stop> stop = cpu.step(fetched);
    absorb_definition();
    count_since(before, fetched.instruction.address);
    return stop;
}

void FastEngine::Dispatcher::count_since(Counts before, Address at) {
    if (counts_.empty() || !cpu.storage.holds(at)) return;
    counts_[at.value()].instructions += cpu.counts.instructions - before.instructions;
    counts_[at.value()].cycles += cpu.counts.cycles - before.cycles;
}

std::optional<Stop> FastEngine::Dispatcher::run_one(bool may_translate) {
    const Address at = cpu.registers.i;
    Fetched whole;
    const Fetched* fetched = fast::fetch_directly(cpu, whole) ? &whole : nullptr;
    is_trapped =
        (cpu.storage.holds(at) && is_trap_[at.value()]) || (!traps_.watched.empty() && is_watched(fetched));
    if (is_trapped) return std::nullopt;

    const fast::Handler general =
        fetched != nullptr ? fast::general_handler(cpu, whole.instruction) : nullptr;
    if (general != nullptr && !policy_.is_in_loader(at)) {
        translate(whole, general, may_translate);
    } else {
        end_translation();
    }

    if (fetched != nullptr && works_device(whole.instruction)) device_fetches_.remember(cpu.storage, whole);

    const Counts before = cpu.counts;
    std::optional<Stop> stop = carry_out(fetched, general);
    count_since(before, at);
    if (translator_) follow_translation(!stop);
    return stop;
}

bool FastEngine::Dispatcher::is_watched(const Fetched* fetched) const {
    if (fetched == nullptr || moves_binary(fetched->instruction)) return true;
    const auto& [instruction, registers, time] = *fetched;
    return !works_device(instruction) &&
           fast::may_store_into_watched(cache_.context.claims, cpu.storage, instruction.op, registers.a,
                                        registers.b);
}

/// Adds the instruction to the block in hand, or begins one with it if it is hot.
void FastEngine::Dispatcher::translate(const Fetched& fetched, fast::Handler general, bool may_begin) {
    const Address at = fetched.instruction.address;
    if (!translator_) {
        if (!may_begin || !policy_.has_become_hot(at)) return;
        if (cache_.is_full() || policy_.wants_fresh_start()) start_afresh();
        if (cache_.has_room_at(at)) translator_.emplace(cpu, cache_);
    }
    if (translator_ && translator_->add(fetched, general, policy_.is_irregular(at))) return;
    end_translation();
    policy_.note_untranslatable(at);
}

void FastEngine::Dispatcher::follow_translation(bool completed) {
    if (!completed) translator_->spoil();
    if (translator_->is_spoilt() || translator_->length() >= tuning_.longest_block ||
        !translator_->follow(cpu.registers.i))
        end_translation();
}

void FastEngine::Dispatcher::end_translation() {
    if (!translator_) return;
    translator_->finish();
    translator_.reset();
}

/// A model's rules must see an instruction before a block may do it, and only the definition shows it to
/// them.
std::optional<Stop> FastEngine::Dispatcher::carry_out(const Fetched* fetched, fast::Handler general) {
    if (general != nullptr && cache_.context.rules == nullptr && interpreter_.perform(*fetched, general)) {
        settle(std::exchange(cache_.context.changed_code, {}));
        return std::nullopt;
    }
    if (cache_.context.interruption) return take_interruption();
    std::optional<Stop> stop = fetched != nullptr ? cpu.step(*fetched) : cpu.step();
    absorb_definition();
    if (!stop && !works_device(cpu.instruction())) ++fallbacks;
    return stop;
}

Stop FastEngine::Dispatcher::take_interruption() {
    Stop stop = *std::exchange(cache_.context.interruption, std::nullopt);
    stop.instruction = cpu.registers.i;
    return stop;
}

void FastEngine::Dispatcher::absorb_definition() {
    const Positions stored = cpu.take_stored();
    if (stored.first <= read_area && works_device(cpu.instruction())) policy_.note_card();
    settle(stored);
}

void FastEngine::Dispatcher::settle(Positions stored) {
    if (!stored.empty()) policy_.note_changed_code(cache_.settle(stored));
}

void FastEngine::Dispatcher::start_afresh() {
    if (!counts_.empty()) cache_.collect_counts(counts_);
    cache_.clear();
    policy_.start_afresh();
}

void FastEngine::Dispatcher::set_traps(const Traps& traps) {
    if (traps == traps_) return;
    if (translator_) follow_translation(false);
    if (traps.watched != traps_.watched) {
        cache_.context.claims.watch(traps.watched);
        start_afresh();
    }
    const auto earlier = std::exchange(is_trap_, {});
    for (const Address at : traps.instructions) {
        if (!cpu.storage.holds(at)) continue;
        is_trap_.set(at.value());
        if (!earlier[at.value()]) cache_.drop_blocks_at(at);
    }
    traps_ = traps;
}

/// Native code counts only if it was made to.
void FastEngine::Dispatcher::count_by_address() {
    if (!counts_.empty()) return;
    if (translator_) follow_translation(false);
    start_afresh();
    counts_.resize(address_space);
}

std::vector<InstructionCounts> FastEngine::Dispatcher::take_counts() {
    if (counts_.empty()) return {};
    cache_.collect_counts(counts_);
    std::vector<InstructionCounts> found;
    for (Address at; Counts & each : counts_) {
        if (each != Counts{}) found.push_back({at, std::exchange(each, {})});
        ++at;
    }
    return found;
}

}  // namespace ispra::simulator
