// The commands that look at the machine.

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

void dump_all_but_blanks(CommandContext& context) {
    constexpr int row_length = 50;
    const StorageView storage = context.storage();
    for (Address first; storage.holds(first); first += row_length) {
        const Extent row{first, std::min(first + (row_length - 1), storage.top())};
        if (std::ranges::count(row.in(storage), Cell()) < row.length())
            context.write(context.display.rows(storage, row));
    }
}

void list_labels(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    if (context.source.symbols().symbols.empty()) context.say("No labels.");
    for (const SymbolMap::Symbol& symbol : context.source.symbols().symbols) {
        context.say("{:>5}{}  {}", context.architecture().position_text(symbol.address),
                    symbol.index == Index::none ? "" : fmt::format("+X{}", static_cast<int>(symbol.index)),
                    printable(typed_form(symbol.name)));
    }
}

void list_address_registers(CommandContext& context, const State& now) {
    const Architecture& architecture = context.architecture();
    std::vector<std::string> parts;
    for (const char letter : architecture.register_letters()) {
        const AddressRegister named = *register_called(std::string{'$', letter}, architecture);
        parts.push_back(fmt::format("{} {}", letter, context.source.describe(now.all_registers().*named)));
    }
    if (const auto d = architecture.d_register(now))
        parts.push_back(fmt::format("d \"{}\"", glyph(*d, context.options.shown_charset)));
    context.say("{}", fmt::join(parts, ", "));
}

void list_index_registers(CommandContext& context) {
    constexpr int most_in_line = 8;
    const int count = context.architecture().index_registers();
    for (int number = 1; number <= count; ++number) {
        const Field index = index_field(context.architecture(), number);
        context.write(fmt::format("{} {}{}", index.name, number_in(index, context.view()).text(),
                                  number == count || number % most_in_line == 0 ? "\n" : ", "));
    }
}

void describe_record(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    const Journal& journal = context.loaded();
    context.say("{} behind{}, and {} ahead to replay; {:.1f} MB.", counted(journal.behind(), "step"),
                journal.reaches_beginning() ? ", back to the LOAD key" : "", counted(journal.ahead(), "step"),
                static_cast<double>(journal.bytes()) / 1e6);
}

}  // namespace

void command::print(CommandContext& context, Arguments& arguments) {
    const std::string typed = Arguments(arguments).rest().text;
    const Operand variable = read_variable(arguments, context.names);
    arguments.finish();
    context.loaded();
    context.say_value(typed, variable);
}

void command::dump(CommandContext& context, Arguments& arguments) {
    constexpr int usual_length = 100;
    context.loaded();
    if (arguments.at_end()) return dump_all_but_blanks(context);
    const StorageView storage = context.storage();
    const Field field = context.names.read_last_field(arguments);
    const Extent extent =
        field.length > 0 ? field.declared_in(storage)
                         : Extent{field.address, std::min(field.address + (usual_length - 1), storage.top())};
    context.write(context.display.rows(storage, extent));
}

void command::registers(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    const State& now = context.loaded().now();
    list_address_registers(context, now);
    list_index_registers(context);
    std::vector<std::string> lines = context.architecture().indicator_lines(now);
    if (const Switches* switches = context.core().switches())
        lines.front() += ", " + switches_text(*switches);
    for (const std::string& line : lines) context.say("{}", line);
    context.say("{}", context.architecture().progress_text(now));
}

void command::info(CommandContext& context, Arguments& arguments) {
    constexpr auto subjects =
        std::to_array<std::pair<std::string_view, Action*>>({{"breakpoints", list_breakpoints},
                                                             {"watchpoints", list_breakpoints},
                                                             {"registers", registers},
                                                             {"record", describe_record},
                                                             {"labels", list_labels},
                                                             {"displays", list_displays}});
    Arguments after = arguments;
    const auto word = after.word();
    for (const auto& [subject, action] : subjects) {
        if (word && subject.starts_with(word->text)) return action(context, after);
    }
    arguments.expected("breakpoints, display, registers, labels or record");
}

}  // namespace ispra::simulator::debugger
