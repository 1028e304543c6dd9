#include "simulator/debugger/workbench.hpp"

#include <ostream>

#include "common/text/strings.hpp"
#include "simulator/machine/explanation.hpp"

namespace ispra::simulator::debugger {

Workbench::Workbench(Machine& debugged, const SourceMap& its_source, Surroundings given)
    : machine(debugged), source(its_source), surroundings(std::move(given)) {
    if (!surroundings.load) surroundings.load = [this] { return machine.load_cards(); };
    if (!surroundings.explain)
        surroundings.explain = [this](const Stop& stop) { return explain(machine, stop, source); };
    if (!surroundings.is_interrupted) surroundings.is_interrupted = [] { return false; };
}

Journal& Workbench::loaded() {
    if (!journal)
        throw CommandError(0, "nothing is loaded yet; 'start' loads the program and stops before it");
    return *journal;
}

void Workbench::forget_ahead() {
    if (!journal || journal->ahead() == 0) return;
    say("Forgetting the {} recorded after this point.", counted(journal->ahead(), "step"));
    if (journal->devices_used_ahead())
        say("The devices do not go back: cards, paper and tapes stay where those steps left them.");
    journal->forget_ahead();
    latest_stop.reset();
}

void Workbench::say_position() {
    const State& now = loaded().now();
    say("=> {}", display.statement(cpu.storage, now.next(), now.loading));
    list_from.reset();
}

void Workbench::write(std::string_view lines) const { *surroundings.replies << lines; }

}  // namespace ispra::simulator::debugger
