#pragma once

#include "assembler/base/reporter.hpp"
#include "assembler/source/source_store.hpp"
#include "assembler/source/words.hpp"

namespace ispra::assembler {

/// Decides the layout of a file, and moves each of its lines into card columns, so that no later pass need
/// know how it was typed. With `any_layout`, one note says how an unusual file was read.
void put_in_card_columns(LoadedFile& loaded, std::optional<Language> language, const Options& options,
                         SourceStore& store, Reporter& reporter);

}  // namespace ispra::assembler
