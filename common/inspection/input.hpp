#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "common/cards/card_text.hpp"
#include "common/media/tape_image.hpp"
#include "common/recognition/recognition.hpp"

namespace ispra::inspection {

/// A file of any kind, which can be read as often as is needed.
class Input {
public:
    /// The kind and the encoding are told from the content unless they are given.
    explicit Input(std::shared_ptr<Medium> medium, std::optional<FileKind> kind = std::nullopt,
                   std::optional<Charset> charset = std::nullopt, Notify notify = {});

    const std::string& name() const { return medium_->name(); }
    FileKind kind() const { return recognition_.kind; }
    const Recognition& recognition() const { return recognition_; }
    bool has_cards() const { return kind() != FileKind::tape && kind() != FileKind::pack; }
    const std::shared_ptr<Medium>& medium() const { return medium_; }

    enum class Tabs : std::uint8_t { expanded, kept };

    /// Gives the file's encoding. Throws Refusal for a tape, and InputError for a pack.
    Charset for_each_card(const std::function<void(const DeckLine&)>& use, Tabs tabs = Tabs::expanded) const;

    TapeImage tape() const { return TapeImage(medium_, TapeContainer::simh, charset_); }

    void warn(std::string message, std::int64_t line = 0) const;
    void note(std::string message, std::int64_t line = 0) const;

private:
    Charset source_charset() const;

    std::shared_ptr<Medium> medium_;
    Recognition recognition_;
    std::optional<Charset> charset_;
    Notify notify_;
};

}  // namespace ispra::inspection
