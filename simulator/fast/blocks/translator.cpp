#include "simulator/fast/blocks/translator.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "simulator/fast/steps/handlers.hpp"

namespace ispra::simulator::fast {

Translator::Translator(Processor& cpu, BlockCache& cache)
    : cpu_(cpu), cache_(cache), block_(cache.open(cpu.registers.i)), next_(cpu.registers.i) {}

bool Translator::add(const Fetched& fetched, Handler general, bool irregular) {
    turn_.reset();
    const LiveParts live = live_parts(fetched.instruction);
    if (!guard(fetched.instruction, live)) return false;
    const Reading reading = read(fetched, live);

    drop_unseen_registers(reading);
    Site& site = block_.sites.emplace_back();
    site.before = exit_to(next_, constants_);
    next_ = reading.following();
    auto plan = irregular ? std::nullopt : plan_quickly(cpu_, cache_.context, reading);
    if (plan && suits(*plan)) {
        add_quick(*plan, reading, site);
    } else {
        add_general(irregular ? general : general_handler_for_fields(cpu_.storage, fetched, general), reading,
                    site);
    }
    return true;
}

/// An instruction with two addresses replaces every register, even if its step gives it back. That fails only
/// if a watch ends the run before it, or if its A address comes to name a device that makes it wait.
void Translator::drop_unseen_registers(const Reading& reading) {
    const Op op = reading.instruction.op;
    const bool may_wait = reading.a.varies() && (op == Op::move || op == Op::load);
    if (!reading.instruction.has_b_address() || may_wait || claims_.has_watches() || block_.steps.empty() ||
        block_.sites.empty())
        return;
    Step& last = block_.steps.back();
    if (last.site == &block_.sites.back()) last.keeps_registers = false;
}

/// A general step looks out for what is watched.
bool Translator::suits(const QuickPlan& plan) const {
    return std::ranges::none_of(plan.stores,
                                [&](const FixedStore& store) { return claims_.is_watched(store.positions); });
}

void Translator::add_quick(QuickPlan plan, const Reading& reading, Site& site) {
    count(site, Cycles(reading.instruction.length + 1) + reading.a.indexing + reading.b.indexing + plan.time);
    constants_ = plan.after;
    const Constants after_branch{reading.a.now, return_address(cpu_, next_), plan.after.a_register};

    Step& step = plan.step;
    step.site = &site;
    if (plan.numbers_a) step.addend = &cache_.number(reading.a.now - 2);
    if (plan.numbered) step.kept = &cache_.number(*plan.numbered);
    if (plan.sequel == Sequel::test) {
        step.exit = &block_.exits.emplace_back(exit_to(reading.a.now, after_branch));
        turn_ = {reading.a.now, after_branch};
    } else if (plan.sequel == Sequel::jump) {
        step.return_address = return_address(cpu_, next_);
        step.exit = &block_.exits.emplace_back(exit_to(next_, {}));
        has_ended_ = true;
    } else if (plan.sequel == Sequel::branch) {
        next_ = reading.a.now;
        constants_ = after_branch;
    }
    if (step.kind != Step::Kind::none) append(step);
    keep_numbers(plan);
}

/// A store into an address is followed by a step that reads its number again.
void Translator::keep_numbers(const QuickPlan& plan) {
    for (const auto& [positions, bits] : plan.stores) {
        cache_.will_store(block_, positions, bits);
        if ((bits & Cell::character_bits) == 0) continue;
        for (Address first = positions.first - 2; first <= positions.last; ++first) {
            if (!claims_.has_number(first) || first == plan.numbered) continue;
            append({.kind = Step::Kind::renumber,
                    .a = {.below = first.value() - 1},
                    .values = &claims_.values_at(first),
                    .kept = &cache_.number(first)});
        }
    }
}

void Translator::add_general(Handler handler, const Reading& reading, Site& site) {
    const Instruction& instruction = reading.instruction;
    site.op = instruction.op;
    site.length = instruction.length;
    site.a = static_cast<const Operand&>(reading.a);
    site.b = static_cast<const Operand&>(reading.b);
    site.b_is_a = reading.b_is_a;
    site.b_after_branch = return_address(cpu_, next_);
    site.last_read = instruction.length > 1 ? cpu_.storage.at(next_ - 1) : &cpu_.registers.a_register;
    if (reading.a_register) site.last_read = &(site.constant_read = *reading.a_register);
    if (instruction.op == Op::edit) site.hints.edit = std::make_unique<EditPlan>();

    count(site, Cycles(instruction.length + 1));
    constants_ = {};
    append({.handler = handler,
            .kind = Step::Kind::general,
            .exit = &block_.exits.emplace_back(exit_to(next_, {})),
            .site = &site});
}

bool Translator::follow(Address next) {
    const auto is_next = [&](const Site& site) { return site.address() == next; };
    if (has_ended_ || !cpu_.storage.holds(next) || cache_.has_block(next) ||
        std::ranges::any_of(block_.sites, is_next))
        return false;
    if (next != next_ && turn_) {
        Step& test = block_.steps.back();
        test.leaves_if = !test.leaves_if;
        choose_handler(test);
        *test.exit =
            exit_to(std::exchange(next_, turn_->target), std::exchange(constants_, turn_->after_branch));
    }
    return next == next_;
}

void Translator::finish() {
    if (!has_ended_)
        append({.kind = Step::Kind::exit, .exit = &block_.exits.emplace_back(exit_to(next_, constants_))});
    cache_.publish(block_);
}

Exit Translator::exit_to(Address target, const Constants& constants) const {
    const int known = (constants.a ? Exit::knows_a : 0) | (constants.b ? Exit::knows_b : 0) |
                      (constants.a_register ? Exit::knows_a_register : 0);
    return {.registers = {target, constants.a.value_or(Address()), constants.b.value_or(Address()),
                          constants.a_register.value_or(Cell())},
            .cost = cost_,
            .link = &cache_.context.entries[target.value()],
            .known = static_cast<std::uint8_t>(known)};
}

void Translator::append(Step step) {
    step.context = &cache_.context;
    choose_handler(step);
    block_.steps.push_back(step);
}

void Translator::count(Site& site, Cycles time) {
    site.usual_time = time;
    cost_ += tally_of(1, time);
}

}  // namespace ispra::simulator::fast
