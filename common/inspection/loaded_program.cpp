#include "common/inspection/loaded_program.hpp"

#include <algorithm>
#include <utility>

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
    if (self_loading) {
        throw Refusal({input.name()}, "it has a loader of its own, so only running it shows what it loads",
                      Remedy::run_loader);
    }
    throw InputError({input.name()}, "it loads no program: it has neither a loader nor memory cards");
}

LoadedProgram program_on_tape(const Input& input) {
    TapeSurvey tape(input);
    if (tape.program) return {std::move(*tape.program)};
    if (tape.fault) throw InputError(*tape.fault);
    refuse_unknown_loader(input, tape.self_loading);
}

LoadedProgram program_on_cards(const Input& input) {
    DeckSurvey deck(input);
    if (deck.fault && !(deck.program && deck.program->complete)) throw InputError(*deck.fault);
    if (!deck.memory.empty()) return program_in_memory(deck.memory, deck.transfer);
    if (!deck.program) refuse_unknown_loader(input, deck.self_loading);
    if (!deck.program->complete && deck.program->card_count == max_program_cards) {
        throw InputError({input.name(), deck.line_after_program},
                         "the program has not ended within " + counted(max_program_cards, "card"));
    }
    if (!deck.program->complete) {
        input.warn(deck.line_after_program == 0
                       ? "the program has no end card"
                       : "this is no load card or end card; the cards from here are left out",
                   deck.line_after_program);
    }
    const bool has_entry = deck.program->complete || deck.program->program.overlays.back().entry != Address();
    return {std::move(deck.program->program), has_entry};
}

}  // namespace

LoadedProgram program_in(const Input& input) {
    if (input.kind() == FileKind::source) {
        throw Refusal({input.name()}, "this is a source", Remedy::assemble);
    }
    if (input.kind() == FileKind::pack) throw InputError({input.name()}, "a disk pack loads no program");
    return input.has_cards() ? program_on_cards(input) : program_on_tape(input);
}

std::string extent_text(Extent extent) {
    return extent.length == 1 ? fmt::format("{}", extent.first)
                              : fmt::format("{}-{}", extent.first, extent.last());
}

}  // namespace ispra::inspection
