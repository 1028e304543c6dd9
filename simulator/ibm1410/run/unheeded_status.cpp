#include "simulator/ibm1410/run/unheeded_status.hpp"

#include "simulator/ibm1410/run/stop_advice.hpp"
#include "simulator/run/remarks.hpp"

namespace ispra::ibm1410 {
namespace {

constexpr std::size_t most_told_of = 5;

/// The indicators which show that the instruction has done nothing.
std::uint8_t signs_of_refusal(const Instruction& instruction) {
    const bool writes = instruction.has_b() && instruction.d == 'W'_bcd && instruction.x[1] != 'F'_bcd;
    if (instruction.only_senses()) return 0;
    return status::not_ready | status::busy | (writes ? status::wrong_length : 0);
}

/// Whether, of the tests that come next, the one that will branch leads only to the instruction after it.
bool is_passed_over(const Processor& cpu, int channel) {
    const Op test = channel == 1 ? Op::branch_status_1 : Op::branch_status_2;
    for (Address at = cpu.registers.i;; at += length::a_d) {
        const auto next = decode(instruction_cells(cpu.storage.from(at)));
        if (!next || next->op != test) return false;
        if ((code(next->d) & cpu.channel(channel).status) != 0)
            return next->a == IndexedAddress{at + length::a_d};
    }
}

std::string_view proper_length(Character device) {
    if (device == '2'_bcd) return "a group mark with a word mark must follow the 132 positions of the line";
    if (device == '4'_bcd) return "a group mark with a word mark must follow the 80 positions of the card";
    return "the address must be that of the area's first position, not of its group mark";
}

/// Only the console and the tapes take a record of any length.
bool has_written_to_the_top(Processor& cpu, const Instruction& instruction, Route route) {
    if (!instruction.has_b() || instruction.d != 'W'_bcd) return false;
    const Character device = instruction.x[1];
    return (device == 'T'_bcd || device == 'U'_bcd || device == 'B'_bcd) &&
           cpu.registers.of_area(route) > cpu.storage.top() &&
           cpu.storage[cpu.storage.top()] != group_mark_word_mark;
}

}  // namespace

void UnheededStatus::perform(Processor& cpu, const Instruction& instruction, Route route) {
    channels_.perform(cpu, instruction, route);
    const std::uint8_t signs = cpu.channel(route.channel).status & signs_of_refusal(instruction);
    const Address address = cpu.instruction_address();
    if (signs != 0) {
        last_refusal_ = {address, instruction, route.channel, (signs & status::busy) != 0,
                         machine_.channels.last_absence()};
        if (may_tell_of(address) && is_passed_over(cpu, route.channel))
            tell_of(address, explain(*last_refusal_, "the program does not notice that "));
        return;
    }
    if (last_refusal_ && last_refusal_->instruction.op == instruction.op &&
        last_refusal_->instruction.x == instruction.x) {
        last_refusal_.reset();
    }
    if (has_written_to_the_top(cpu, instruction, route) && may_tell_of(address)) {
        tell_of(address,
                {.message = fmt::format("the instruction at {} wrote all the rest of storage, since no "
                                        "group mark with a word mark ends its area",
                                        source_.describe(address))});
    }
}

std::optional<simulator::Remark> UnheededStatus::remark_on_last_refusal() const {
    if (!last_refusal_ || told_of_.contains(last_refusal_->address)) return std::nullopt;
    simulator::Remark note = explain(*last_refusal_, "before the halt, ");
    note.severity = assembler::Severity::note;
    note.is_routine = true;
    return note;
}

simulator::Remark UnheededStatus::explain(const Refusal& refusal, std::string_view opening) const {
    simulator::Remark explanation{.message = fmt::format("{}the instruction at {} did nothing, since ",
                                                         opening, source_.describe(refusal.address))};
    if (const auto& absence = refusal.absence) {
        explanation.message += absence->reason;
        if (absence->unit && absence->cause != Cause::write_protected)
            explanation.advice = how_to_supply(*absence->unit, machine_, description_);
    } else if (refusal.was_busy) {
        explanation.message +=
            fmt::format("the unit is busy; follow it with a BCB{} that branches back to it", refusal.channel);
    } else {
        explanation.message +=
            fmt::format("the record has the wrong length; {}", proper_length(refusal.instruction.x[1]));
    }
    return explanation;
}

bool UnheededStatus::may_tell_of(Address address) const {
    return told_of_.size() < most_told_of && !told_of_.contains(address);
}

/// A deck whose source is unknown may be a test that means to go wrong, so it gets only a routine note.
void UnheededStatus::tell_of(Address address, simulator::Remark mistake) {
    told_of_.insert(address);
    const auto lines = source_.lines_at(address);
    if (lines.size() == 1) mistake.place = {lines.front()->file, lines.front()->number};
    if (lines.empty()) {
        mistake.severity = assembler::Severity::note;
        mistake.is_routine = true;
    }
    remark(description_, mistake);
}

}  // namespace ispra::ibm1410
