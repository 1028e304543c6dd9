#pragma once

#include <iosfwd>
#include <optional>
#include <span>

#include "simulator/devices/carriage.hpp"
#include "simulator/devices/chain.hpp"

namespace ispra::simulator {

/// A movement of the form that a program asks for.
struct Motion {
    enum class Kind : std::uint8_t { space, skip };

    Kind kind = Kind::space;
    int amount = 1;  ///< lines to space, or the channel to skip to
};

enum class Spacing : std::uint8_t { normal, suppressed };

/// The 1403. Its paper is text in SimH's form: each line without trailing blanks, and then LF for each line
/// spaced, LF FF for a skip to a new page, or CR for no movement.
class Printer {
public:
    Printer() { fit(Chain()); }

    /// Without paper, lines are only counted.
    void load_paper(std::ostream* paper) { paper_ = paper; }
    bool has_paper() const { return paper_ != nullptr; }
    void fit(const Chain& chain);
    void fit(std::unique_ptr<Carriage> carriage) { carriage_ = std::move(carriage); }
    const Chain& chain() const { return chain_; }
    const Carriage& carriage() const { return *carriage_; }

    /// Word marks are ignored.
    void print(std::span<const Cell> line, Spacing spacing = Spacing::normal);

    /// A skip to the channel that the carriage already rests on does nothing.
    void move_now(Motion motion);

    /// Takes the place of the space after the next line.
    void move_after_print(Motion motion) { after_print_ = motion; }

    /// The zone of a carriage-control character says what and when, and its digit how far. Any other
    /// character does nothing.
    void control_carriage(Character order);

    std::int64_t lines_printed() const { return lines_printed_; }
    Microseconds time() const { return time_; }

private:
    Travel finish_line(Spacing spacing);
    Travel timed(Travel travel);
    void write(std::string_view text);

    std::ostream* paper_ = nullptr;
    Chain chain_;
    std::unique_ptr<Carriage> carriage_ = std::make_unique<TapeCarriage>();
    std::optional<Motion> after_print_;
    std::int64_t lines_printed_ = 0;
    Microseconds time_{};
};

}  // namespace ispra::simulator
