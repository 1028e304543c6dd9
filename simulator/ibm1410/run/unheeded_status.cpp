#include "simulator/ibm1410/run/unheeded_status.hpp"

#include "simulator/run/remarks.hpp"

namespace ispra::ibm1410 {
namespace {

using simulator::Unit;

constexpr std::size_t most_told_of = 5;

/// The indicators which show that the instruction has done nothing.
std::uint8_t signs_of_refusal(const Instruction& instruction) {
    const bool writes = instruction.has_b() && instruction.d == 'W'_bcd && instruction.x[1] != 'F'_bcd;
    const bool only_senses = instruction.has_b() && (instruction.d == 'Q'_bcd || instruction.d == 'V'_bcd);
    if (only_senses) return 0;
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

std::optional<simulator::Advice> how_to_make_ready(const Instruction& instruction, int channel) {
    const auto mount = [channel](Unit::Kind kind, int number) {
        return simulator::Advice{simulator::Advice::Remedy::mount, {kind, number, channel}};
    };
    const Character device = instruction.has_x() ? instruction.x[1] : blank;
    if (device == 'U'_bcd || device == 'B'_bcd) return mount(Unit::Kind::tape, digit_value(instruction.x[2]));
    if (channel == 2 && (device == '2'_bcd || instruction.op == Op::control_carriage_2))
        return mount(Unit::Kind::printer, 0);
    return std::nullopt;
}

simulator::Remark refusal_remark(const Instruction& instruction, std::uint8_t signs, int channel) {
    if ((signs & status::not_ready) != 0)
        return {.message = "the unit is not ready", .advice = how_to_make_ready(instruction, channel)};
    if ((signs & status::busy) != 0)
        return {.message = fmt::format("the unit is busy; follow it with a BCB{} that branches back to it",
                                       channel)};
    return {.message = fmt::format("the record has the wrong length; {}", proper_length(instruction.x[1]))};
}

}  // namespace

/// A deck whose source is unknown may be a test that means to be refused, so it gets only a routine note.
void UnheededStatus::perform(Processor& cpu, const Instruction& instruction, Route route) {
    channels_.perform(cpu, instruction, route);
    const std::uint8_t signs = cpu.channel(route.channel).status & signs_of_refusal(instruction);
    const Address address = cpu.instruction_address();
    if (signs == 0 || told_of_.size() == most_told_of || !is_passed_over(cpu, route.channel)) return;
    if (!told_of_.insert(address).second) return;

    simulator::Remark refusal = refusal_remark(instruction, signs, route.channel);
    refusal.message =
        fmt::format("the program does not notice that the instruction at {} did nothing, since {}",
                    source_.describe(address), refusal.message);
    const auto lines = source_.lines_at(address);
    if (lines.size() == 1) refusal.place = {lines.front()->file, lines.front()->number};
    if (lines.empty()) {
        refusal.severity = assembler::Severity::note;
        refusal.is_routine = true;
    }
    remark(description_, refusal);
}

}  // namespace ispra::ibm1410
