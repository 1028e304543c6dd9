#pragma once

#include <memory>

#include "simulator/checker/finding.hpp"
#include "simulator/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"

namespace ispra::simulator {

/// Watches a program run, and finds the mistakes that the machine itself passes over in silence.
///
/// It takes the processor's cycle log for itself, so it cannot share a machine with a DataFlowTrace or a
/// debugger.
class Checker final : public Observer {
public:
    struct Settings {
        Checks turned_off = {};
        std::string deck_name = "deck";  ///< what findings are filed under if there is no symbol map
    };

    /// Starts to observe `machine`. `source` may be empty, and may change as one program follows another.
    /// Both must outlive the checker.
    Checker(Machine& machine, const SourceMap& source, Settings settings);
    ~Checker() override;

    void before_instruction(const Machine& machine) override;
    void after_instruction(const Machine& machine, const std::optional<Stop>& stop) override;

    /// All that has been found, in the order in which it first happened. A carry that has not been tested
    /// yet counts as lost.
    std::vector<Finding> findings() const;

private:
    class Watch;

    std::unique_ptr<Watch> watch_;
};

}  // namespace ispra::simulator
