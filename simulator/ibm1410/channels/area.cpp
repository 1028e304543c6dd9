#include "simulator/ibm1410/channels/area.hpp"

#include <algorithm>

#include "common/ibm1410/load_records.hpp"

namespace ispra::ibm1410 {

Area::Area(Processor& cpu, Address first, TransferMode mode, End end)
    : cpu_(cpu), next_(first), mode_(mode), rest_(cpu.storage.from(first)) {
    if (rest_.empty()) {
        stop_machine(Cause::beyond_storage,
                     fmt::format("the area at {} is beyond the top of storage, {}", address_text(first),
                                 address_text(cpu.storage.top())));
    }
    if (end == End::group_mark) rest_ = rest_.first(simulator::length_to_group_mark(rest_));
}

std::span<const Cell> Area::take(std::size_t most) {
    const auto taken = rest_.first(std::min(most, rest_.size()));
    rest_ = rest_.subspan(taken.size());
    next_ += static_cast<int>(taken.size());
    return taken;
}

void Area::store(std::span<Cell> record) {
    const Address first = next_;
    const auto old = take(record.size());
    if (old.size() < record.size()) overrun();
    if (old.empty()) return;
    if (mode_ == TransferMode::move) {
        std::ranges::transform(old, record, record.begin(),
                               [](Cell there, Cell read) { return there.with(read.character()); });
    }
    cpu_.deposit(first, record.first(old.size()));
}

void Area::store_frames(std::span<const Character> frames) {
    Cells record = mode_ == TransferMode::load ? cells_loaded(frames) : Cells(frames.begin(), frames.end());
    store(record);
}

Characters Area::take_frames(std::size_t most) {
    Characters frames;
    if (mode_ == TransferMode::move) {
        const auto cells = take(most);
        frames.resize(cells.size());
        std::ranges::transform(cells, frames.begin(), [](Cell cell) { return cell.character(); });
        return frames;
    }
    while (frames.size() < most && !rest_.empty()) {
        const Cell cell = take(1).front();
        if (cell.word_mark() || cell.character() == word_separator) frames.push_back(word_separator);
        frames.push_back(cell.character());
    }
    if (frames.size() > most) {
        frames.pop_back();
        overrun();
    }
    return frames;
}

Address Area::final_address() const { return cpu_.storage.holds(next_) ? next_ + 1 : next_; }

}  // namespace ispra::ibm1410
