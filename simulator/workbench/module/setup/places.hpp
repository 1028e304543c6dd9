#pragma once

#include "common/recognition/recognition.hpp"
#include "simulator/workbench/module/setup/computer.hpp"

namespace ispra::workbench {

/// Somewhere that a project's file can be.
struct FilePlace {
    std::string id;
    std::string label;
    std::vector<FileKind> takes;
    bool holds_many = false;
    std::optional<simulator::Unit> unit = {};  ///< of a tape or a pack
};

std::vector<FilePlace> places_of(const Computer& computer);

/// Throws InputError if the machine has no such place.
FilePlace place_named(const Computer& computer, std::string_view id);

/// The place that feeds a unit: "hopper", "tape-21", "console".
std::string place_id(simulator::Unit unit);

/// Where a file belongs, given the places that have one already.
FilePlace place_for(const Computer& computer, Medium& file, const Recognition& found,
                    std::span<const std::string> taken);

}  // namespace ispra::workbench
