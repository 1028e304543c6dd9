#pragma once

#include <iosfwd>

#include "simulator/machine/machine.hpp"
#include "simulator/machine/source_map.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator {

/// Writes each instruction as it is carried out. Where there is a source, its loader is left out.
class Trace : public Observer {
public:
    void before_instruction(const Machine& machine) final;
    void after_instruction(const Machine& machine, const std::optional<Stop>& stop) final;

protected:
    /// The instruction as it stood before it ran, since it may store into itself.
    struct Traced {
        Address address;
        std::string name;
        std::string text;
        std::string decimal_operands;  ///< empty unless `text` has labels in their place
        Cycles start;
    };

    Trace(std::ostream& out, const SourceMap& source) : out_(out), source_(source) {}

    /// Called before each instruction that will get an entry.
    virtual void prepare() {}
    virtual std::string entry(const Traced& instruction, const Machine& machine) = 0;

private:
    std::ostream& out_;
    const SourceMap& source_;
    Loading loading_;
    std::optional<Traced> traced_;
};

/// A line for each instruction.
class InstructionTrace final : public Trace {
public:
    InstructionTrace(Machine& machine, std::ostream& out, const SourceMap& source);

private:
    std::string entry(const Traced& instruction, const Machine& machine) override;

    bool headed_ = false;
};

/// A table of storage cycles for each instruction. It takes the processor's cycle log for itself.
class DataFlowTrace final : public Trace {
public:
    DataFlowTrace(Machine& machine, std::ostream& out, const SourceMap& source, Charset charset);
    ~DataFlowTrace() override { cpu_.log_cycles(nullptr); }

private:
    void prepare() override { cpu_.log_cycles(&cycles_); }
    std::string entry(const Traced& instruction, const Machine& machine) override;

    Processor& cpu_;
    Charset charset_;
    CycleLog cycles_;
};

}  // namespace ispra::simulator
