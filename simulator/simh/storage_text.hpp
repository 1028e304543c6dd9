#pragma once

// SimH's ways of writing what storage holds, for `deposit` and `examine`.

#include "simulator/processor/storage.hpp"
#include "simulator/simh/words.hpp"

namespace ispra::simulator::simh {

/// With as many digits as `padded_to` has.
std::string number_text(int value, int radix, int padded_to);

/// The value of a `deposit`: characters, an instruction, or the number of one cell.
Cells read_cells(Words& words, int radix, Charset charset, const Notify& notify);

/// The lines that `examine` shows for the positions from `first` to `last`, which must exist.
std::string storage_text(const Storage& storage, Address first, Address last, const ExamineStorage& how,
                         Charset charset);

}  // namespace ispra::simulator::simh
