#pragma once

#include <vector>

#include "common/object/memory_image.hpp"

namespace ispra::assembler {

/// The 1410 reads every instruction up to a word mark. This finds where one can be supplied, because nothing
/// of the program follows the instruction.
class ClosingMarks {
public:
    explicit ClosingMarks(int storage_size) : taken_(storage_size) {}

    /// Takes note of the positions of a statement.
    void pass(Extent extent, bool is_instruction);

    /// The marks for the instructions that have been passed since the last call.
    std::vector<Address> take();

private:
    std::vector<bool> taken_;
    std::vector<Address> wanted_;
};

}  // namespace ispra::assembler
