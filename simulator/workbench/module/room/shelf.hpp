#pragma once

#include <memory>

#include "common/media/medium.hpp"

namespace ispra::workbench {

/// Makes a run's tapes and packs, and keeps them until the run is over, even those that it unloads. A write
/// that would take them all past their limit throws limits::Reached.
class Shelf {
public:
    std::shared_ptr<Medium> medium(std::string name, std::string_view bytes = {});

private:
    class Counted;

    std::vector<std::shared_ptr<Medium>> media_;
    std::int64_t growth_ = 0;
};

}  // namespace ispra::workbench
