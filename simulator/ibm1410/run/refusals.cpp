#include "simulator/ibm1410/run/refusals.hpp"

#include <algorithm>

#include "common/ibm1410/address.hpp"

namespace ispra::ibm1410 {

using simulator::RunRefused;

simulator::RunDescription fit_for_1410(simulator::RunDescription description) {
    const auto& computer = description.computer;
    if (description.job) throw RunRefused("Euratom jobs run only on the 1401");
    if (computer.model) throw RunRefused("only the 1401 has a choice of models");
    if (!computer.features.empty()) throw RunRefused("only the 1401 has features to put in or take out");
    if (description.punch_feed) throw RunRefused("a 1410 cannot read cards in the punch feed");
    if (description.checking) throw RunRefused("only a 1401's program can be checked as it runs");
    if (computer.storage_size && std::ranges::count(storage_sizes, *computer.storage_size) == 0) {
        throw RunRefused(fmt::format("a 1410 cannot have {} positions; it has one of {}",
                                     *computer.storage_size, fmt::join(storage_sizes, ", ")));
    }
    return description;
}

}  // namespace ispra::ibm1410
