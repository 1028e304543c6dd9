#pragma once

// What the page calls things that several answers speak of.

#include "simulator/workbench/module/session/session.hpp"

namespace ispra::workbench {

struct Pocket {
    simulator::Stacker stacker;
    std::string_view id;
    std::string_view label;
};

/// As they stand on the 1402, from left to right.
inline constexpr auto pockets =
    std::to_array<Pocket>({{simulator::Stacker::normal_punch, "NP", "Normal punch"},
                           {simulator::Stacker::four, "4", "Pocket 4"},
                           {simulator::Stacker::two_eight, "8", "Pocket 8/2"},
                           {simulator::Stacker::one, "1", "Pocket 1"},
                           {simulator::Stacker::normal_read, "NR", "Normal read"}});

inline std::string_view kind_id(FileKind kind) {
    constexpr std::array ids = {"deck",         "job",           "source",   "tape",          "pack",
                                "memory-cards", "carriage-tape", "printout", "simh-commands", "other"};
    return ids.at(static_cast<std::size_t>(kind));
}

struct NamedField {
    const SymbolMap::Symbol* symbol;
    debugger::Field field;
};

/// The labels of the program that is running, apart from those that name no position.
std::vector<NamedField> named_fields(Session& session);

}  // namespace ispra::workbench
