#include "simulator/devices/printer.hpp"

#include <cstring>
#include <ostream>
#include <utility>

#include "common/characters/look_up.hpp"

namespace ispra::simulator {
namespace {

// With one space these come to 100 ms, or 600 lines a minute.
constexpr Microseconds printing_time{80'000};
constexpr Microseconds first_space_time{20'000};
constexpr Microseconds further_space_time{5'000};

/// A line and the longest movement after it.
using LineText = std::array<char, print_positions + CarriageTape::most_lines + 1>;

char* put_travel(char* out, Travel travel) {
    if (travel.new_page) return std::copy_n("\n\f", 2, out);
    if (travel.lines > 1) return std::fill_n(out, travel.lines, '\n');
    *out = travel.lines == 1 ? '\n' : '\r';
    return out + 1;
}

/// Most lines end well short of position 132, so blanks are dropped eight at a time first.
std::span<const Cell> without_blank_tail(std::span<const Cell> line) {
    constexpr std::uint64_t character_bits = 0x0101'0101'0101'0101ULL * Cell::character_bits;
    for (std::uint64_t tail = 0; line.size() >= sizeof tail; line = line.first(line.size() - sizeof tail)) {
        std::memcpy(&tail, line.last(sizeof tail).data(), sizeof tail);
        if ((tail & character_bits) != 0) break;
    }
    return line;
}

}  // namespace

void Printer::fit(const Chain& chain) { chain_ = chain; }

void Printer::print(std::span<const Cell> line, Spacing spacing) {
    line = without_blank_tail(line.first(std::min<std::size_t>(line.size(), chain_.positions)));
    LineText text;
    look_up_characters(line.data(), line.size(), chain_.slugs, text.data());
    char* end = text.data() + line.size();
    while (end != text.data() && end[-1] == ' ') --end;

    ++lines_printed_;
    time_ += printing_time;
    try {
        end = put_travel(end, timed(finish_line(spacing)));
    } catch (const DeviceFault&) {  // the line was printed before the carriage ran away
        write({text.data(), put_travel(end, {1})});
        throw;
    }
    write({text.data(), end});
}

void Printer::move_now(Motion motion) {
    const bool skips = motion.kind == Motion::Kind::skip;
    if (skips && carriage_->rests_on(motion.amount)) return;
    const Travel travel = skips ? carriage_->skip(motion.amount) : carriage_->space(motion.amount);
    LineText text;
    write({text.data(), put_travel(text.data(), timed(travel))});
}

void Printer::control_carriage(Character order) {
    const bool skips = zone(order) == Zone::none || zone(order) == Zone::ab;
    const Motion motion{skips ? Motion::Kind::skip : Motion::Kind::space, numeric(order)};
    if (motion.amount < 1 || motion.amount > (skips ? CarriageTape::channels : 3)) return;
    if (zone(order) == Zone::none || zone(order) == Zone::b) return move_now(motion);
    move_after_print(motion);
}

Travel Printer::finish_line(Spacing spacing) {
    const auto motion = std::exchange(after_print_, std::nullopt);
    if (!motion) return carriage_->space(spacing == Spacing::normal ? 1 : 0);
    if (motion->kind == Motion::Kind::skip) return carriage_->skip(motion->amount);
    return carriage_->space_after_print(motion->amount);
}

Travel Printer::timed(Travel travel) {
    if (travel.lines > 0) time_ += first_space_time + (travel.lines - 1) * further_space_time;
    return travel;
}

void Printer::write(std::string_view text) {
    if (paper_ != nullptr) paper_->write(text.data(), static_cast<std::streamsize>(text.size()));
}

}  // namespace ispra::simulator
