#include "simulator/program/advice_words.hpp"

#include "simulator/program/option_values.hpp"
#include "simulator/run/units.hpp"

namespace ispra::program {
namespace {

using simulator::Advice;
using simulator::Unit;

std::string_view bank_name(Unit unit) { return unit.kind == Unit::Kind::tape ? "tape" : "disk"; }

std::string words_for_choice_of_unit(Unit unit, const std::string& file) {
    if (unit.kind == Unit::Kind::ramac)
        return fmt::format("--write-ramac {} lets it be written", as_typed(file));
    return fmt::format("--{0} N={1} chooses the unit, and --write-{0} lets it be written", bank_name(unit),
                       as_typed(file));
}

/// A form of 66 lines, on which channel 12 marks line 60 and channel 9 line 57.
std::string words_for_punching(std::int64_t channel, Unit printer) {
    const int line = channel == 12 ? 60 : 57;
    return fmt::format(
        R"(make a tape with printf '1,0\n({})\n{}\n({})\n' > form.cct, and give --{} form.cct)", line - 2,
        channel, 66 - line, option_for("carriage-tape", printer.channel));
}

std::string words_for_mounting(Unit unit, const Preferences& preferences) {
    switch (unit.kind) {
    case Unit::Kind::ramac:
        return fmt::format("--{0} FILE to read, --write-{0} FILE to write, or --scratch-{0}",
                           option_for("ramac", unit.channel));
    case Unit::Kind::console: return preferences.console.keys ? "" : "--console FILE, with the lines to type";
    case Unit::Kind::paper_tape: return fmt::format("--{} FILE", option_for("paper-tape", unit.channel));
    case Unit::Kind::punch: return "--punch-feed FILE";
    case Unit::Kind::printer:
        return fmt::format("--{} FILE, for its printout", option_for("printer", unit.channel));
    case Unit::Kind::reader: return fmt::format("--{} FILE", option_for("reader", unit.channel));
    default:
        return fmt::format("--{0} {1}=FILE to read, --write-{0} {1}=FILE to write, or --scratch-{0} {1}",
                           bank_name(unit), typed_number(unit));
    }
}

std::string words_for_writing(Unit unit) {
    if (unit.kind == Unit::Kind::ramac)
        return fmt::format("--{} FILE, if the program may change the disks",
                           option_for("write-ramac", unit.channel));
    return fmt::format("--write-{} {}=FILE, if the program may change the {}", bank_name(unit),
                       typed_number(unit), unit.kind == Unit::Kind::tape ? "tape" : "pack");
}

}  // namespace

std::string common_words_for(const Advice& advice, const Preferences& preferences) {
    using enum Advice::Remedy;
    const Unit unit = advice.unit;
    switch (advice.remedy) {
    case install_feature: return "leaving out that --no-feature";
    case enlarge_storage:
        return advice.number == 0 ? "a larger --memory" : fmt::format("use --memory {}", advice.number);
    case fit_carriage_tape:
        return fmt::format("--{} FILE; the standard tape has only channel 1",
                           option_for("carriage-tape", unit.channel));
    case mount: return words_for_mounting(unit, preferences);
    case allow_writing: return words_for_writing(unit);
    case mount_next_reel: return "--debug, whose mount command loads another reel";
    case keep_punched_cards: return fmt::format("--{} FILE keeps them", option_for("punch", unit.channel));
    case choose_unit: return words_for_choice_of_unit(unit, advice.file);
    case convert_tape_to_deck:
        return "deck1401 convert TAPE -o deck.cd, if its records are cards, and run that deck";
    case read_source_as_cards:
    case read_source_as_data:
        return fmt::format("give it as - < {} to have it read as cards", as_typed(advice.file));
    case punch_channel: return words_for_punching(advice.number, unit);
    case print_as_typed: return "--output-charset pierce-h prints ( = + ' in place of % # & @";
    case press_start:
        return fmt::format(
            "if that halt is a pause, --continue {} presses START there, and --continue all at every halt",
            advice.number);
    case read_before_final_halt:
        return "that halt branches to itself, so not even --continue would read them";
    case restore_memory:
        return fmt::format("give --restore {}@ADDRESS, with the address to start at", as_typed(advice.file));
    case choose_start:
        return "the address of an instruction: I at the earlier halt, or A if that halt branches";
    default: return {};
    }
}

}  // namespace ispra::program
