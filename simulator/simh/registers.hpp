#pragma once

#include <map>

#include "simulator/processor/processor.hpp"
#include "simulator/simh/commands.hpp"

namespace ispra::simulator::simh {

struct RegisterFacts {
    std::string_view name;
    int most = 1;
    int radix = 8;
};

RegisterFacts facts(Register name);
std::optional<Register> register_named(std::string_view capitals);

/// The processor's state under SimH's names.
class NamedRegisters {
public:
    explicit NamedRegisters(Processor& cpu) : cpu_(cpu) {}

    int get(Register name) const;
    void set(Register name, int value);

    /// As `examine` shows it.
    std::string line(Register name, int radix) const;

private:
    Processor& cpu_;
    /// These steer SimH itself, so here they only keep their values.
    std::map<Register, int> idle_ = {{Register::prchk, 0}, {Register::wru, 5}};
};

}  // namespace ispra::simulator::simh
