#include "simulator/ibm1410/debugger/target.hpp"

#include "simulator/ibm1410/debugger/core.hpp"
#include "simulator/ibm1410/explaining/explanation.hpp"

namespace ispra::ibm1410 {
namespace {

class Target1410 final : public simulator::debugger::Target {
public:
    explicit Target1410(Machine& machine) : machine_(machine), core_(machine) {}

    simulator::debugger::Core& core() override { return core_; }

    std::unique_ptr<simulator::debugger::Core> make_spare() const override {
        return std::make_unique<Core>(machine_.cpu.storage.size());
    }

    std::optional<Stop> load() override { return machine_.load_cards(); }

    std::string explain(const Stop& stop, const simulator::SourceMap& source) const override {
        return ibm1410::explain(machine_, stop, source);
    }

    simulator::Microseconds device_time() const override {
        return machine_.devices(1).time() + machine_.devices(2).time();
    }
    std::int64_t cards_read() const override { return machine_.devices().reader.cards_read(); }
    void settle_devices() override { machine_.channels.rest(); }

private:
    Machine& machine_;
    Core core_;
};

}  // namespace

std::unique_ptr<simulator::debugger::Target> debugger_target(Machine& machine) {
    return std::make_unique<Target1410>(machine);
}

}  // namespace ispra::ibm1410
