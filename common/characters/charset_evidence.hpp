#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "common/characters/charset.hpp"
#include "common/text/errors.hpp"

namespace ispra {

/// Tells old SimH text from Pierce text by where its marks stand. Show it the lines of one file, in any order
/// and as often as is convenient, then ask for the verdict. manual/file-formats.md gives the rules.
class CharsetEvidence {
public:
    /// `presumed` holds unless the text shows otherwise.
    explicit CharsetEvidence(std::string file, Charset presumed = Charset::pierce_a);

    /// A line of a deck file. Says whether it holds a glyph whose meaning depends on the verdict.
    bool weigh_card(std::string_view text, std::int64_t line);

    /// A whole line of Autocoder or SPS, in card columns. Comments and remarks do not count.
    void weigh_source_line(std::string_view text, std::int64_t line);

    /// The encoding to read the file in.
    Charset charset() const;

    /// What to tell the user: a note for old SimH, a warning when in doubt, and otherwise nothing.
    std::optional<Notice> notice() const;

    /// It grows whenever the verdict or the notice may have changed.
    int revision() const { return revision_; }

private:
    enum class Sign : std::uint8_t {
        pierce_glyph,    ///< one of `{ } | ~`
        pierce_h_usage,  ///< `=`, `(` or `'` where only Pierce H would put it
        h_glyph,         ///< one of `= ( +`
        not_h_glyph,     ///< one of `# @ % &`, which Pierce H never writes
        old_address,     ///< `'` in a loader's address where `@` cannot stand, or `=` before a 1410's
        old_constant,    ///< a statement's `"` standing alone
        apostrophe,      ///< `'` in a program, other than in prose
        quote,           ///< `"` in a program, other than in prose
        mark_in_data,    ///< either, on a card that is no part of a program
    };

    struct Sighting {
        std::int64_t line;
        int column;
        char glyph;
    };

    const std::optional<Sighting>& seen(Sign sign) const {
        return sightings_[static_cast<std::size_t>(sign)];
    }
    void see(Sign sign, std::string_view text, std::size_t at, std::int64_t line);
    void weigh_plain_glyph(std::string_view text, std::size_t at, std::int64_t line);
    bool may_be_pierce_h() const;
    std::optional<Sighting> sign_of_old() const;

    std::string file_;
    Charset presumed_;
    std::array<std::optional<Sighting>, 9> sightings_;
    int revision_ = 0;
};

}  // namespace ispra
