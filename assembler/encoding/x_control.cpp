#include "assembler/encoding/x_control.hpp"

#include <string_view>

#include "common/ibm1410/mnemonics.hpp"

namespace ispra::assembler {
namespace {

std::optional<int> plain_number(const Value& value) {
    return value.device || value.index != Index::none ? std::nullopt : std::optional(value.address.value());
}

bool set_pocket(ibm1410::XControl& x, const Value& value, std::string_view pockets) {
    const auto pocket = plain_number(value);
    if (!pocket || *pocket > 9 || pockets.find(static_cast<char>('0' + *pocket)) == std::string_view::npos)
        return false;
    x[2] = digit(*pocket);
    return true;
}

/// A unit is two digits, or one for channel 1, or a device such as %U1. The mnemonic says if it is
/// overlapped.
bool set_tape_unit(ibm1410::XControl& x, const Value& value) {
    ibm1410::Route route = *ibm1410::read_route(x[0]);
    if (value.device) {
        const auto written = ibm1410::read_route((*value.device)[0]);
        if (!written || ((*value.device)[1] != 'U'_bcd && (*value.device)[1] != x[1])) return false;
        route = {written->channel, route.overlapped || written->overlapped};
        x[2] = (*value.device)[2];
    } else {
        const auto number = plain_number(value);
        if (!number || *number > 29) return false;
        route.channel = *number < 20 ? 1 : 2;
        x[2] = digit(*number % 10);
    }
    x[0] = route_character(route);
    return true;
}

}  // namespace

AddressField x_control(const Instruction1410& instruction, const std::optional<Value>& value,
                       Reporter& reporter) {
    const ibm1410::Mnemonic* mnemonic = instruction.mnemonic;
    ibm1410::XControl x = mnemonic == nullptr ? ibm1410::XControl{} : mnemonic->x;
    if (!value) return x;
    const auto refuse = [&](const char* message) {
        reporter.error(Flag::address, instruction.a->span, message);
    };
    if (mnemonic == nullptr || !mnemonic->d) {
        if (!value->device)
            refuse("an x-control field is needed here: a channel sign and two characters, as in %F1");
        return value->device.value_or(x);
    }
    if (mnemonic->form != ibm1410::OperandForm::pocket_and_area) {
        if (!set_tape_unit(x, *value))
            refuse("a tape unit is the digit of its channel, 1 or 2, and then its own, as in 11");
    } else if (mnemonic->d == 'R'_bcd) {
        if (!set_pocket(x, *value, mnemonic->pockets()))
            refuse("the reader's pocket is 0, 1 or 2, or 9 to read without feeding");
    } else if (!set_pocket(x, *value, mnemonic->pockets())) {
        refuse("the punch's pocket is 0, 4 or 8");
    }
    return x;
}

}  // namespace ispra::assembler
