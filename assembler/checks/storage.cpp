#include <utility>

#include "assembler/checks/checks.hpp"

namespace ispra::assembler {
namespace {

/// The lowest position in which a statement puts anything.
std::optional<Address> lowest_loaded(const AssembledStatement& statement) {
    const auto* definition = statement.source.as<Definition>();
    if (definition != nullptr && definition->last) return *definition->last - (definition->length() - 1);
    if (statement.fills_extent() || statement.source.is<Area>()) return statement.extent->first;
    return std::nullopt;
}

/// Whether it has an actual address, and so does not follow the statement before it.
bool stands_apart(const Statement& statement) {
    if (const auto* area = statement.as<Area>()) return area->first.has_value();
    const auto* definition = statement.as<Definition>();
    return definition != nullptr && definition->last;
}

/// Whether loading it again changes nothing that the program could have wanted.
bool is_blank_filler(const Statement& statement) {
    const auto* definition = statement.as<Definition>();
    return definition != nullptr && std::holds_alternative<Blanks>(definition->constant);
}

}  // namespace

void check_loadable(const AssembledStatements& statements, int storage_size, const Options& options,
                    Reporter& reporter) {
    bool overflowed = false;  // statements that merely follow one that did not fit are not at fault
    for (const AssembledStatement& statement : statements) {
        const auto* transfer = statement.source.as<Transfer>();
        if (transfer != nullptr && !transfer->ends_program && options.loader == Loader::field_per_card) {
            reporter.error(Flag::operation, statement.source.span(),
                           "the field-per-card loader cannot load overlays");
        }
        if (statement.source.is<Origin>()) overflowed = false;
        if (!statement.extent || statement.extent->length == 0 || statement.source.is<AreaField>()) continue;

        const Extent extent = *statement.extent;
        const auto lowest = lowest_loaded(statement);
        if (lowest && *lowest < Address(0)) {
            reporter.error(Flag::address, statement.source.span(),
                           "this constant would start below position 0");
        } else if (lowest && *lowest < first_loadable && !options.allow_read_area) {
            reporter
                .error(Flag::address, statement.source.span(),
                       fmt::format("this is placed at {}, in the card read area", *lowest))
                .note("the loader itself runs below position 81; -a lets a program load there");
        }
        if (extent.last().value() < storage_size) continue;
        if (!stands_apart(statement.source) && std::exchange(overflowed, true)) continue;
        reporter
            .error(Flag::core, statement.source.span(),
                   fmt::format("this reaches position {}, beyond the machine's {} positions", extent.last(),
                               storage_size))
            .note(storage_size < address_space
                      ? "column 22 of CTL gives the size; CTL 6611 is for 16000 positions"
                      : "");
    }
}

void check_overlaps(const AssembledStatements& statements, Reporter& reporter) {
    std::vector<const AssembledStatement*> loaders(address_space);
    for (const AssembledStatement& statement : statements) {
        if (!statement.fills_extent()) continue;
        bool reported = false;
        for (Address position = statement.extent->first; position <= statement.extent->last(); ++position) {
            const AssembledStatement* earlier = std::exchange(loaders[position.value()], &statement);
            if (reported || earlier == nullptr || earlier->encoding.overlay != statement.encoding.overlay ||
                is_blank_filler(earlier->source))
                continue;
            reported = true;
            reporter
                .warning(Warning::overlap, statement.source.span(),
                         fmt::format("this loads position {} a second time", position))
                .note(earlier->source.span(), "it replaces what this loaded");
        }
    }
}

}  // namespace ispra::assembler
