#pragma once

#include <set>

#include "simulator/ibm1410/processor/processor.hpp"
#include "simulator/machine/source_map.hpp"
#include "simulator/run/description.hpp"

namespace ispra::ibm1410 {

/// A 1410 does not stop for a line that it cannot print, but turns on an indicator. This stands between the
/// processor and its channels, and tells the listeners when the program goes straight on from there.
class UnheededStatus final : private InputOutput {
public:
    UnheededStatus(Processor& cpu, const simulator::SourceMap& source,
                   const simulator::RunDescription& description)
        : channels_(cpu.connect(*this)), source_(source), description_(description) {}

private:
    void perform(Processor& cpu, const Instruction& instruction, Route route) override;
    bool test_indicator(Processor& cpu, Character d) override { return channels_.test_indicator(cpu, d); }

    InputOutput& channels_;
    const simulator::SourceMap& source_;
    const simulator::RunDescription& description_;
    std::set<Address> told_of_;
};

}  // namespace ispra::ibm1410
