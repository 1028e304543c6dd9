#include "common/inspection/loaded_program.hpp"

#include <algorithm>
#include <sstream>
#include <utility>

#include "common/inspection/conversion.hpp"
#include "common/inspection/instruction_sets.hpp"
#include "common/inspection/refusal.hpp"
#include "common/inspection/survey.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

/// Memory cards hold all of storage, but a long stretch of blanks is no part of a program.
LoadedProgram program_in_memory(const Cells& memory, std::optional<Address> entry) {
    constexpr int long_stretch = 50;
    const auto is_used = [](Cell cell) { return cell != Cell(); };
    MemoryImage image;
    for (auto at = memory.begin(); at != memory.end();) {
        const auto stretch = std::search_n(at, memory.end(), long_stretch, Cell());
        for (; at != stretch; ++at) image.store(Address(static_cast<int>(at - memory.begin())), *at);
        at = std::find_if(stretch, memory.end(), is_used);
    }
    const int size = *std::ranges::lower_bound(storage_sizes, std::ssize(memory));
    return {{size, {image.overlay(entry.value_or(Address()))}}, entry.has_value(), true};
}

[[noreturn]] void refuse_unknown_loader(const Input& input, bool self_loading) {
    throw InputError({input.name()},
                     self_loading ? "it has a loader of its own, so only running it shows what it loads"
                                  : "it loads no program: it has neither a loader nor memory cards");
}

[[noreturn]] void refuse_endless_deck(const Input& input, const DeckSurvey& deck) {
    throw InputError({input.name(), deck.line_after_program},
                     "the program has not ended within " + counted(max_program_cards, "card"));
}

/// `line` is that of the last card read, or 0 for a tape.
LoadedProgram program_loaded(const Input& input, const LoaderRun& run, std::int64_t line,
                             std::span<const Overlay> later = {}) {
    using Ending = LoaderRun::Ending;
    if (run.ending == Ending::failed) {
        const std::string when =
            line != 0 ? "with this card" : fmt::format("after {}", counted(run.blocks_read, "record"));
        throw InputError({input.name(), line}, fmt::format("{}, the loader {}", when, run.failure));
    }
    if (run.ending == Ending::no_entry) input.warn("the loader ends without starting a program", line);
    return {.program = program_of(run, later),
            .has_entry = later.empty() ? run.ending != Ending::no_entry : later.back().entry != Address(),
            .in_read_area = run.ending == Ending::in_place};
}

LoadedProgram program_found(const Input& input, DeckSurvey& deck) {
    if (deck.run) {
        const bool ran_out =
            deck.run->ending == LoaderRun::Ending::no_entry && deck.run->blocks_read == max_program_cards;
        if (ran_out) refuse_endless_deck(input, deck);
        LoadedProgram loaded = program_loaded(input, *deck.run, deck.last_line_loaded, deck.later_overlays);
        if (deck.line_after_program != 0) {
            input.note("loading ends before this card; any data or overlays from here on are left out",
                       deck.line_after_program);
        }
        return loaded;
    }
    if (deck.fault && !(deck.program && deck.program->complete)) throw InputError(*deck.fault);
    if (!deck.memory.empty()) return program_in_memory(deck.memory, deck.transfer);
    if (!deck.program) refuse_unknown_loader(input, deck.self_loading);
    if (!deck.program->complete && deck.program->card_count == max_program_cards)
        refuse_endless_deck(input, deck);
    if (!deck.program->complete) {
        input.warn(deck.line_after_program == 0
                       ? "the program has no end card"
                       : "this is no load card or end card; the cards from here are left out",
                   deck.line_after_program);
    }
    const bool has_entry = deck.program->complete || deck.program->program.overlays.back().entry != Address();
    return {std::move(deck.program->program), has_entry};
}

LoadedProgram for_machine(LoadedProgram loaded, MachineType machine) {
    loaded.machine = machine;
    return loaded;
}

LoadedProgram program_on_cards(const Input& input, const LoaderRunner* runner) {
    DeckSurvey deck(input, runner);
    return for_machine(program_found(input, deck), deck.machine);
}

/// A deck that was copied to tape cannot be started by TAPE LOAD, so it is read as the cards that it was.
LoadedProgram program_in_card_images(const Input& tape, const LoaderRunner* runner) {
    std::ostringstream text;
    convert_to_cards(tape, text, Charset::pierce_a);
    const std::string cards = std::move(text).str();
    const auto medium =
        std::make_shared<MemoryMedium>(tape.name(), std::vector<std::uint8_t>(cards.begin(), cards.end()));
    const auto pass_on = [&](const Notice& notice) {
        (tape.*(notice.level == Notice::Level::note ? &Input::note : &Input::warn))(notice.message,
                                                                                    notice.place.line);
    };
    return program_on_cards(Input(medium, FileKind::deck, Charset::pierce_a, pass_on), runner);
}

LoadedProgram program_on_tape(const Input& input, const LoaderRunner* runner) {
    TapeSurvey tape(input, runner);
    if (tape.program) return for_machine({std::move(*tape.program)}, tape.machine);
    if (tape.run) {
        LoadedProgram loaded = program_loaded(input, *tape.run, 0);
        if (tape.run->blocks_read < tape.first_file) {
            input.note(fmt::format("loading ends with record {}; any data or overlays after it are left out",
                                   tape.run->blocks_read));
        }
        return for_machine(std::move(loaded), tape.machine);
    }
    if (tape.fault) throw InputError(*tape.fault);
    if (!tape.holds_object_deck) refuse_unknown_loader(input, tape.self_loading);
    if (tape.records > max_program_cards) {
        throw Refusal({input.name()},
                      "this tape is a copy of more than " + counted(max_program_cards, "card"),
                      Remedy::convert_to_cards);
    }
    return program_in_card_images(input, runner);
}

}  // namespace

MemoryImage LoadedProgram::image() const { return image_of(program, machine); }

LoadedProgram program_in(const Input& input, const LoaderRunner* runner) {
    if (input.kind() == FileKind::source) {
        throw Refusal({input.name()}, "this is a source", Remedy::assemble);
    }
    if (input.kind() == FileKind::pack) throw InputError({input.name()}, "a disk pack loads no program");
    return input.has_cards() ? program_on_cards(input, runner) : program_on_tape(input, runner);
}

std::string extent_text(Extent extent) {
    return extent.length == 1 ? fmt::format("{}", extent.first)
                              : fmt::format("{}-{}", extent.first, extent.last());
}

}  // namespace ispra::inspection
