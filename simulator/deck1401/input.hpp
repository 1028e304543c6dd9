#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "common/cards/card_text.hpp"
#include "common/media/tape_image.hpp"
#include "simulator/deck1401/file_kind.hpp"

namespace ispra::deck1401 {

/// A file of any kind, which can be read as often as is needed.
class Input {
public:
    /// The kind and the encoding are told from the content unless they are given.
    Input(const std::string& path, std::optional<FileKind> kind, std::optional<Charset> charset,
          Notify notify);

    const std::string& name() const { return medium_->name(); }
    FileKind kind() const { return kind_; }
    bool has_cards() const { return kind_ != FileKind::tape && kind_ != FileKind::pack; }
    const std::shared_ptr<Medium>& medium() const { return medium_; }

    /// Gives the file's encoding. Throws InputError for a tape or a pack.
    Charset for_each_card(const std::function<void(const DeckLine&)>& use) const;

    TapeImage tape() const { return TapeImage(medium_, TapeContainer::simh, charset_); }

    void warn(std::string message, std::int64_t line = 0) const;

private:
    Charset source_charset() const;

    std::shared_ptr<Medium> medium_;
    FileKind kind_;
    std::optional<Charset> charset_;
    Notify notify_;
};

}  // namespace ispra::deck1401
