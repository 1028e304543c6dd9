#include "common/reference/reference.hpp"
#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

/// Shown for each command whose name or usage holds the word. `{}` is the number of index registers.
struct Topic {
    std::string_view word;
    std::string_view text;
};

constexpr auto topics = std::to_array<Topic>({
    {"PLACE", "A PLACE is a label (LOOP, LOOP+7), a decimal address (500) or a source line (:12)."},
    {"FIELD",
     "A FIELD is a label, an address or X1 to X{}, and runs back to its word mark; or it is a\n"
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
    {"finish",
     "A subroutine starts with an SBR that stores the return address. Repeat it to leave the next."},
    {"who",
     "With 'wordmark' before the FIELD, only a change of word mark counts. Storing what is there\n"
     "already is no change. The machine stays where it is."},
    {"display", "'display' alone shows them all, and 'info display' lists their numbers."},
    {"reload",
     "The files are read again, and the cards and tapes go back to their beginnings. What was\n"
     "printed and punched is kept. If a source has errors, the old program stays in place."},
});

std::string synopsis(const Command& command) {
    return std::string(trim_right(fmt::format("{} {}", command.name, command.usage)));
}

void describe(CommandContext& context, const Command& command) {
    context.say("{}: {}", synopsis(command), command.summary);
    if (!command.aliases.empty()) context.say("Also: {}", command.aliases);
    for (const Topic& topic : topics) {
        if (synopsis(command).find(topic.word) != std::string::npos)
            context.say(fmt::runtime(topic.text), context.architecture().index_registers());
    }
}

/// A command keeps its word. Capitals also ask for the instruction of that name, as with B or MCE.
void describe_word(CommandContext& context, Arguments& arguments) {
    const Token word = Arguments(arguments).rest();
    const reference::Book& book = context.architecture().book();
    const auto topic = reference::find(book, word.text);
    const auto lowered = Arguments(arguments).word();
    const bool is_command = lowered && find_command(lowered->text) != nullptr;
    if (topic && !is_command) return context.write(reference::plain_text(*topic));
    if (!is_command) {
        if (to_upper(word.text) == "INSTRUCTIONS") return context.write(reference::contents_text(book));
        const auto names = reference::suggestions(book, word.text);
        if (!names.empty() && word.text == to_upper(word.text)) {
            throw CommandError(word.column,
                               fmt::format("there is no command or instruction '{:.40}'; did you mean {}?",
                                           word.text, fmt::join(names, " or ")));
        }
    }
    const Command& command = read_command(arguments);
    arguments.finish();
    context.require_command(command.name);
    describe(context, command);
    if (topic && word.text == to_upper(word.text)) context.write('\n' + reference::plain_text(*topic));
}

}  // namespace

void command::help(CommandContext& context, Arguments& arguments) {
    if (!arguments.at_end()) return describe_word(context, arguments);
    for (const Command& command : commands()) {
        if (!context.architecture().has_command(command.name)) continue;
        const std::string_view alias = command.aliases.substr(0, command.aliases.find(' '));
        context.say("{:<6}{:<26}{}", alias, synopsis(command), command.summary);
    }
    context.say("\n{}", topics.front().text);
    context.say("'help MCE' describes that instruction, and 'help instructions' lists them all.");
}

}  // namespace ispra::simulator::debugger
