#include "simulator/io/disk_area.hpp"

namespace ispra::simulator {

bool DiskArea::exchange(std::span<Cell> recorded, TransferMode mode) {
    const Address first = cpu_.registers.b;
    const auto ahead = cpu_.storage.from(first);
    const int length = length_to_group_mark(ahead.first(std::min(ahead.size(), recorded.size())));
    cpu_.check_area(first, length + 1);

    const auto as_on_disk = [mode](Cell cell) {
        return cell.with_word_mark(mode == TransferMode::load && cell.word_mark());
    };
    const auto part = recorded.first(length);
    if (action_ == DiskAction::read) {
        if (mode == TransferMode::move) {
            for (int at = 0; at < length; ++at) part[at] = ahead[at].with(part[at].character());
        }
        cpu_.deposit(first, part);
    } else if (action_ == DiskAction::write) {
        std::ranges::transform(cpu_.output_area(first, length), part.begin(), as_on_disk);
    } else {
        const auto differs =
            std::ranges::mismatch(part, cpu_.output_area(first, length), {}, as_on_disk, as_on_disk).in1;
        if (differs != part.end()) {
            cpu_.registers.b += static_cast<int>(differs - part.begin());
            errors_.write_check = true;
            return false;
        }
    }
    cpu_.registers.b += length;
    errors_.wrong_length = part.size() < recorded.size();
    return !errors_.wrong_length;
}

bool DiskArea::has_room_for_more() {
    errors_.wrong_length = at_group_mark();
    return !errors_.wrong_length;
}

void DiskArea::finish() {
    errors_.wrong_length = !at_group_mark();
    end_transfer(cpu_, 1);
}

}  // namespace ispra::simulator
