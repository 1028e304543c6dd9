#pragma once

#include <chrono>

namespace ispra::workbench {

/// A Worker hears no message while it computes, so all long work looks at one of these and comes back.
class Deadline {
public:
    using Span = std::chrono::milliseconds;

    /// For work that cannot be taken up again where it left off.
    static constexpr Span patience{2000};

    void set(Span span) { end_ = std::chrono::steady_clock::now() + span; }
    bool has_passed() const { return std::chrono::steady_clock::now() >= end_; }

private:
    std::chrono::steady_clock::time_point end_;
};

}  // namespace ispra::workbench
