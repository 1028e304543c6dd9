#include "simulator/ibm1410/processor/processor.hpp"

#include "simulator/ibm1410/processor/decoder.hpp"
#include "simulator/ibm1410/processor/error_stops.hpp"

namespace ispra::ibm1410 {

Processor::Processor(int storage_size, InputOutput& io)
    : storage(storage_size), io_(&io), decoder_(std::make_unique<Decoder>()) {}

Processor::~Processor() = default;

void Processor::press_start() {
    if (std::exchange(registers.branch_on_start, false))
        registers.b = std::exchange(registers.i, registers.a);
}

void Processor::set_traps(const Traps& traps) {
    watches_stores_ = !traps.watched.empty();
    traps_.assign(watches_stores_ || !traps.instructions.empty() ? storage.size() : 0, 0);
    const auto mark = [&](const std::vector<Address>& addresses, Trap trap) {
        for (const Address address : addresses) {
            if (storage.holds(address)) traps_[address.value()] |= static_cast<std::uint8_t>(trap);
        }
    };
    mark(traps.instructions, Trap::instruction);
    mark(traps.watched, Trap::store);
}

void Processor::deposit(Address first, std::span<const Cell> cells) {
    if (cells.empty()) return;
    const Address last = first + (static_cast<int>(cells.size()) - 1);
    if (!storage.holds(first)) stop_beyond_storage(storage, Phase::transfer, first);
    if (!storage.holds(last)) stop_off_the_end(storage, Phase::transfer, first, Heading::right);
    io_->before_deposit(*this, first, cells);
    if (is_observed()) {
        for (Address address = first; const Cell cell : cells)
            note_store(Phase::transfer, std::exchange(address, address + 1), cell);
    }
    stored_.take_in(first);
    stored_.take_in(last);
    std::ranges::copy(cells, storage.at(first));
}

void Processor::log_reads(Phase phase, Address first, int count) {
    for (Address address = first; address < first + count; ++address)
        log_->push_back({phase, address, storage[address], storage[address]});
}

void Processor::log_store(Phase phase, Address address, Cell cell) {
    // Reading a position and storing there is one storage cycle.
    const Access read{phase, address, storage[address], storage[address]};
    if (log_->empty() || log_->back() != read) log_->push_back(read);
    log_->back().after = cell;
    log_->back().stored = true;
}

}  // namespace ispra::ibm1410
