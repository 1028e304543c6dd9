#include "simulator/monitor/control_options.hpp"

#include <fmt/core.h>

namespace ispra::simulator {

std::vector<ControlOption> control_options(const ControlCard& card) {
    std::vector<ControlOption> options = {
        {"compile-and-go", "Loading", "Compile and go",
         "Assembles each program of the source in turn, and runs it on the data that follows it.", "U",
         card.compile_and_go},
        {"tape-load", "Loading", "Load from tape", "Loads the program from tape 1, and not from cards.", "T",
         card.tape_load},
        {"restore-memory", "Loading", "Restore memory cards",
         "Fills storage from the memory cards that follow. The card after them says where to start.", "=",
         card.restore_memory},
        {"halts", "Running", "Wait at each halt",
         "Lets the operator press START at a halt, which otherwise ends the program.", "H",
         card.operator_at_halts},
        {"strict-addresses", "Running", "Refuse doubtful addresses",
         "Stops at an address that is not all digits.", "K", card.strict_addresses},
        {"io-check-stop", "Running", "I/O check stop", "Stops at a card whose holes are not all characters.",
         "&", card.switches.io_check_stop()},
        {"trace", "Results", "Trace",
         "Adds pages to the listing that show the instructions as they were carried out.", "*", card.trace},
        {"punch-memory", "Results", "Punch memory cards",
         "Punches all of storage at the end, so that another job can go on from there.", "$",
         card.punch_memory}};
    for (const char letter : std::string_view("ABCDEFG")) {
        options.push_back(
            {fmt::format("sense-{}", letter),
             "Sense switches",
             fmt::format("Switch {}", letter),
             letter == 'A' ? "Lets the program test for the last card." : "The program can test it.",
             {letter},
             card.switches.sense(*read_glyph(letter))});
    }
    for (int unit = 1; unit <= tape_unit_count; ++unit) {
        options.push_back({fmt::format("tape-{}", unit), "Tapes", fmt::format("Tape {}", unit),
                           "Lets the job use this unit. It gets a scratch tape if it has no other.",
                           std::to_string(unit), card.names_tape(unit)});
        options.push_back({fmt::format("low-density-{}", unit), "Tapes",
                           fmt::format("Tape {} at low density", unit),
                           "Records 200 characters to the inch in place of 556.", "L",
                           card.tapes.at(unit - 1) == Density::low});
    }
    return options;
}

/// An L belongs to the digit before it, and an H there would be taken for high density.
std::string control_card_text(const std::vector<ControlOption>& options) {
    std::string text;
    for (bool follows_chosen = false; const ControlOption& option : options) {
        if (option.is_chosen && (option.characters != "L" || follows_chosen)) text += option.characters;
        follows_chosen = option.is_chosen;
    }
    return text;
}

}  // namespace ispra::simulator
