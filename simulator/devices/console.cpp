#include "simulator/devices/console.hpp"

namespace ispra::simulator {

Inquiry Console::read() {
    if (!operator_)
        throw DeviceFault(DeviceFault::Kind::not_ready, {Unit::Kind::console}, "nobody is at the 1407");
    Inquiry inquiry = operator_->type_inquiry();
    cancelled_ = inquiry.cancelled;
    count_line(inquiry.text);
    return inquiry;
}

void Console::type(std::span<const Character> line) {
    if (operator_) operator_->show(line);
    cancelled_ = false;
    count_line(line);
}

}  // namespace ispra::simulator
