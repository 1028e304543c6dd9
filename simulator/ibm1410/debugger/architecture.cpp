#include "simulator/ibm1410/debugger/architecture.hpp"

#include <cstdlib>

#include "common/reference/reference.hpp"
#include "common/text/strings.hpp"
#include "simulator/debugger/control/number.hpp"
#include "simulator/ibm1410/channels/exchange.hpp"
#include "simulator/ibm1410/channels/tape_adapter.hpp"
#include "simulator/ibm1410/debugger/cycles.hpp"
#include "simulator/ibm1410/debugger/state.hpp"
#include "simulator/ibm1410/explaining/dump.hpp"
#include "simulator/ibm1410/explaining/explanation.hpp"
#include "simulator/ibm1410/explaining/loading.hpp"
#include "simulator/ibm1410/tracing/trace.hpp"
#include "simulator/machine/explanation.hpp"

namespace ispra::ibm1410 {
namespace {

namespace debugger = simulator::debugger;

std::string_view on_or_off(bool is_on) { return is_on ? "on" : "off"; }

std::string processor_indicators(const Indicators& indicators) {
    const std::string_view unequal = indicators.comparison == Comparison::high ? "high" : "low";
    return fmt::format("compare {}, zero balance {}, overflow {}, divide overflow {}",
                       indicators.unequal() ? unequal : "equal", on_or_off(indicators.zero_balance),
                       on_or_off(indicators.overflow), on_or_off(indicators.divide_overflow));
}

class Architecture1410 final : public debugger::Architecture {
public:
    MachineType type() const override { return MachineType::ibm1410; }
    const reference::Book& book() const override { return reference::ibm1410(); }

    /// It has no sense switches, and its checking circuits are not simulated.
    bool has_command(std::string_view command) const override {
        return command != "sense" && command != "plant";
    }

    std::vector<debugger::UnitNumbers> unit_numbers(Unit::Kind kind) const override {
        const int last =
            (kind == Unit::Kind::tape ? tape_units_per_channel : simulator::disk_drive_count) - 1;
        return {{0, last}, {unit_name({kind, 0, 2}), unit_name({kind, last, 2})}};
    }

    int address_count() const override { return address_space; }
    int address_length() const override { return ibm1410::address_length; }

    std::optional<TaggedAddress> address_in(std::span<const Cell> cells) const override {
        AddressField field;
        std::ranges::transform(cells, field.begin(), &Cell::character);
        const auto read = read_address(field);
        if (!read) return std::nullopt;
        return TaggedAddress{read->address, static_cast<Index>(read->index)};
    }

    std::string address_text(Address address) const override { return ibm1410::address_text(address); }
    std::string position_text(Address position) const override { return address_text(position); }
    std::string_view register_letters() const override { return "IABEF"; }
    std::optional<Character> d_register(const debugger::State& state) const override {
        return unpack(state).registers.d;
    }

    int index_registers() const override { return index_register_count; }
    Address index_units(Index index) const override { return ibm1410::index_units(static_cast<int>(index)); }

    Index index_changed_at(Address position) const override {
        const int number = (position - ibm1410::index_units(0) + address_length() - 1) / address_length();
        return number >= 1 && number <= index_register_count ? static_cast<Index>(number) : Index::none;
    }

    int index_amount(std::span<const Cell> cells) const override {
        return std::stoi(debugger::Number(cells).text());
    }

    Characters index_contents(int amount) const override {
        AddressField field = address_field(Address(std::abs(amount)));
        if (amount < 0) field.back() = with_zone(field.back(), standard_sign(true));
        return {field.begin(), field.end()};
    }

    std::span<const Cell> instruction_at(std::span<const Cell> cells) const override {
        return instruction_cells(cells);
    }

    std::string instruction_text(debugger::StorageView storage, Address address,
                                 const simulator::SourceMap& source) const override {
        return ibm1410::instruction_text(storage.instruction(address), source);
    }

    bool saves_return_address(std::span<const Cell> instruction) const override {
        const auto decoded = decode(instruction);
        return decoded && decoded->op == Op::store_register && decoded->d == 'B'_bcd;
    }

    std::optional<Address> interrupt_entrance() const override { return priority_routine; }

    bool starts_in_loader(Address next) const override { return is_loaders_place(next); }
    void arrive_at(Address next, simulator::Loading& loading) const override {
        ibm1410::arrive_at(next, loading);
    }

    std::vector<std::string> indicator_lines(const debugger::State& state) const override {
        const auto [registers, indicators, channels, counts] = unpack(state);
        return {processor_indicators(indicators),
                fmt::format("priority alert {}", on_or_off(registers.priority_alert)),
                "channel 1: " + channel_text(channels[0], counts.time),
                "channel 2: " + channel_text(channels[1], counts.time)};
    }

    std::string cycle_table(const simulator::CycleLog& cycles, Charset charset) const override {
        return access_table(as_accesses(cycles), charset);
    }

    std::string progress_text(const debugger::State& state) const override {
        const Counts counts = unpack(state).counts;
        return fmt::format("{}, {}; on a 1410: {}", counted(counts.instructions, "instruction"),
                           counted(counts.cycles(), "cycle"), simulator::duration_text(counts.time));
    }
};

}  // namespace

debugger::StorageView view_of(const Storage& storage) {
    static const Architecture1410 architecture;
    return {storage.cells(), architecture};
}

}  // namespace ispra::ibm1410
