#include "common/text/errors.hpp"
#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

using Medium = MountRequest::Medium;

/// The words are those of the simulators' options.
struct MountWord {
    std::string_view word;
    Medium medium;
    Protection protection;
    bool has_file = true;
};

constexpr auto mount_words = std::to_array<MountWord>({
    {"cards", Medium::cards, Protection::read_only},
    {"tape", Medium::tape, Protection::read_only},
    {"write-tape", Medium::tape, Protection::writable},
    {"scratch-tape", Medium::tape, Protection::writable, false},
    {"disk", Medium::disk, Protection::read_only},
    {"write-disk", Medium::disk, Protection::writable},
    {"scratch-disk", Medium::disk, Protection::writable, false},
});

const MountWord& read_mount_word(Arguments& arguments) {
    for (const MountWord& known : mount_words) {
        if (arguments.keyword(known.word)) return known;
    }
    arguments.expected("cards, tape, write-tape, scratch-tape, disk, write-disk or scratch-disk");
}

int read_unit(Arguments& arguments, Medium medium, const Architecture& architecture) {
    Arguments before = arguments;
    const auto unit = arguments.count();
    arguments.mark("=");
    std::vector<std::string> choices;
    for (const auto [first, last] :
         architecture.unit_numbers(medium == Medium::tape ? Unit::Kind::tape : Unit::Kind::disk)) {
        if (unit && *unit >= first && *unit <= last) return static_cast<int>(*unit);
        choices.push_back(fmt::format("from {} to {}", first, last));
    }
    before.expected(fmt::format("a unit {}", fmt::join(choices, ", or ")));
}

}  // namespace

void command::mount(CommandContext& context, Arguments& arguments) {
    const MountWord& known = read_mount_word(arguments);
    const int unit =
        known.medium == Medium::cards ? 0 : read_unit(arguments, known.medium, context.architecture());
    if (!known.has_file) arguments.finish();
    if (known.has_file && arguments.at_end()) arguments.expected("a file");
    const Token path = arguments.rest();

    if (!context.options.mount) throw CommandError(0, "there are no files to mount here");
    try {
        context.options.mount({known.medium, unit, path.text, known.protection});
    } catch (const InputError& error) {
        throw CommandError(path.column, error.cause());
    } catch (const std::runtime_error& refusal) {
        throw CommandError(path.column, refusal.what());
    }
    if (known.medium == Medium::cards) return context.say("{} is in the hopper.", printable(path.text));
    context.say("{} {} is ready{}.", known.medium == Medium::tape ? "Tape" : "Disk", unit,
                known.protection == Protection::read_only ? ", read-only" : "");
    if (context.journal && context.journal->ahead() > 0)
        context.say("The program will not see it until it has replayed the {} ahead.",
                    counted(context.journal->ahead(), "step"));
}

}  // namespace ispra::simulator::debugger
