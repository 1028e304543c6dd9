// Any bytes as a job, and as a carriage tape: each is used or refused, and a job that starts gets its dump.

#include <cstdlib>
#include <sstream>

#include "common/cards/deck_reader.hpp"
#include "simulator/cetis/cetis.hpp"
#include "simulator/monitor/monitor.hpp"

using namespace ispra;
using namespace ispra::simulator;

namespace {

void ignore_notice(const Notice& /*notice*/) {}

void run_job(const std::string& text) {
    std::istringstream in(text);
    DeckReader reader(in, "job", std::nullopt, ignore_notice);
    auto cards = std::make_unique<CardStack>();
    while (auto line = reader.next()) cards->add(std::move(*line));
    const ControlCard control = read_control_card(*cards, "job", ignore_notice);

    const CetisOptions options{control.strict_addresses, control.compile_and_go};
    Machine machine(cetis_model(options));
    equip_cetis(machine, options);
    for (int unit = 1; unit <= tape_unit_count; ++unit) {
        if (control.names_tape(unit))
            machine.devices.tape(unit).mount(TapeImage(std::make_shared<MemoryMedium>()),
                                             Protection::writable);
    }
    std::ostringstream listing;
    Monitor monitor(
        machine, control,
        {&listing, [](std::string_view) {}, Charset::pierce_a, [](const Stop&) { return true; }, 1000});
    monitor.run(
        std::make_unique<JobCards>(std::move(cards), JobCards::Conventions{control.compile_and_go, true}));
    if (listing.str().find("\nIREG ") == std::string::npos) std::abort();
}

void read_carriage_tape(const std::string& text) {
    std::istringstream in(text);
    const int length = CarriageTape::read(in, "tape").length();
    if (length < 1 || length > CarriageTape::most_lines) std::abort();
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    for (const auto use : {run_job, read_carriage_tape}) {
        try {
            use(std::string(data, data + size));
        } catch (const InputError&) {
            // A clear refusal.
        }
    }
    return 0;
}
