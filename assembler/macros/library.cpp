#include "assembler/macros/library.hpp"

#include "assembler/source/card_columns.hpp"
#include "common/ibm1410/object/loader.hpp"

namespace ispra::assembler {
namespace {

/// Restores the word marks that the cards after a transfer card expect, and reads the first of those.
constexpr std::string_view return_to_card_loader = R"(
     )00       CS   80
               SW   24,56
               SW   63,67
               R    56
               DCW  #1
)";

/// Reads the tape loader's next record into position 1, and after an error backs up and halts.
constexpr std::string_view return_to_tape_loader = R"(
     )00       CS   80
               RTW  1,1
               BER  *&5
               B    7
               BSP  1
               H    0,0
               B    *-36
)";

std::optional<Source> built_in(std::string_view name, MachineType machine) {
    // The 1410's loader stays in storage, whatever it was loaded from.
    if (machine == MachineType::ibm1410 && (name == "OVLAY" || name == "TOVLY"))
        return Source{fmt::format("<{}>", name),
                      fmt::format("     )00       B    {}\n", ibm1410::loader_entry)};
    if (name == "OVLAY") return Source{"<OVLAY>", std::string(return_to_card_loader.substr(1))};
    if (name == "TOVLY") return Source{"<TOVLY>", std::string(return_to_tape_loader.substr(1))};
    return std::nullopt;
}

}  // namespace

const LibraryEntry* Library::find(Span name) {
    const auto is_on_path = [](const LibraryEntry* entry) {
        return entry != nullptr && entry->stray_folder.empty();
    };
    const LibraryEntry* entry = find_exactly(name.text);
    if (!is_on_path(entry)) {
        const LibraryEntry* shortened = find_exactly(name.text.substr(0, 3));
        if (entry == nullptr || is_on_path(shortened)) entry = shortened;
    }
    if (entry != nullptr && !is_on_path(entry) && stray_folders_.insert(entry->stray_folder).second) {
        reporter_
            .error(Flag::macro, name,
                   fmt::format("the macro '{}' is not beside the source or in a folder given with -I",
                               name.text))
            .note(
                fmt::format("there is one in a folder nearby; to use it, give -I '{}'", entry->stray_folder));
    }
    return entry;
}

const LibraryEntry* Library::find_exactly(std::string_view name) {
    auto found = entries_.find(name);
    if (found == entries_.end()) {
        std::optional<Source> source = built_in(name, options_.machine);
        if (!source && options_.find_macro) source = options_.find_macro(name);
        found = entries_.emplace(name, source ? std::optional(read(name, *source)) : std::nullopt).first;
    }
    return found->second ? &*found->second : nullptr;
}

LibraryEntry Library::read(std::string_view name, const Source& source) {
    LoadedFile file = store_.load(source);
    if (file.cut_short) reporter_.refuse(*file.cut_short);
    put_in_card_columns(file, Language::autocoder, options_, store_, reporter_);
    LibraryEntry entry{std::string(name), source.stray_folder, {}};
    for (const SourceLine* line : file.lines) {
        const Fields fields = split_fields(*line);
        if (fields.kind != Fields::Kind::blank && fields.operation != "HEADR") entry.cards.push_back(fields);
    }
    return entry;
}

}  // namespace ispra::assembler
