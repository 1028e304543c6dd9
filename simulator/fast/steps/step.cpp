#include "simulator/fast/steps/step.hpp"

namespace ispra::simulator::fast {

Context::Context(const Processor& cpu, Vectors host_vectors)
    : addresses(cpu.model().rules ? &address_of_digits : &address_in_field),
      claims(cpu.storage, *addresses),
      vectors(host_vectors),
      rules(cpu.model().rules.get()),
      address_limit(rules != nullptr ? cpu.storage.size() : address_space),
      reads_any_address(rules == nullptr && cpu.has(Feature::indexing)) {
    entries.fill(&no_block);
}

}  // namespace ispra::simulator::fast
