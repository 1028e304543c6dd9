// The storage cycle, and the checks that watch over it.

#include "simulator/processor/processor.hpp"

namespace ispra::simulator {
namespace {

std::string_view register_name(Phase phase) {
    if (phase == Phase::instruction) return "instruction";
    return phase == Phase::a ? "A" : "B";
}

}  // namespace

Cell Processor::cycle(Phase phase, Address& address_register, Step step) {
    end_cycle();
    check_address(address_register, phase);
    const Cell cell = read_out(phase, address_register);
    address_register += static_cast<int>(step);
    if (!storage.holds(address_register)) failed_ = Light::storage_address;
    if (cell.bad_parity()) failed_ = Light::b_register;
    if (planted_) trip_if_planted(phase == Phase::a ? Light::a_register : Light::op_register);
    return cell;
}

Cell Processor::read_out(Phase phase, Address address) {
    star_ = address;
    ++counts.cycles;
    const Cell cell = storage[address];
    if (log_ != nullptr) {
        log_->push_back({phase, address, cell, cell});
        cycle_logged_ = true;
    }
    return cell;
}

void Processor::end_cycle() {
    if (cycle_logged_) {
        log_->back().op = op_character(instruction_.op);
        log_->back().registers = registers;
        cycle_logged_ = false;
    }
    if (failed_) fail_check(*failed_);
}

void Processor::clearing_cycle() {
    end_cycle();
    if (!storage.holds(registers.b)) fail_address(registers.b, Phase::b);
    read_out(Phase::b, registers.b);
    store(Cell());
    registers.b = registers.b == Address(0) ? storage.top() : registers.b - 1;
}

void Processor::store(Cell cell) {
    storage[star_] = cell;
    stored_.take_in({star_, star_});
    if (cycle_logged_) log_->back().stored = cell;
    if (planted_) trip_if_planted(Light::storage);
}

void Processor::store_sum(Cell cell) {
    store(cell);
    if (planted_) trip_if_planted(Light::logic);
}

void Processor::readdress() {
    if (failed_ == Light::storage_address) failed_.reset();  // the address that ran off storage is never used
    end_cycle();
    registers.b = star_;
}

void Processor::spend(Cycles time) {
    end_cycle();
    counts.cycles += time;
    if (log_ == nullptr) return;
    log_->push_back({.phase = Phase::internal, .star = star_, .time = time});
    cycle_logged_ = true;
}

std::span<const Cell> Processor::output_area(Address first, int length) {
    check_area(first, length);
    const auto area = storage.from(first).first(length);
    if (has_bad_parity(area)) {
        star_ = first + static_cast<int>(std::ranges::find_if(area, &Cell::bad_parity) - area.begin());
        failed_ = Light::b_register;
    }
    return area;
}

void Processor::deposit(Address first, std::span<const Cell> cells) {
    if (first != Address(0)) check_area(first, static_cast<int>(cells.size()));  // the reader always uses 0
    io_->before_deposit(*this, first, cells);
    stored_.take_in({first, first + (static_cast<int>(cells.size()) - 1)});
    if (log_ != nullptr) {
        for (Address at = first; const Cell cell : cells) {
            log_->push_back(
                {Phase::transfer, at, storage[at], cell, op_character(instruction_.op), registers, {}});
            ++at;
        }
    }
    if (cells.size() == 1) *storage.at(first) = cells.front();  // the count of a card's rows
    if (cells.size() > 1) std::memcpy(storage.at(first), cells.data(), cells.size());
}

void Processor::check_area(Address first, int length) const {
    check_address(first, Phase::b);
    if (length <= storage.size() - first.value()) return;
    stop_machine(Cause::wrap_around, fmt::format("the area at {} runs past the top of storage", first),
                 Light::storage_address);
}

void Processor::check_address(Address address, Phase phase) const {
    if (address < model_.lowest_address || !storage.holds(address)) fail_address(address, phase);
}

void Processor::fail_address(Address address, Phase phase) const {
    const std::string subject =
        fmt::format("the {} address {}", register_name(phase), register_text(address));
    if (is_garbled(address))
        stop_machine(Cause::invalid_address, subject + " is not a valid address", Light::storage_address);
    stop_machine(Cause::beyond_storage,
                 fmt::format("{} is outside storage, which runs from {} to {}", subject,
                             model_.lowest_address, storage.top()),
                 Light::storage_address);
}

void Processor::fail_check(Light unit) {
    if (unit != Light::storage_address)
        stop_machine(Cause::parity_check, fmt::format("parity check at position {}", star_), unit);

    for (Address* address : {&registers.a, &registers.b}) {
        if (*address == Address(-1)) *address = storage.top();
        if (*address == Address(storage.size()) && star_ == storage.top()) *address = Address(0);
    }
    const std::string_view end = star_ == Address(0) ? "bottom" : "top";
    stop_machine(Cause::wrap_around, fmt::format("a field ran off the {} of storage", end), unit);
}

void Processor::trip_if_planted(Light unit) {
    if (planted_ == unit) failed_ = std::exchange(planted_, std::nullopt);
}

}  // namespace ispra::simulator
