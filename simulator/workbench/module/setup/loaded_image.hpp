#pragma once

#include "common/object/object_program.hpp"

namespace ispra::workbench {

/// The characters that an assembled program puts into storage, for either machine.
class LoadedImage {
public:
    explicit LoadedImage(const ObjectProgram& program);

    /// Those of one overlay. They end at the first position that it does not fill.
    Characters characters(Address first, int count, int overlay) const;

private:
    std::vector<std::vector<std::optional<Character>>> overlays_;  ///< each by position
};

}  // namespace ispra::workbench
