#include "simulator/ibm1410/channels/exchange.hpp"

#include "common/characters/charset.hpp"

namespace ispra::ibm1410 {

std::optional<Direction> Exchange::direction() const {
    if (instruction_.op == Op::control_unit) return std::nullopt;
    switch (instruction_.d) {
    case 'R'_bcd:
    case '$'_bcd:
    case 'Q'_bcd: return Direction::read;
    case 'W'_bcd:
    case 'X'_bcd:
    case 'V'_bcd: return Direction::write;
    default: return std::nullopt;
    }
}

void Exchange::refuse_d_character() const {
    stop_machine(Cause::invalid_d,
                 fmt::format("{}{} cannot have the d-character '{}'", glyph(op_character(instruction_.op)),
                             to_text(instruction_.x), glyph(instruction_.d)));
}

Area Exchange::area() const {
    const bool to_top = !route_.overlapped && (instruction_.d == '$'_bcd || instruction_.d == 'X'_bcd);
    return {cpu, address_register(),
            instruction_.op == Op::transfer_load ? TransferMode::load : TransferMode::move,
            to_top ? Area::End::top_of_storage : Area::End::group_mark};
}

void Exchange::leave_and_judge(const Area& area) const {
    leave(area);
    indicate(status::wrong_length, area.is_wrong_length());
}

void Exchange::indicate(std::uint8_t indicators, bool on) const {
    if (on) channel().status |= indicators;
}

void Exchange::not_ready(Unit unit, std::string reason, Cause cause) {
    indicate(status::not_ready);
    unit.channel = route_.channel;
    absence_ = {cause, std::move(reason), unit};
}

void Exchange::no_such_device(std::string reason) {
    indicate(status::not_ready);
    absence_ = {Cause::no_such_device, std::move(reason)};
}

bool Exchange::refuses_all_but(Direction wanted, std::string_view device) {
    if (direction() == wanted) return false;
    no_such_device(fmt::format("{} takes only M or L with the d-character {}", device,
                               wanted == Direction::read ? "R, $ or Q" : "W, X or V"));
    return true;
}

bool Exchange::finds_busy(Spell& spell) const {
    const bool is_busy = only_senses() ? cpu.counts.time < spell.end() : spell.refuses(cpu);
    indicate(status::busy, is_busy);
    return is_busy;
}

void Exchange::hold_channel(Time length) {
    if (!route_.overlapped) return cpu.wait(length);
    channel().overlap_request = channel().overlap_end = end() + length;
}

std::string Exchange::device_name(std::string_view name) const {
    return fmt::format("{}{}", name, route_.channel == 2 ? " on channel 2" : "");
}

}  // namespace ispra::ibm1410
