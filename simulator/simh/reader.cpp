#include "simulator/simh/reader.hpp"

#include <algorithm>
#include <array>
#include <istream>
#include <limits>

#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/simh/settings.hpp"
#include "simulator/simh/state_commands.hpp"

namespace ispra::simulator::simh {
namespace {

constexpr std::size_t most_arguments = 9;

/// SimH's commands in its own order, for an abbreviation stands for the first that it fits.
constexpr auto verbs = std::to_array<std::string_view>(
    {"RESET",    "EXAMINE",  "IEXAMINE", "DEPOSIT", "IDEPOSIT", "EVALUATE", "RUN",    "GO",
     "STEP",     "CONTINUE", "BOOT",     "BREAK",   "NOBREAK",  "ATTACH",   "DETACH", "ASSIGN",
     "DEASSIGN", "SAVE",     "RESTORE",  "GET",     "LOAD",     "DUMP",     "EXIT",   "QUIT",
     "BYE",      "SET",      "SHOW",     "DO",      "ECHO",     "ASSERT",   "HELP"});

std::string with_arguments(std::string_view line, std::span<const std::string> arguments,
                           const Place& place) {
    std::string filled;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char next = at + 1 < line.size() ? line[at + 1] : '\0';
        if (line[at] == '\\' && (next == '\\' || next == '%')) {
            filled += line[++at];
        } else if (line[at] == '%' && next >= '0' && next <= '9') {
            const auto number = static_cast<std::size_t>(line[++at] - '0');
            if (number < arguments.size()) filled += arguments[number];
        } else {
            filled += line[at];
        }
        if (filled.size() > longest_script_line)
            throw InputError(place, "a command has at most " + counted(longest_script_line, "character"));
    }
    return filled;
}

[[noreturn]] void refuse_verb(const Words& words, const std::string& verb) {
    if (verb.starts_with('!'))
        words.refuse("SimH's ! runs another program, which a command file may not do here");
    if (verb == "DELETE" || verb == "RM") {
        words.refuse(
            "a SimH command file may not delete files here; leave this out, for attaching a printer or "
            "punch file replaces the old one");
    }
    words.refuse(
        fmt::format("{} is not among the SimH commands that are carried out here: attach, boot, break, "
                    "continue, deposit, detach, do, echo, examine, go, load, nobreak, quit, reset, run "
                    "and set",
                    verb));
}

Commands read_attach(Words& words) {
    constexpr std::string_view switches = "aefnqr";
    words.take_switches(switches);
    const UnitName unit = words.unit();
    if (unit.device == Device::cpu || unit.device == Device::inq)
        words.refuse(unit.text() + " takes no file");
    const Words at_unit = words;
    words.take_switches(switches);
    if (words.has_switch('r') && unit.writes_text()) at_unit.refuse(unit.text() + " cannot be read-only");
    if (words.has_switch('a') && !unit.writes_text()) at_unit.refuse("-a is for the printer and the punch");
    if (words.has_switch('f') && unit.device != Device::mt) at_unit.refuse("-f is for tapes");
    if (words.has_switch('n') && (unit.device == Device::cdr || words.has_switch('r')))
        at_unit.refuse("-n would empty a file that is only to be read");

    Commands commands;
    if (words.has_switch('f'))
        commands.push_back({words.place(), SetTapeFormat{unit, read_tape_format(words)}});
    Attach attach{unit, words.path()};
    if (words.has_switch('a')) attach.old_file = OldFile::appended_to;
    if (words.has_switch('n')) attach.old_file = OldFile::emptied;
    if (words.has_switch('r')) attach.old_file = OldFile::read_only;
    attach.must_exist = words.has_switch('e') || words.has_switch('r') || unit.device == Device::cdr;
    commands.push_back({words.place(), std::move(attach)});
    return commands;
}

bool take_all(Words& words) { return Words(words).word() == "ALL" && !words.word().empty(); }

Reset read_reset(Words& words) {
    words.take_switches("p");
    if (words.at_end() || take_all(words)) return {};
    const auto unit = words.device();
    if (!unit) words.refuse("expected ALL or a device: cpu, cdr, cdp, stkr, lpt, inq, mt or dp");
    return {unit->device};
}

Boot read_boot(Words& words) {
    words.take_switches("nq");
    const UnitName unit = words.unit();
    if (unit.device != Device::cdr && unit.device != Device::mt)
        words.refuse("only cdr and the tapes can boot");
    words.take_switches("nq");
    return {unit, !words.has_switch('n')};
}

Go read_go(Words& words) {
    words.take_switches("q");
    if (words.at_end()) return {};
    return {Address(words.number("an address", address_space - 1))};
}

/// A count in square brackets may follow each range.
std::vector<Break> read_break_places(Words& words) {
    words.take_switches("e");
    if (words.at_end()) return {Break()};
    std::vector<Break> places;
    do {
        places.emplace_back().range = words.range();
        if (!words.take_joined('[')) continue;
        places.back().count = words.number("a count", std::numeric_limits<int>::max(), 10, "]");
        if (!words.take(']')) words.refuse("a ']' is missing here");
    } while (words.take(','));
    words.require_end();
    return places;
}

class ScriptReader {
public:
    ScriptReader(Folder& folder, bool old_conversions) : folder_(folder), old_conversions_(old_conversions) {}

    Script read(std::span<const std::string> arguments) && {
        if (arguments.size() > most_arguments + 1)
            throw InputError({arguments.front()}, "a SimH command file takes at most 9 arguments");
        read_file(arguments, false, script_.commands);
        return std::move(script_);
    }

private:
    static bool has_quit(const Commands& commands) {
        return !commands.empty() && std::holds_alternative<Quit>(commands.back().what);
    }

    void read_file(std::span<const std::string> arguments, bool echoes, Commands& commands) {
        const std::string& path = arguments.front();
        const auto stream = folder_.open_text(path);
        if (std::ranges::find(script_.files, path) == script_.files.end()) script_.files.push_back(path);
        LineReader lines(*stream, path);
        ++depth_;
        while (!has_quit(commands)) {
            const auto line = lines.next();
            if (!line) break;
            if (++lines_read_ > most_script_lines) refuse_length(lines.place(1));
            const char first = Words(*line, {}).peek();
            if (first == ';' || first == '#') continue;
            const std::string text = with_arguments(*line, arguments, lines.place(1));
            Words words(text, lines.place(1));
            if (words.at_end()) continue;
            if (echoes) add(commands, {{words.place(), Echo{"do> " + std::string(Words(words).rest())}}});
            read_command(words, commands);
        }
        --depth_;
    }

    void read_command(Words& words, Commands& commands) {
        std::string verb = words.word();
        const auto known = std::ranges::find_if(verbs, [&](auto name) { return abbreviates(verb, name); });
        if (known != verbs.end()) verb = *known;
        const Place place = words.place();
        const Notify notify = [this](const Notice& notice) { folder_.notify(notice); };

        if (verb == "DO") return read_do(words, commands);
        if (verb == "BREAK") return read_break(words, commands);
        if (verb == "ECHO") return add(commands, {{place, Echo{std::string(words.rest())}}});
        if (verb == "SET") return add(commands, read_settings(words));
        if (verb == "ATTACH") return add(commands, read_attach(words));
        if (verb == "EXAMINE") return add(commands, read_examine(words));
        if (verb == "DEPOSIT") {
            return add(commands,
                       read_deposit(words, old_conversions_ ? Charset::simh_old : Charset::pierce_a, notify));
        }
        add(commands, read_short_command(verb, words));
        words.require_end();
    }

    static Commands read_short_command(const std::string& verb, Words& words) {
        const Place place = words.place();
        if (verb == "EXIT" || verb == "QUIT" || verb == "BYE") return {{place, Quit{}}};
        if (verb == "RESET") return {{place, read_reset(words)}};
        if (verb == "BOOT") return {{place, Reset{}}, {place, read_boot(words)}};
        if (verb == "RUN") return {{place, Reset{}}, {place, read_go(words)}};
        if (verb == "GO") return {{place, read_go(words)}};
        if (verb == "CONTINUE") return {{place, Go{}}};
        if (verb == "DETACH") return {{place, take_all(words) ? Detach() : Detach{words.unit()}}};
        if (verb == "LOAD") {
            words.take_switches("");
            std::string path = words.path();
            return {{words.place(), LoadCarriageTape{std::move(path)}}};
        }
        if (verb != "NOBREAK") refuse_verb(words, verb);
        Commands commands;
        for (const Break& where : read_break_places(words)) commands.push_back({place, NoBreak{where.range}});
        return commands;
    }

    void read_do(Words& words, Commands& commands) {
        words.take_switches("eqv");
        if (words.at_end()) words.refuse("the name of a command file is missing here");
        const Words at_file = words;
        std::vector<std::string> arguments;
        while (!words.at_end()) arguments.push_back(words.argument());
        if (arguments.size() > most_arguments + 1) at_file.refuse("a command file takes at most 9 arguments");
        if (depth_ == most_nested_files)
            at_file.refuse(fmt::format("command files may call each other only {} deep", most_nested_files));
        if (!folder_.exists(arguments.front())) at_file.refuse("there is no file " + arguments.front());
        read_file(arguments, words.has_switch('v'), commands);
    }

    void read_break(Words& words, Commands& commands) {
        const Place place = words.place();
        std::vector<Break> places = read_break_places(words);
        const std::size_t made_before = commands_made_;
        Commands actions;
        while (words.take(';')) {
            const std::string_view text = words.rest(';');
            if (Words action(text, words.place()); !action.at_end()) read_command(action, actions);
        }
        commands_made_ += (commands_made_ - made_before) * (places.size() - 1);  // each place has a copy
        for (Break& where : places) {
            if (commands_made_ > most_script_lines) refuse_length(place);
            where.actions = actions;
            add(commands, {{place, std::move(where)}});
        }
    }

    void add(Commands& commands, Commands more) {
        for (Command& command : more) {
            if (++commands_made_ > most_script_lines) refuse_length(command.place);
            if (const auto* set = std::get_if<SetFlag>(&command.what)) {
                if (set->flag == SetFlag::Flag::old_conversions) old_conversions_ = set->on;
                if (set->flag == SetFlag::Flag::locked && !set->on) script_.unlocks_tapes = true;
            }
            commands.push_back(std::move(command));
        }
    }

    [[noreturn]] static void refuse_length(const Place& place) {
        throw InputError(place, "with all that it calls, a command file has at most " +
                                    counted(most_script_lines, "line") + " and as many commands");
    }

    Folder& folder_;
    Script script_;
    bool old_conversions_;
    int depth_ = 0;
    std::size_t lines_read_ = 0;
    std::size_t commands_made_ = 0;
};

}  // namespace

Script read_script(std::span<const std::string> arguments, Folder& folder, bool old_conversions) {
    return ScriptReader(folder, old_conversions).read(arguments);
}

}  // namespace ispra::simulator::simh
