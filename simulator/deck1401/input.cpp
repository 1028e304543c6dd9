#include "simulator/deck1401/input.hpp"

#include <utility>

#include <fmt/core.h>

#include "common/cards/deck_reader.hpp"
#include "common/program/file_medium.hpp"
#include "simulator/deck1401/medium_stream.hpp"

namespace ispra::deck1401 {

Input::Input(const std::string& path, std::optional<FileKind> kind, std::optional<Charset> charset,
             Notify notify)
    : medium_(std::make_shared<program::FileMedium>(path, program::Access::read_only)),
      kind_(kind ? *kind : kind_of(*medium_)),
      charset_(charset),
      notify_(std::move(notify)) {}

Charset Input::for_each_card(const std::function<void(const DeckLine&)>& use) const {
    if (!has_cards()) {
        throw InputError({name()},
                         fmt::format("this is a {}, and cards are wanted; --as deck reads it as cards anyway",
                                     kind_ == FileKind::tape ? "tape" : "disk pack"));
    }
    const auto charset = !charset_ && kind_ == FileKind::source ? source_charset() : charset_;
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

}  // namespace ispra::deck1401
