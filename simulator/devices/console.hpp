#pragma once

#include <memory>
#include <span>
#include <utility>

#include "common/characters/character.hpp"
#include "simulator/devices/device.hpp"

namespace ispra::simulator {

/// What the operator types when the keyboard unlocks.
struct Inquiry {
    Characters text;
    bool cancelled = false;  ///< it ended with the CLEAR key
};

/// Whoever sits at the 1407. Asking them anything may throw DeviceFault, if they have gone.
class Operator {
public:
    Operator() = default;
    Operator(const Operator&) = delete;
    Operator& operator=(const Operator&) = delete;
    virtual ~Operator() = default;

    /// Whether they have pressed the REQUEST key.
    virtual bool has_request() = 0;

    /// Waits for them to type.
    virtual Inquiry type_inquiry() = 0;

    /// Shows them a line that the machine has typed.
    virtual void show(std::span<const Character> line) = 0;
};

/// The 1407 console inquiry station, or a 1410's 1415: a typewriter that the machine and its operator use in
/// turn.
class Console {
public:
    /// With nobody there, no request comes, and what is typed goes unread.
    void seat(std::unique_ptr<Operator> person) { operator_ = std::move(person); }

    bool is_attended() const { return operator_ != nullptr; }
    bool has_request() { return operator_ && operator_->has_request(); }

    /// Throws DeviceFault if there is nobody to type.
    Inquiry read();
    void type(std::span<const Character> line);

    /// Whether the last inquiry was cancelled. Asking resets it, and so does the next use of the typewriter.
    bool take_cancellation() { return std::exchange(cancelled_, false); }

    /// At 10 keystrokes a second, whoever makes them.
    static constexpr Microseconds keystroke{100'000};
    Microseconds time() const { return keystrokes_ * keystroke; }

private:
    void count_line(std::span<const Character> line) { keystrokes_ += std::ssize(line) + 1; }

    std::unique_ptr<Operator> operator_;
    std::int64_t keystrokes_ = 0;
    bool cancelled_ = false;
};

}  // namespace ispra::simulator
