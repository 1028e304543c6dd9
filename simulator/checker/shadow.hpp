#pragma once

#include "simulator/checker/step.hpp"

namespace ispra::simulator::checking {

/// What is known of a character. It goes with the character when that is moved.
struct Content {
    enum class Kind : std::uint8_t {
        unset,    ///< neither loaded nor written
        text,     ///< a zone on it makes it a letter
        number,   ///< a zone on it is a sign, or counts overflows
        address,  ///< a zone on it stands for thousands, or for an index register
    };

    Kind kind = Kind::unset;
    Address origin;  ///< where it was before any move
    Event read_by;   ///< if a device brought it in
};

/// The story of one position's word mark.
struct MarkHistory {
    bool was_loaded = false;
    bool is_computed = false;  ///< the last change was by SW or CW with a computed address
    Event set_by;
    Event cleared_by;             ///< false while the mark is there
    std::int64_t renewed_at = 0;  ///< when it was last set, even if it was there already
};

struct Trail {
    Content content;
    Event written_by;  ///< false for what the loader put there
    MarkHistory mark;
};

/// For each position of storage, how it came to be as it is.
class Shadow {
public:
    Shadow();

    const Trail& operator[](Address position) const { return trails_[position.value()]; }

    /// For storage that was filled before the run began.
    void take_all_as_loaded(const Storage& storage);

    /// What an earlier program left counts as loaded.
    void forget_program();

    void follow_loader(const Step& step);

    /// Tells numbers and addresses from text, among what the loader has brought in.
    void classify(const Layout& layout, const Storage& storage);

    void follow(const Step& step);

    /// Whether the program has stored into these three positions.
    bool address_was_stored(Address first) const;

private:
    Trail& trail(Address position) { return trails_[position.value()]; }
    std::optional<Content> stored_content(const Step& step, const StorageCycle& cycle, Address source) const;
    void follow_mark(const Step& step, const StorageCycle& cycle);

    std::vector<Trail> trails_;
};

}  // namespace ispra::simulator::checking
