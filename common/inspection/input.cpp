#include "common/inspection/input.hpp"

#include <utility>

#include <fmt/core.h>

#include "common/cards/deck_reader.hpp"
#include "common/inspection/refusal.hpp"
#include "common/media/medium_stream.hpp"

namespace ispra::inspection {

Input::Input(std::shared_ptr<Medium> medium, std::optional<FileKind> kind, std::optional<Charset> charset,
             Notify notify)
    : medium_(std::move(medium)),
      recognition_(kind ? Recognition{*kind} : recognise(*medium_)),
      charset_(charset),
      notify_(notify ? std::move(notify) : [](const Notice&) {}) {}

Charset Input::for_each_card(const std::function<void(const DeckLine&)>& use) const {
    if (!has_cards()) {
        throw Refusal({name()},
                      fmt::format("this is a {}, and cards are wanted",
                                  kind() == FileKind::tape ? "tape" : "disk pack"),
                      Remedy::read_as_deck);
    }
    const auto charset = !charset_ && kind() == FileKind::source ? source_charset() : charset_;
    MediumStream text(*medium_);
    DeckReader deck(text.stream(), name(), charset, notify_);
    while (const auto line = deck.next()) use(*line);
    return deck.charset();
}

Charset Input::source_charset() const {
    MediumStream text(*medium_);
    LineReader lines(text.stream(), name());
    CharsetEvidence evidence(name());
    while (const auto line = lines.next()) evidence.weigh_source_line(*line, lines.line_number());
    if (const auto notice = evidence.notice()) notify_(*notice);
    return evidence.charset();
}

void Input::warn(std::string message, std::int64_t line) const {
    notify_({Notice::Level::warning, {name(), line}, std::move(message)});
}

}  // namespace ispra::inspection
