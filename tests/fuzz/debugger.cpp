// Any text as debugger commands. None may crash it, and its record must lead back to where it left off.

#include "simulator/debugger/commands/debugger.hpp"

#include <algorithm>
#include <cstdlib>
#include <sstream>

#include "assembler/assemble.hpp"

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

const assembler::Assembly& assembly() {
    static const assembler::Assembly assembled = assembler::assemble(
        {"fuzz.s", program}, {.default_storage_size = storage_sizes.front(), .loader = Loader::one_card});
    return assembled;
}

bool is_safe_at_a_terminal(char byte) { return byte == '\n' || static_cast<unsigned char>(byte) >= ' '; }

void require(bool holds) {
    if (!holds) std::abort();
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    require(assembly().succeeded());
    Machine machine({.storage_size = storage_sizes.front()});
    auto cards = std::make_unique<CardStack>(assembly().deck);
    for (const char* card : {"00123", "00900", "0000J"}) cards->add({card, Charset::pierce_a, {}});
    machine.devices.reader.load(std::move(cards));
    std::ostringstream paper;
    machine.devices.printer.load_paper(&paper);

    std::ostringstream replies;
    const SourceMap source = size % 4 == 0 ? SourceMap() : SourceMap(assembly().symbols);
    debugger::Debugger debugger(machine, source, {.replies = &replies, .instruction_limit = 300});
    std::istringstream script(std::string(data, data + size));
    for (std::string line; std::getline(script, line);) {
        debugger.completions(line);
        debugger.obey(line, {"script", 1});
    }
    require(std::ranges::all_of(replies.str(), is_safe_at_a_terminal));

    if (!debugger.obey("info record")) return 0;
    debugger.leave();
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
