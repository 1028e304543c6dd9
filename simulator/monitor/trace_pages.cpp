#include "simulator/monitor/trace_pages.hpp"

#include <ostream>

namespace ispra::simulator {
namespace {

constexpr std::size_t trace_rows = 50;
constexpr std::size_t trace_page_columns = 20;

}  // namespace

void TracePages::before_instruction(const Machine& machine) {
    // The 7090 put 8000 in a register for any address that it could not use.
    addresses_.push_back(is_garbled(machine.cpu.registers.i) ? machine.cpu.storage.top() + 1
                                                             : machine.cpu.registers.i);
    if (addresses_.size() == trace_rows * trace_page_columns) write_page();
}

void TracePages::write_page() {
    if (addresses_.empty()) return;
    std::string page = "\f";
    for (std::size_t row = 0; row < std::min(trace_rows, addresses_.size()); ++row) {
        for (std::size_t at = row; at < addresses_.size(); at += trace_rows)
            fmt::format_to(std::back_inserter(page), " {:05}", addresses_[at]);
        page += '\n';
    }
    listing_ << page << '\f';
    addresses_.clear();
}

}  // namespace ispra::simulator
