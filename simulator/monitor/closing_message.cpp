#include "simulator/monitor/closing_message.hpp"

#include "common/text/strings.hpp"

namespace ispra::simulator {
namespace {

constexpr std::string_view no_such_unit = "NO SUCH I O UNIT TYPE";

/// The unit, if the stop came from an instruction for a tape, or from TAPE LOAD.
std::optional<int> tape_addressed(const Processor& cpu, const ControlCard& control) {
    if (cpu.instruction().length == 0) return control.tape_load ? std::optional(1) : std::nullopt;
    const auto [prefix, kind, unit] = cpu.instruction().a_field;
    if (!names_device(prefix) || (kind != 'U'_bcd && kind != 'B'_bcd)) return std::nullopt;
    return digit_value(unit);
}

std::string address_message(const Processor& cpu, const Stop& stop) {
    const Address next = stop.instruction + cpu.instruction().length;
    if (stop.instruction < cpu.model().lowest_address || !cpu.storage.holds(next))
        return fmt::format("INSTRUCTION ADDRESS ABOVE {} OR 0", cpu.storage.top());
    if (stop.cause == Cause::invalid_address) return "BAD CHARACTER IN ADDRESS";
    return fmt::format("A OR B ADDRESS EXCEEDS {} OR IS ZERO", cpu.storage.top());
}

}  // namespace

std::string closing_message(const Machine& machine, const ControlCard& control, const Stop& stop) {
    if (!stop.rule.empty()) return stop.rule;
    const Processor& cpu = machine.cpu;
    const auto tape = tape_addressed(cpu, control);
    switch (stop.cause) {
    case Cause::halt: return "1401 HALT";
    case Cause::no_word_mark: return "OP CHARACTER HAS NO WORD-MARK";
    case Cause::invalid_op: return "NO SUCH OP";
    case Cause::invalid_length: return "INVALID INSTRUCTION LENGTH";
    case Cause::invalid_d: return std::string(tape ? no_such_unit : "INVALID D CHARACTER");
    case Cause::missing_feature: return cpu.instruction().has_d() ? "INVALID D CHARACTER" : "NO SUCH OP";
    case Cause::invalid_address:
    case Cause::beyond_storage:
    case Cause::wrap_around: return address_message(cpu, stop);
    case Cause::no_such_device: return std::string(no_such_unit);
    case Cause::empty_record: return "TRIED TO WRITE ZERO-LENGTH TAPE RECORD";
    case Cause::reader_check: return "BCD READ OF BINARY CARD WITH I/O CKSTOP ON";
    case Cause::hopper_empty: return "TRIED TO READ CARD AFTER PHYSICAL END-OF-DECK";
    case Cause::instruction_limit:
    case Cause::interrupted: return "CUT OFF BY SWITCH 6";
    default:
        const bool unnamed = stop.cause == Cause::not_ready && tape && !control.names_tape(*tape);
        return unnamed ? "1401 TAPE NUMBER NOT ON CONTROL CARD" : to_upper(stop.detail);
    }
}

}  // namespace ispra::simulator
