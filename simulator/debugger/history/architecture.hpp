#pragma once

#include "simulator/debugger/history/entry.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::reference {
struct Book;
}

namespace ispra::simulator::debugger {

/// The numbers that a kind of device may have.
struct UnitNumbers {
    int first = 0;
    int last = 0;
};

/// What the debugger must know about a kind of machine in order to read its programs and describe its state.
class Architecture {
public:
    Architecture() = default;
    Architecture(const Architecture&) = delete;
    Architecture& operator=(const Architecture&) = delete;
    virtual ~Architecture() = default;

    virtual MachineType type() const = 0;
    std::string_view name() const { return ispra::name(type()); }

    virtual const reference::Book& book() const = 0;

    /// Whether this command of the debugger means anything here.
    virtual bool has_command(std::string_view command) const = 0;
    virtual std::vector<UnitNumbers> unit_numbers(Unit::Kind kind) const = 0;

    /// How many positions an address can name, and how many characters it takes.
    virtual int address_count() const = 0;
    virtual int address_length() const = 0;

    /// Empty if these characters, of which there are as many as an address takes, are no address.
    virtual std::optional<TaggedAddress> address_in(std::span<const Cell> cells) const = 0;

    /// What an address register holds, as a person would read it.
    virtual std::string address_text(Address address) const = 0;

    /// A position of storage, with as many digits as the machine's listings give it.
    virtual std::string position_text(Address position) const = 0;

    /// The letters by which the address registers are known.
    virtual std::string_view register_letters() const = 0;

    /// The d-character that a chained instruction would use, if the machine keeps one for that.
    virtual std::optional<Character> d_register(const State& state) const = 0;

    /// They are numbered from 1, and each is as long as an address.
    virtual int index_registers() const = 0;
    virtual Address index_units(Index index) const = 0;

    /// The index register that a change at this position is taken for, if the source has nothing there.
    virtual Index index_changed_at(Address position) const = 0;

    /// What an index register with these contents adds to an address, and the contents that add so much.
    virtual int index_amount(std::span<const Cell> cells) const = 0;
    virtual Characters index_contents(int amount) const = 0;

    /// The cells that the processor would read as one instruction, starting at the first of `cells`.
    virtual std::span<const Cell> instruction_at(std::span<const Cell> cells) const = 0;

    /// As Autocoder would write the instruction, with labels if they are known; empty if it is none.
    virtual std::string instruction_text(StorageView storage, Address address,
                                         const SourceMap& source) const = 0;

    /// Whether the instruction is the one with which a subroutine starts.
    virtual bool saves_return_address(std::span<const Cell> instruction) const = 0;

    /// Where a priority interrupt leads, if the machine has them.
    virtual std::optional<Address> interrupt_entrance() const = 0;

    /// Whether a run that starts at this address starts in a loader.
    virtual bool starts_in_loader(Address next) const = 0;

    /// Takes account of control coming to `next`.
    virtual void arrive_at(Address next, Loading& loading) const = 0;

    /// The processor's indicators, and then those of each channel: always the same number of lines.
    virtual std::vector<std::string> indicator_lines(const State& state) const = 0;

    /// The storage cycles of one instruction: a heading, and then a line for each.
    virtual std::string cycle_table(const CycleLog& cycles, Charset charset) const = 0;

    /// "12 instructions, 96 cycles; on a 1401: 1.1 ms".
    virtual std::string progress_text(const State& state) const = 0;
};

}  // namespace ispra::simulator::debugger
