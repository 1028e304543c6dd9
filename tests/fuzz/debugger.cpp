// Any text as debugger commands. None may crash it, and its record must lead back to where it left off.

#include "simulator/debugger/commands/debugger.hpp"

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "assembler/assemble.hpp"
#include "simulator/debugger/ibm1401/target.hpp"

using namespace ispra;
using namespace ispra::simulator;

namespace {

constexpr const char* program = R"(
               ORG  333
     START     SW   1
     LOOP      R
               S    5,SUM
               B    SHOW
               BLC  DONE
               B    LOOP
     SHOW      SBR  EXIT+3
               MCS  SUM,220+X1
               W
     EXIT      B    0
     DONE      H    START
     SUM       DCW  +000500
     NAME      DCW  @TEXT@
     TABLE     DA   2X10,X1
     KEY            1,4
               END  START
)";

/// The program, or the same after an edit that moves its lines and takes a label away.
const assembler::Assembly& assembly(bool is_edited) {
    const auto assembled = [](std::string text) {
        return assembler::assemble(
            {"fuzz.s", std::move(text)},
            {.default_storage_size = storage_sizes.front(), .loader = Loader::one_card});
    };
    const auto edited = [](std::string text) {
        text.insert(text.find("     LOOP"), "               NOP\n");
        return text.replace(text.find("NAME"), 4, "WORD");
    };
    static const assembler::Assembly first = assembled(program);
    static const assembler::Assembly second = assembled(edited(program));
    return is_edited ? second : first;
}

/// A machine with the program and its data in the hopper.
struct Loaded {
    Loaded(const assembler::Assembly& assembled, bool has_map, std::ostream& paper)
        : source(has_map ? SourceMap(assembled.symbols) : SourceMap()) {
        auto cards = std::make_unique<CardStack>(assembled.deck);
        for (const char* card : {"00123", "00900", "0000J"}) cards->add({card, Charset::pierce_a, {}});
        machine.devices.reader.load(std::move(cards));
        machine.devices.printer.load_paper(&paper);
    }

    Machine machine{{.storage_size = storage_sizes.front()}};
    SourceMap source;
};

bool is_safe_at_a_terminal(char byte) { return byte == '\n' || static_cast<unsigned char>(byte) >= ' '; }

void require(bool holds) {
    if (!holds) std::abort();
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    require(assembly(false).succeeded() && assembly(true).succeeded());
    const bool has_map = size % 4 != 0;
    std::ostringstream paper;
    auto current = std::make_unique<Loaded>(assembly(false), has_map, paper);
    std::unique_ptr<Loaded> replaced;
    bool is_edited = false;

    std::ostringstream replies;
    debugger::DebuggerOptions options{.replies = &replies, .instruction_limit = 300};
    options.reload = [&](debugger::RunControl&) {
        is_edited = !is_edited;
        replaced = std::exchange(current, std::make_unique<Loaded>(assembly(is_edited), has_map, paper));
        return debugger::Reloaded{debugger::debugger_target(current->machine), current->source, options};
    };
    debugger::Debugger debugger(current->machine, current->source, options);
    std::istringstream script(std::string(data, data + size));
    for (std::string line; std::getline(script, line);) {
        debugger.completions(line);
        debugger.obey(line, {"script", 1});
    }
    require(std::ranges::all_of(replies.str(), is_safe_at_a_terminal));

    if (!debugger.obey("info record")) return 0;
    debugger.leave();
    const Machine& machine = current->machine;
    const Storage storage = machine.cpu.storage;
    const Registers registers = machine.cpu.registers;
    const std::string printed = paper.str();
    debugger.obey("delete");
    debugger.obey("reverse-continue");
    debugger.obey("reverse-continue");
    debugger.leave();
    require(machine.cpu.storage == storage && machine.cpu.registers == registers && paper.str() == printed);
    return 0;
}
