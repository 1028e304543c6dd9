#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

/// Shown for each command whose name or usage holds the word.
struct Topic {
    std::string_view word;
    std::string_view text;
};

constexpr auto topics = std::to_array<Topic>({
    {"PLACE", "A PLACE is a label (LOOP, LOOP+7), a decimal address (500) or a source line (:12)."},
    {"FIELD",
     "A FIELD is a label, an address or X1 to X3, and runs back to its word mark; or it is a\n"
     "range: 201-332, or FIRST,LAST, or FIRST,LENGTH."},
    {"TEST",
     "A TEST compares a field or $I, $A or $B with a number, \"text\" or another field:\n"
     "    TOTAL == 7777        NAME < \"M\" && COUNT >= LIMIT        X1 != 0 || *500 == 1"},
    {"VALUE",
     "    set TOTAL = -12      set NAME = \"SMITH\"      set X1 = 1200      set $I = LOOP\n"
     "    set wordmark 440     set wordmark 440 off\n"
     "After going backwards, this forgets the steps that lay ahead."},
    {"watch", "With 'wordmark' before the FIELD, only a change of word mark counts."},
    {"UNIT", "A UNIT is a-register, op-register, logic or storage. It fails its check when next used."},
    {"LETTERS", "    sense B on           sense BC off           sense"},
    {"MEDIUM",
     "    mount tape 1 old.tap      mount write-tape 2 new.tap      mount scratch-tape 3\n"
     "    mount disk 0 old.dsk      mount write-disk 1 new.dsk      mount scratch-disk 2\n"
     "    mount cards more.cd"},
    {"reverse", "Going forwards again replays what happened: nothing is read, printed or punched twice."},
    {"next", "A subroutine is a branch to an SBR that stores the return address."},
});

std::string synopsis(const Command& command) {
    return std::string(trim_right(fmt::format("{} {}", command.name, command.usage)));
}

void describe(CommandContext& context, const Command& command) {
    context.say("{}: {}", synopsis(command), command.summary);
    if (!command.aliases.empty()) context.say("Also: {}", command.aliases);
    for (const Topic& topic : topics) {
        if (synopsis(command).find(topic.word) != std::string::npos) context.say("{}", topic.text);
    }
}

}  // namespace

void command::help(CommandContext& context, Arguments& arguments) {
    if (!arguments.at_end()) {
        const Command& command = read_command(arguments);
        arguments.finish();
        return describe(context, command);
    }
    for (const Command& command : commands()) {
        const std::string_view alias = command.aliases.substr(0, command.aliases.find(' '));
        context.say("{:<6}{:<26}{}", alias, synopsis(command), command.summary);
    }
    context.say("\n{}", topics.front().text);
}

}  // namespace ispra::simulator::debugger
