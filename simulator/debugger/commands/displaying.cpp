// The commands for what is shown at every stop.

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {

void command::display(CommandContext& context, Arguments& arguments) {
    if (arguments.at_end()) {
        if (!context.journal || context.displays().empty()) return list_displays(context, arguments);
        return context.say_displays();
    }
    const Displayed& displayed = context.add_display(arguments);
    if (context.journal) return context.say_display(displayed);
    context.say("Display {} shows {}.", displayed.number, printable(to_upper(displayed.typed)));
}

void command::undisplay(CommandContext& context, Arguments& arguments) {
    const std::vector<Displayed>& displays = context.displays();
    std::vector<int> numbers;
    if (arguments.at_end()) {
        for (const Displayed& displayed : displays) numbers.push_back(displayed.number);
    }
    for (; !arguments.at_end(); arguments.mark(",")) {
        const int column = arguments.column();
        const auto number = arguments.count();
        if (!number) arguments.expected("the number of a display");
        const auto found = std::ranges::find(displays, *number, &Displayed::number);
        if (found == displays.end())
            throw CommandError(column,
                               fmt::format("there is no display {}; 'info display' lists them", *number));
        numbers.push_back(found->number);
    }
    for (const int number : numbers) context.remove_display(number);
}

void command::list_displays(CommandContext& context, Arguments& arguments) {
    arguments.finish();
    if (context.displays().empty()) context.say("No displays.");
    for (const Displayed& displayed : context.displays())
        context.say("Display {} shows {}.", displayed.number, printable(to_upper(displayed.typed)));
}

}  // namespace ispra::simulator::debugger
