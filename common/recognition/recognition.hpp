#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "common/cards/card_text.hpp"
#include "common/machine/machine_type.hpp"
#include "common/media/medium.hpp"
#include "common/media/tape_format.hpp"

namespace ispra {

enum class FileKind : std::uint8_t {
    deck,  ///< also any text that shows no sign of being something else
    job,
    source,
    tape,
    pack,
    memory_cards,
    carriage_tape,
    printout,  ///< or a listing
    simh_commands,
    other,  ///< nothing of the 1401's: a PDF, a picture, a program for this computer
};

/// For messages, without an article: "tape", "carriage tape".
std::string_view name(FileKind kind);

/// What a file is.
struct Recognition {
    FileKind kind = FileKind::deck;
    /// Why, as a clause that can follow "because": "most of its lines are statements".
    std::string evidence = {};
    bool by_name = false;                                   ///< the evidence is only the file's extension
    bool is_object_deck = false;                            ///< a deck whose first card can load a program
    std::optional<TapeContainer> container = std::nullopt;  ///< of a tape
    CardForm card_form = CardForm::text;
    bool is_compressed = false;  ///< with gzip; the other members describe what is inside
    /// Of an object deck, and of a source whose first lines have mnemonics of only one machine.
    std::optional<MachineType> machine = std::nullopt;

    bool holds_cards() const {
        return kind == FileKind::deck || kind == FileKind::job || kind == FileKind::source ||
               kind == FileKind::memory_cards;
    }
};

/// Goes by the content, and by the medium's name only where text could be several things. It reads only the
/// ends of a large file, and throws only if the medium cannot be read.
Recognition recognise(Medium& medium);

/// The same for a file in memory, or for its start. For a pipe, see RecognisedStream.
Recognition recognise(std::string_view bytes, const std::string& name);

/// A card that altered the 7090 program. Any that a job has stand before its control card.
bool is_patch_card(std::string_view line);

}  // namespace ispra
