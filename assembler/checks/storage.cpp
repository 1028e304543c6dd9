#include <utility>

#include "assembler/checks/checks.hpp"
#include "common/ibm1410/object/loader.hpp"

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
    if (const auto* instruction = statement.as<Instruction1410>()) return instruction->first.has_value();
    const auto* definition = statement.as<Definition>();
    return definition != nullptr && definition->last;
}

/// Whether loading it again changes nothing that the program could have wanted.
bool is_blank_filler(const Statement& statement) {
    const auto* definition = statement.as<Definition>();
    return definition != nullptr && std::holds_alternative<Blanks>(definition->constant);
}

/// `lowest` is the first position that the statement loads.
void check_clear_of_loader(const AssembledStatement& statement, Address lowest, const Options& options,
                           Reporter& reporter) {
    if (options.allow_read_area) return;
    if (options.machine == MachineType::ibm1401 && lowest < first_loadable) {
        reporter
            .error(Flag::address, statement.source.span(),
                   fmt::format("this is placed at {}, in the card read area", lowest))
            .note("the loader itself runs below position 81; -a lets a program load there");
    } else if (options.machine == MachineType::ibm1410 && options.loader != Loader::none &&
               ibm1410::is_loaders_own(*statement.extent)) {
        reporter
            .common_error(Flag::address, statement.source.span(),
                          "this is placed where the loader cannot put it")
            .note(fmt::format("it starts at {}; the loader takes {} to {}, and cannot load position 0",
                              lowest, ibm1410::loader_extent.first, ibm1410::loader_extent.last()));
    }
}

std::string_view advice_on_size(int storage_size, MachineType machine) {
    if (storage_size >= target_of(machine).storage_sizes.back()) return {};
    return machine == MachineType::ibm1401
               ? "column 22 of CTL gives the size; CTL 6611 is for 16000 positions"
               : "column 22 of CTL gives the size; 5 there is for 80000 positions";
}

}  // namespace

void check_loadable(const AssembledStatements& statements, int storage_size, const Options& options,
                    Reporter& reporter) {
    bool overflowed = false;  // statements that merely follow one that did not fit are not at fault
    for (const AssembledStatement& statement : statements) {
        const auto* transfer = statement.source.as<Transfer>();
        if (transfer != nullptr && !transfer->ends_program && options.loader == Loader::field_per_card &&
            options.machine == MachineType::ibm1401) {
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
        } else if (lowest) {
            check_clear_of_loader(statement, *lowest, options, reporter);
        }
        if (extent.last().value() < storage_size) continue;
        if (!stands_apart(statement.source) && std::exchange(overflowed, true)) continue;
        reporter
            .error(Flag::core, statement.source.span(),
                   fmt::format("this reaches position {}, beyond the machine's {} positions", extent.last(),
                               storage_size))
            .note(std::string(advice_on_size(storage_size, options.machine)));
    }
}

void check_overlaps(const AssembledStatements& statements, MachineType machine, Reporter& reporter) {
    std::vector<const AssembledStatement*> loaders(target_of(machine).address_space);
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
