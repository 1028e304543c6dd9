#include "simulator/ibm1410/channels/disk_transfer.hpp"

#include <algorithm>

namespace ispra::ibm1410 {

bool DiskTransfer::has_room() {
    if (area_.rest().empty()) area_.overrun();
    return !area_.was_overrun();
}

void DiskTransfer::pass(std::span<Cell> recorded) {
    if (reads()) return area_.store(recorded);
    const auto as_on_disk = [mode = area_.mode()](Cell cell) {
        return cell.with_word_mark(mode == TransferMode::load && cell.word_mark());
    };
    const auto cells = area_.take(recorded.size());
    if (cells.size() < recorded.size()) area_.overrun();
    if (writes()) {
        std::ranges::transform(cells, recorded.begin(), as_on_disk);
    } else if (!std::ranges::equal(cells, recorded.first(cells.size()), {}, as_on_disk, as_on_disk)) {
        differs_ = true;
    }
}

}  // namespace ispra::ibm1410
