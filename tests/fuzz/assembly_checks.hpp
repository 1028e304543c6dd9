#pragma once

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "assembler/assemble.hpp"
#include "common/ibm1410/address.hpp"
#include "common/ibm1410/object/object_deck.hpp"
#include "common/ibm1410/object/object_tape.hpp"
#include "common/object/memory_image.hpp"
#include "common/object/object_tape.hpp"

namespace ispra::fuzz {

inline MemoryImage image_of(const ObjectProgram& program) {
    MemoryImage image(ibm1410::address_space);
    for (const Overlay& overlay : program.overlays) image.load(overlay);
    return image;
}

/// What must hold whatever the source: a deck or an error but not both, messages that are safe to show, and
/// outputs that read back.
inline void check_assembly(const assembler::Assembly& assembly, MachineType machine) {
    const auto require = [](bool holds) {
        if (!holds) std::abort();
    };
    bool has_error = false;
    for (const assembler::Diagnostic& diagnostic : assembly.diagnostics) {
        has_error |= diagnostic.severity == assembler::Severity::error;
        require(diagnostic.where.place.line > 0 && diagnostic.where.place.column > 0);
        require(diagnostic_text(diagnostic).find('\x1B') == std::string::npos);
    }
    require(has_error != assembly.succeeded());
    require(diagnostics_json(assembly.diagnostics).starts_with('['));
    require(assembly.listing.find('\x1B') == std::string::npos);
    for (const assembler::SourceIndex::Line& line : assembly.index.lines) {
        require(
            std::ranges::is_sorted(line.tokens, {}, [](const auto& token) { return token.range.column; }));
    }
    if (has_error) return;

    const bool is_1401 = machine == MachineType::ibm1401;
    const auto deck = is_1401 ? read_object_deck(assembly.deck) : ibm1410::read_object_deck(assembly.deck);
    require(deck && deck->complete && deck->card_count == assembly.deck.size());
    require(deck->program.overlays.size() == assembly.program.overlays.size());
    const auto tape = is_1401 ? read_object_tape(object_tape_records(assembly.program))
                              : ibm1410::read_object_tape(ibm1410::object_tape_records(assembly.program));
    require(tape && image_of(*tape) == image_of(assembly.program));

    std::stringstream json;
    write_symbol_map(json, assembly.symbols);
    require(read_symbol_map(json, "map").lines.size() == assembly.symbols.lines.size());
}

}  // namespace ispra::fuzz
