#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "common/machine/address.hpp"
#include "common/text/errors.hpp"

namespace ispra::simulator {

/// The kinds of mistake that the checker finds. manual/checking.md describes each.
enum class Check : std::uint8_t {
    field_overrun,
    stray_word_mark,
    not_numeric,
    lost_carry,
    uninitialized,
    code_overwrite,
    runs_into_data,
};

using Checks = std::set<Check>;

/// The name by which users know it, such as "field-overrun".
std::string_view name(Check check);

/// Every name, in the order of the enumeration.
std::span<const std::string_view> check_names();

std::optional<Check> find_check(std::string_view name);

/// One mistake, however often it was made.
struct Finding {
    /// A sentence about one statement.
    struct Comment {
        Place place;  ///< with no line if the program has no symbol map
        Address address;
        std::string message;
    };

    Check check;
    std::string field;  ///< its label, or its address if it has none
    Comment warning;
    std::vector<Comment> notes;  ///< at what is to blame
    std::int64_t count = 1;

    /// A line in the form `file:line:column: warning: message`, and one for each note.
    std::string text() const;
};

/// A JSON array with an object for each finding.
std::string findings_json(std::span<const Finding> findings);

}  // namespace ispra::simulator
