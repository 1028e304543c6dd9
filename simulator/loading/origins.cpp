#include "simulator/loading/origins.hpp"

#include <algorithm>

#include "common/machine/areas.hpp"
#include "common/machine/operations.hpp"

namespace ispra::simulator {

void Origins::follow(const CycleLog& cycles) {
    const auto first_read = std::ranges::find(cycles, Phase::transfer, &StorageCycle::phase);
    if (first_read != cycles.end()) ++blocks_read_;
    std::uint32_t carried = 0;
    for (const StorageCycle& cycle : cycles) {
        const Op op = op_of(cycle.op);
        const bool replaces =
            op == Op::move || op == Op::load || op == Op::move_record || op == Op::clear_storage;
        if (cycle.phase == Phase::transfer) {
            origins_.at(cycle.star.value()) = blocks_read_;
            const bool spills =
                first_read->star < first_loadable && cycle.star >= first_loadable && cycle.star < punch_area;
            is_scrap_.at(cycle.star.value()) =
                spills && (cycle.stored == Cell() || cycle.stored == Cell(group_mark));
        } else if (cycle.phase == Phase::a) {
            carried = of(cycle.star);
        } else if (cycle.phase == Phase::b && replaces) {
            origins_.at(cycle.star.value()) = carried;
        }
        if (cycle.phase != Phase::transfer &&
            (cycle.stored != cycle.b_register || (cycle.phase == Phase::b && replaces)))
            is_scrap_.at(cycle.star.value()) = false;
    }
}

MemoryImage Origins::loaded_part(const Storage& storage, Address first) const {
    MemoryImage image;
    for (Address at = first; at <= storage.top(); ++at) {
        if (!is_scrap_.at(at.value()) && (of(at) != 0 || storage[at] != Cell())) image.store(at, storage[at]);
    }
    return image;
}

}  // namespace ispra::simulator
