#include "simulator/debugger/history/storage_view.hpp"

#include "simulator/debugger/history/architecture.hpp"

namespace ispra::simulator::debugger {

std::span<const Cell> StorageView::field(Address units) const {
    if (!holds(units)) return {};
    Address first = units;
    while (first > Address(0) && !(*this)[first].word_mark()) --first;
    return from(first).first(units - first + 1);
}

std::span<const Cell> StorageView::instruction(Address first) const {
    return architecture_->instruction_at(from(first));
}

}  // namespace ispra::simulator::debugger
