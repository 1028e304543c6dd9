#include "simulator/ibm1410/channels/console_adapter.hpp"

namespace ispra::ibm1410 {
namespace {

constexpr Time keystroke = simulator::Console::keystroke;

}  // namespace

void ConsoleAdapter::perform(Exchange& exchange) {
    if (!exchange.direction()) exchange.refuse_d_character();
    if (exchange.direction() == Direction::write) return write(exchange);
    if (!exchange.only_senses()) return read(exchange);
    exchange.indicate(status::no_transfer, !look_for_request(exchange.cpu));
}

bool ConsoleAdapter::look_for_request(Processor& cpu) {
    Time& request = cpu.channel(1).inquiry_request;
    if (request == never && console_.has_request()) request = cpu.counts.time;
    return request != never;
}

void ConsoleAdapter::glance_for_request(Processor& cpu) {
    try {
        look_for_request(cpu);
    } catch (const simulator::DeviceFault&) {
        // They will be missed when the program asks for them.
    }
}

/// An inquiry that is cancelled stores nothing.
void ConsoleAdapter::read(Exchange& exchange) {
    Area area = exchange.area();
    if (!console_.is_attended()) {
        throw simulator::DeviceFault(simulator::DeviceFault::Kind::not_ready, {Unit::Kind::console},
                                     "nobody is at the console");
    }
    const simulator::Inquiry inquiry = console_.read();
    exchange.channel().inquiry_request = never;
    if (inquiry.cancelled) {
        exchange.indicate(inquiry.text.empty() ? status::no_transfer : status::condition);
    } else {
        Cells cells(inquiry.text.begin(), inquiry.text.end());
        if (area.mode() == TransferMode::load) simulator::apply_separators(cells);
        area.store(cells);
        exchange.leave_and_judge(area);
        exchange.hold_channel((std::ssize(inquiry.text) + 1) * keystroke);
    }
    glance_for_request(exchange.cpu);
}

void ConsoleAdapter::write(Exchange& exchange) {
    if (exchange.finds_busy(returning_) || exchange.only_senses()) return;
    Area area = exchange.area();
    Characters line;
    for (const Cell cell : area.take(area.rest().size())) {
        if (cell.word_mark() && area.mode() == TransferMode::load) line.push_back(word_separator);
        line.push_back(cell.character());
    }
    console_.type(line);
    exchange.leave(area);
    exchange.hold_channel((std::ssize(line) + 1) * keystroke);
    returning_ = {exchange.end(), keystroke};
}

}  // namespace ispra::ibm1410
