#include "simulator/debugger/history/architecture.hpp"

#include "common/machine/instruction.hpp"
#include "common/reference/reference.hpp"
#include "common/text/strings.hpp"
#include "simulator/debugger/ibm1401/entries.hpp"
#include "simulator/machine/explanation.hpp"
#include "simulator/tracing/data_flow.hpp"

namespace ispra::simulator::debugger {
namespace {

AddressField address_field(std::span<const Cell> cells) {
    return {cells[0].character(), cells[1].character(), cells[2].character()};
}

class Architecture1401 final : public Architecture {
public:
    MachineType type() const override { return MachineType::ibm1401; }
    const reference::Book& book() const override { return reference::ibm1401(); }
    bool has_command(std::string_view /*command*/) const override { return true; }

    std::vector<UnitNumbers> unit_numbers(Unit::Kind kind) const override {
        if (kind == Unit::Kind::tape) return {{1, tape_unit_count}};
        return {{0, disk_drive_count - 1}};
    }

    int address_count() const override { return address_space; }
    int address_length() const override { return std::tuple_size_v<AddressField>; }

    std::optional<TaggedAddress> address_in(std::span<const Cell> cells) const override {
        return decode_address(address_field(cells));
    }

    std::string address_text(Address address) const override { return register_text(address); }
    std::string position_text(Address position) const override { return std::to_string(position.value()); }
    std::string_view register_letters() const override { return "IAB"; }
    std::optional<Character> d_register(const State& /*state*/) const override { return std::nullopt; }

    int index_registers() const override { return static_cast<int>(Index::x3); }
    Address index_units(Index index) const override { return index_register(index); }

    /// They are an optional feature, and their positions often serve other ends.
    Index index_changed_at(Address /*position*/) const override { return Index::none; }

    int index_amount(std::span<const Cell> cells) const override {
        return position_named(address_field(cells));
    }

    /// A negative number becomes its complement, as the machine's indexing needs.
    Characters index_contents(int amount) const override {
        const AddressField field = encode_address(Address(amount).wrapped());
        return {field.begin(), field.end()};
    }

    std::span<const Cell> instruction_at(std::span<const Cell> cells) const override {
        return ispra::instruction_at(cells);
    }

    std::string instruction_text(StorageView storage, Address address,
                                 const SourceMap& source) const override {
        return simulator::instruction_text(storage.instruction(address), source);
    }

    /// With a B address of its own, SBR stores that instead.
    bool saves_return_address(std::span<const Cell> instruction) const override {
        return instruction.size() == 4 && op_of(instruction.front().character()) == Op::store_b_address;
    }

    std::optional<Address> interrupt_entrance() const override { return std::nullopt; }

    /// Memory cards need no loader.
    bool starts_in_loader(Address next) const override { return Loading::begins_at(next); }
    void arrive_at(Address next, Loading& loading) const override { loading.arrive_at(next); }

    std::vector<std::string> indicator_lines(const State& state) const override {
        return {indicators_text(state.indicators)};
    }

    std::string cycle_table(const CycleLog& cycles, Charset charset) const override {
        return data_flow_table(cycles, charset);
    }

    std::string progress_text(const State& state) const override {
        return fmt::format("{}, {}; on a 1401: {}", counted(state.counts.instructions, "instruction"),
                           counted(state.counts.cycles.count(), "cycle"),
                           duration_text(state.counts.cycles + state.device_time));
    }
};

const Architecture& architecture_of_1401() {
    static const Architecture1401 architecture;
    return architecture;
}

}  // namespace

StorageView::StorageView(const Storage& storage) : StorageView(storage.cells(), architecture_of_1401()) {}

}  // namespace ispra::simulator::debugger
