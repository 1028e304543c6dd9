#include "simulator/debugger/commands/debugger.hpp"

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/debugger/commands/commands.hpp"

namespace ispra::simulator::debugger {
namespace {

/// The line, with a caret under the column, unless it is too long for that to help.
std::string excerpt(std::string_view line, int column) {
    constexpr std::size_t longest = 200;
    if (column == 0 || line.size() > longest) return {};
    std::string spaced(line);
    std::ranges::replace(spaced, '\t', ' ');
    const std::size_t indent = printable(spaced.substr(0, column - 1)).size();
    return fmt::format("\n    {}\n    {:{}}^", printable(spaced), "", indent);
}

}  // namespace

Debugger::Debugger(std::unique_ptr<Target> target, const SourceMap& source, DebuggerOptions options)
    : context_(std::make_unique<CommandContext>(std::move(target), source, std::move(options))) {}

Debugger::~Debugger() = default;

bool Debugger::obey(std::string_view line, const Place& place) {
    Arguments arguments(line);
    if (arguments.at_end() || arguments.mark("#")) return true;
    try {
        const Command& command = read_command(arguments);
        context_->require_command(command.name);
        command.obey(*context_, arguments);
        if (context_->successor) context_ = std::exchange(context_->successor, nullptr);
        return true;
    } catch (const CommandError& error) {
        const std::string where =
            place.file.empty() ? "" : Place{place.file, place.line, error.column()}.text() + ": ";
        context_->say("{}error: {}{}", where, printable(error.what()), excerpt(line, error.column()));
        return false;
    }
}

std::string Debugger::repetition(std::string_view line) {
    Arguments arguments(line);
    const auto word = arguments.word();
    const Command* command = word ? find_command(word->text) : nullptr;
    if (command == nullptr || command->repeats == Command::Repeats::never) return {};
    return std::string(command->repeats == Command::Repeats::whole ? line : command->name);
}

std::size_t Debugger::last_word(std::string_view line) {
    const bool is_first = trim(line).find(' ') == std::string_view::npos && !line.ends_with(' ');
    return line.find_last_of(is_first ? " " : " ,=<>&|*") + 1;
}

std::vector<std::string> Debugger::completions(std::string_view line) const {
    const std::size_t start = last_word(line);
    const std::string begun = to_upper(line.substr(start));
    Arguments before(line.substr(0, start));
    const auto word = before.word();
    const Command* command = word ? find_command(word->text) : nullptr;

    std::vector<std::string> words;
    if (!word || (command != nullptr && command->name == "help")) {
        for (const Command& known : commands()) {
            if (context_->architecture().has_command(known.name)) words.emplace_back(known.name);
        }
    } else if (command != nullptr) {
        for (Arguments keywords(before.at_end() ? command->keywords : "");
             const auto keyword = keywords.word();)
            words.push_back(keyword->text);
        if (command->usage.find("PLACE") != std::string_view::npos ||
            command->usage.find("FIELD") != std::string_view::npos) {
            for (const SymbolMap::Symbol& symbol : context_->source.symbols().symbols)
                words.push_back(printable(typed_form(symbol.name)));
        }
    }
    std::erase_if(words, [&](const std::string& known) {
        return known.empty() || !to_upper(known).starts_with(begun);
    });
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
    return words;
}

bool Debugger::has_quit() const { return context_->has_quit; }

Stop Debugger::leave() { return context_->leave(); }

}  // namespace ispra::simulator::debugger
