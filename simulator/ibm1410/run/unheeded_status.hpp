#pragma once

#include <optional>
#include <set>

#include "simulator/ibm1410/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"
#include "simulator/run/description.hpp"

namespace ispra::ibm1410 {

/// A 1410 does not stop for a line that it cannot print, but turns on an indicator. This stands between the
/// processor and its channels, and tells the listeners of what the program seems to have overlooked.
class UnheededStatus final : private InputOutput {
public:
    UnheededStatus(Machine& machine, const simulator::SourceMap& source,
                   const simulator::RunDescription& description)
        : machine_(machine),
          channels_(machine.cpu.connect(*this)),
          source_(source),
          description_(description) {}

    /// For a program that has halted: the last instruction that did nothing, unless it has worked since or
    /// has been told of. That is the usual cause of a halt in an error routine.
    std::optional<simulator::Remark> remark_on_last_refusal() const;

private:
    /// An input-output instruction that did nothing.
    struct Refusal {
        Address address;
        Instruction instruction;
        int channel = 1;
        bool was_busy = false;
        std::optional<Absence> absence;  ///< if its unit was neither absent nor busy, its length was wrong
    };

    void perform(Processor& cpu, const Instruction& instruction, Route route) override;
    bool test_indicator(Processor& cpu, Character d) override { return channels_.test_indicator(cpu, d); }

    simulator::Remark explain(const Refusal& refusal, std::string_view opening) const;
    bool may_tell_of(Address address) const;
    void tell_of(Address address, simulator::Remark mistake);

    const Machine& machine_;
    InputOutput& channels_;
    const simulator::SourceMap& source_;
    const simulator::RunDescription& description_;
    std::set<Address> told_of_;
    std::optional<Refusal> last_refusal_;
};

}  // namespace ispra::ibm1410
