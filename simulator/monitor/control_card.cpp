#include "simulator/monitor/control_card.hpp"

#include "common/recognition/recognition.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator {
namespace {

constexpr std::size_t control_columns = 72;

bool* flag_for(ControlCard& card, char control) {
    switch (control) {
    case 'H': return &card.operator_at_halts;
    case 'K': return &card.strict_addresses;
    case 'T': return &card.tape_load;
    case 'U': return &card.compile_and_go;
    case '*': return &card.trace;
    case '$': return &card.punch_memory;
    case '=':
    case '#': return &card.restore_memory;
    default: return nullptr;
    }
}

void name_tape(ControlCard& card, int unit, Density density, const Place& place) {
    if (card.tape_error) return;
    if (unit < 1 || unit > tape_unit_count) {
        card.tape_error = fmt::format("{}: there is no tape {}; the units are 1 to 6", place.text(), unit);
    } else if (std::exchange(card.tapes.at(unit - 1), density)) {
        card.tape_error = fmt::format("{}: tape {} is named twice", place.text(), unit);
    }
}

void refuse_system_card(const DeckLine& line) {
    for (const std::string_view word : {"$IBSYS", "$EXECUTE", "$IBJOB"}) {
        if (!to_upper(line.text).starts_with(word)) continue;
        throw InputError(
            {line.place.file, line.place.line, 1},
            fmt::format("{} is one of the 7090's own cards; a job starts at its control card", word));
    }
}

/// Every loader starts by setting word marks in the read area.
void refuse_loader_card(const DeckLine& line) {
    if (!line.text.starts_with(",00")) return;
    throw InputError({line.place.file, line.place.line, 1},
                     "this is a loader's card, where the control card should be; put one before it");
}

}  // namespace

ControlCard parse_control_card(std::string_view text, const Place& place, const Notify& notify) {
    const std::string controls = to_upper(text.substr(0, std::min(text.find(' '), control_columns)));
    ControlCard card;
    card.switches.set_sense('A'_bcd, false);
    for (std::size_t at = 0; at < controls.size(); ++at) {
        const char control = controls[at];
        const Place column{place.file, place.line, static_cast<int>(at) + 1};
        if (bool* flag = flag_for(card, control)) {
            *flag = true;
        } else if (control >= 'A' && control <= 'G') {
            card.switches.set_sense(*read_glyph(control), true);
        } else if (control == '&' || control == '+') {
            card.switches.set_io_check_stop(true);
        } else if (control >= '0' && control <= '9') {
            const char next = controls[at + 1];
            if (next == 'H' || next == 'L') ++at;
            name_tape(card, control - '0', next == 'L' ? Density::low : Density::high, column);
        } else {
            notify({Notice::Level::warning, column,
                    fmt::format("{} in column {} is not a control character, and is ignored",
                                describe_glyph(text.substr(at)), column.column)});
            at += std::max<std::size_t>(utf8_length(text.substr(at)), 1) - 1;
        }
    }
    return card;
}

ControlCard read_control_card(Hopper& job, const std::string& file, const Notify& notify) {
    constexpr int most_warnings = 10;
    for (int patches = 0; const auto line = job.take(); ++patches) {
        refuse_system_card(*line);
        refuse_loader_card(*line);
        if (!is_patch_card(line->text)) return parse_control_card(line->text, line->place, notify);
        if (patches >= most_warnings) continue;
        notify({Notice::Level::warning, line->place,
                "a patch card altered the 7090 program itself, and is passed over"});
    }
    throw InputError({file}, "the job has no control card");
}

}  // namespace ispra::simulator
