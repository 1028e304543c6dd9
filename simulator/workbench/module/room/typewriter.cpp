#include "simulator/workbench/module/room/typewriter.hpp"

#include "simulator/devices/typed_line.hpp"
#include "simulator/run/idle_watch.hpp"
#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {

/// A line that is ready is the REQUEST key. With none, the machine stops to wait, and START tries again.
class Typewriter::Seated final : public simulator::Operator {
public:
    Seated(Typewriter& typewriter, const simulator::AnyRun& run) : typewriter_(typewriter), run_(run) {}

    bool has_request() override {
        if (typewriter_.ready_.empty() && watch_.is_idle(run_)) wait();
        return !typewriter_.ready_.empty();
    }

    simulator::Inquiry type_inquiry() override {
        if (typewriter_.ready_.empty()) wait();
        simulator::Inquiry inquiry = typewriter_.ready_.front();
        if (!inquiry.cancelled) typewriter_.add(inquiry.text, true);
        typewriter_.ready_.pop_front();
        return inquiry;
    }

    void show(std::span<const Character> line) override { typewriter_.add(line, false); }

private:
    [[noreturn]] static void wait() {
        throw simulator::DeviceFault(simulator::DeviceFault::Kind::not_ready,
                                     {simulator::Unit::Kind::console}, "the console needs a line typed");
    }

    Typewriter& typewriter_;
    const simulator::AnyRun& run_;
    simulator::IdleWatch watch_;
};

void Typewriter::seat_operator_at(simulator::AnyRun& run) {
    typed_charset_ = run.description().input_charset.value_or(Charset::pierce_a);
    shown_charset_ = run.description().outputs.charset;
    run.console().seat(std::make_unique<Seated>(*this, run));
}

void Typewriter::make_ready(std::string_view line, const Place& place) {
    constexpr char escape = '\033';
    if (line.ends_with(escape)) return ready_.push_back({.text = {}, .cancelled = true});
    ready_.push_back({simulator::characters_typed(line, typed_charset_, place)});
}

void Typewriter::add(std::span<const Character> line, bool is_operators) {
    if (store_.bytes() > limits::console_bytes)
        throw limits::Reached(fmt::format("{} MiB at the console", limits::console_bytes >> 20U));
    lines_.push_back({store_.keep(to_text(line, shown_charset_)), is_operators});
    marks_.add(clock_());
}

std::string Typewriter::text() const {
    std::string text;
    for (const Line& line : lines_) text.append(line.text) += '\n';
    return text;
}

}  // namespace ispra::workbench
