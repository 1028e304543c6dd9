#include "simulator/ibm1410/channels/channel.hpp"

#include <algorithm>

#include "common/characters/charset.hpp"

namespace ispra::ibm1410 {

void Channel::perform(Exchange& exchange) {
    const Instruction& instruction = exchange.instruction();
    if (instruction.op == Op::control_carriage_1 || instruction.op == Op::control_carriage_2)
        return synchronizer.control_carriage(exchange);
    if (instruction.op == Op::select_stacker_1 || instruction.op == Op::select_stacker_2)
        return synchronizer.stack_and_feed(exchange);

    switch (instruction.x[1]) {
    case '1'_bcd: return synchronizer.read_card(exchange);
    case '4'_bcd: return synchronizer.punch_card(exchange);
    case '2'_bcd: return synchronizer.print_line(exchange);
    case 'P'_bcd: return synchronizer.read_paper_tape(exchange);
    case 'U'_bcd: return tapes.perform(exchange, Parity::even);
    case 'B'_bcd: return tapes.perform(exchange, Parity::odd);
    case 'F'_bcd: return use_disk(exchange);
    case 'T'_bcd:
        if (exchange.route().channel == 1) return console.perform(exchange);
        [[fallthrough]];
    default: exchange.no_such_device("there is no device " + to_text(instruction.x));
    }
}

void Channel::rest() {
    synchronizer.rest();
    tapes.rest();
    console.rest();
    for (Arm& arm : packs_.arms) arm.moving = {};
    for (Arm& arm : ramac_.arms) arm.moving = {};
}

void Channel::use_disk(Exchange& exchange) {
    if (!exchange.direction()) exchange.refuse_d_character();
    if (simulator::is_for_ramac(exchange.cpu.storage.from(exchange.address_register()), devices)) {
        ramac_.perform(exchange);
    } else {
        packs_.perform(exchange);
    }
    exchange.channel().seek_request =
        std::min(std::ranges::min(packs_.arms, {}, &Arm::seek_request).seek_request,
                 std::ranges::min(ramac_.arms, {}, &Arm::seek_request).seek_request);
}

}  // namespace ispra::ibm1410
