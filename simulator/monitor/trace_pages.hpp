#pragma once

#include <iosfwd>
#include <vector>

#include "simulator/machine/machine.hpp"

namespace ispra::simulator {

/// Lists the address of every instruction, a page of 20 columns of 50 at a time, to be read by columns.
class TracePages final : public Observer {
public:
    explicit TracePages(std::ostream& listing) : listing_(listing) {}

    void before_instruction(const Machine& machine) override;

    /// Writes the addresses that have gathered, if any.
    void write_page();

private:
    std::ostream& listing_;
    std::vector<Address> addresses_;
};

}  // namespace ispra::simulator
