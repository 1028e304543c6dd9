#pragma once

#include <iosfwd>

#include "simulator/ibm1410/explaining/explanation.hpp"
#include "simulator/ibm1410/explaining/loading.hpp"
#include "simulator/tracing/trace_row.hpp"

namespace ispra::ibm1410 {

/// A heading, and then a line for each use that one instruction made of storage.
std::string access_table(const AccessLog& accesses, Charset charset);

/// Writes each instruction as it is carried out, and each interrupt. Where there is a source, its loader is
/// left out.
class Trace : public Observer {
public:
    void before_instruction(const Machine& machine) final;
    void after_instruction(const Machine& machine, const std::optional<Stop>& stop) final;

protected:
    Trace(Machine& machine, std::ostream& out, const SourceMap& source);

    /// Called before each instruction that will get an entry.
    virtual void prepare() {}

    /// `status` names the channel's indicators that the instruction has turned on.
    virtual std::string entry(const simulator::TraceRow& row, const std::string& status) = 0;

private:
    std::ostream& out_;
    const SourceMap& source_;
    Loading loading_;
    std::optional<simulator::TraceRow>
        row_;  ///< begun beforehand, since an instruction may store into itself
    Counts counts_before_;
    std::array<ChannelState, 2> channels_before_;
};

/// A line for each instruction.
class InstructionTrace final : public Trace {
public:
    InstructionTrace(Machine& machine, std::ostream& out, const SourceMap& source)
        : Trace(machine, out, source) {}

private:
    std::string entry(const simulator::TraceRow& row, const std::string& status) override;

    bool has_heading_ = false;
};

/// For each instruction, a table of the positions that it uses. It takes the processor's log for itself.
class StorageTrace final : public Trace {
public:
    StorageTrace(Machine& machine, std::ostream& out, const SourceMap& source, Charset charset)
        : Trace(machine, out, source), cpu_(machine.cpu), charset_(charset) {}
    ~StorageTrace() override { cpu_.log_accesses(nullptr); }

private:
    void prepare() override { cpu_.log_accesses(&accesses_); }
    std::string entry(const simulator::TraceRow& row, const std::string& status) override;

    Processor& cpu_;
    Charset charset_;
    AccessLog accesses_;
};

}  // namespace ispra::ibm1410
