#include "common/inspection/input.hpp"

#include <utility>

#include "common/cards/deck_reader.hpp"
#include "common/inspection/refusal.hpp"
#include "common/media/medium_stream.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {

Input::Input(std::shared_ptr<Medium> medium, std::optional<FileKind> kind, std::optional<Charset> charset,
             Notify notify)
    : medium_(std::move(medium)),
      recognition_(recognise(*medium_)),
      charset_(charset),
      notify_(notify ? std::move(notify) : [](const Notice&) {}) {
    if (kind) recognition_.kind = *kind;
}

Charset Input::for_each_card(const std::function<void(const DeckLine&)>& use, Tabs tabs) const {
    if (kind() == FileKind::pack) throw InputError({name()}, "this is a disk pack, and cards are wanted");
    if (kind() == FileKind::tape) {
        throw Refusal({name()}, "this is a tape, and cards are wanted",
                      is_text(tape().container()) ? Remedy::read_as_deck : Remedy::convert_to_cards);
    }
    const auto charset = !charset_ && kind() == FileKind::source ? source_charset() : charset_;
    MediumStream text(*medium_);
    DeckReader deck(text.stream(), name(), charset, notify_);
    // Tabs are at home in a source, so there they draw no warning.
    const bool expands_here = kind() == FileKind::source && tabs == Tabs::expanded;
    if (expands_here || tabs == Tabs::kept) deck.keep_tabs();
    for (DeckLine line; deck.next(line);) {
        if (expands_here) line.text = expand_tabs(line.text);
        use(line);
    }
    return deck.charset();
}

Charset Input::source_charset() const {
    MediumStream text(*medium_);
    DeckReader lines(text.stream(), name(), Charset::pierce_a, {});
    CharsetEvidence evidence(name());
    for (DeckLine line; lines.next(line);) evidence.weigh_source_line(line.text, line.place.line);
    if (const auto notice = evidence.notice()) notify_(*notice);
    return evidence.charset();
}

void Input::note(std::string message, std::int64_t line) const {
    notify_({Notice::Level::note, {name(), line}, std::move(message)});
}

void Input::warn(std::string message, std::int64_t line) const {
    notify_({Notice::Level::warning, {name(), line}, std::move(message)});
}

}  // namespace ispra::inspection
