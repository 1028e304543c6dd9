#pragma once

#include "common/machine/machine_type.hpp"
#include "simulator/machine/progress.hpp"
#include "simulator/processor/stop.hpp"

namespace ispra::simulator {

/// What the report of either machine tells. An address is empty if its register holds none.
struct ReportFields {
    MachineType machine;
    const Stop& stop;
    std::optional<Address> at;
    std::optional<Address> i;
    std::optional<Address> a;
    std::optional<Address> b;
    Progress progress;
    std::optional<std::int64_t> cycles = std::nullopt;
    std::string_view findings = {};  ///< as JSON
};

std::string report_json(const ReportFields& fields);

}  // namespace ispra::simulator
