#include "assembler/command/settings.hpp"

#include <algorithm>
#include <filesystem>

#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler_command {
namespace {

using assembler::WarningLevels;
using program::CommandLine;
using program::UsageError;

assembler::Warning warning_named(std::string_view name) {
    NearestWord nearest(name);
    for (std::size_t at = 0; at < assembler::warning_names.size(); ++at) {
        if (assembler::warning_names[at] == name) return static_cast<assembler::Warning>(at);
        nearest.offer(assembler::warning_names[at]);
    }
    throw UsageError(fmt::format("there is no warning named '{}'{}", name,
                                 nearest.word() ? fmt::format("; did you mean '{}'?", *nearest.word()) : ""));
}

/// Later options override earlier ones, except that -Werror leaves alone what is switched off.
WarningLevels warning_levels(const std::vector<std::string>& requests) {
    using Level = WarningLevels::Level;
    WarningLevels levels;
    for (const std::string_view request : requests) {
        if (request == "all" || request == "none" || request == "error") {
            for (const std::string_view name : assembler::warning_names) {
                Level& level = levels[warning_named(name)];
                if (request == "none") level = Level::off;
                if (request == "all" && level == Level::off) level = Level::shown;
                if (request == "error" && level == Level::shown) level = Level::error;
            }
        } else if (request.starts_with("no-error=")) {
            levels[warning_named(request.substr(request.find('=') + 1))] = Level::shown;
        } else if (request.starts_with("error=")) {
            levels[warning_named(request.substr(request.find('=') + 1))] = Level::error;
        } else if (request.starts_with("no-")) {
            levels[warning_named(request.substr(3))] = Level::off;
        } else {
            levels[warning_named(request)] = Level::shown;
        }
    }
    return levels;
}

std::string default_deck(const std::string& source) {
    return source == "-"
               ? source
               : std::filesystem::path(without_gzip_suffix(source)).replace_extension(".cd").string();
}

/// The options that choose a task, in the order of Task.
constexpr std::array task_options = {"", "format", "explain", "lsp"};

std::string_view option_of(Task task) { return task_options.at(static_cast<std::size_t>(task)); }

Task read_task(const CommandLine& line) {
    Task task = Task::assemble;
    for (std::size_t at = 1; at < task_options.size(); ++at) {
        if (!line.has(task_options[at])) continue;
        if (task != Task::assemble)
            throw UsageError(fmt::format("--{} cannot go with --{}", task_options[at], option_of(task)));
        task = static_cast<Task>(at);
    }
    if (line.has("in-place") && task != Task::format) throw UsageError("--in-place goes with --format");
    for (const char* output : {"output", "listing", "tape", "symbols", "field-deck"}) {
        if (task != Task::assemble && line.has(output))
            throw UsageError(
                fmt::format("--{} assembles nothing, so --{} cannot go with it", option_of(task), output));
    }
    return task;
}

void read_operands(const CommandLine& line, Settings& settings) {
    if (settings.task > Task::format) {
        if (!line.operands().empty())
            throw UsageError(fmt::format("--{} takes no source", option_of(settings.task)));
        settings.topic = line.value("explain").value_or("");
        return;
    }
    if (line.operands().empty()) throw UsageError("no source is given");
    if (line.operands().size() > 1) {
        throw UsageError(fmt::format("only one source can be {} at a time",
                                     settings.task == Task::format ? "formatted" : "assembled"));
    }
    settings.source = line.operands()[0];
    settings.in_place = line.has("in-place");
    if (settings.in_place && settings.source == "-")
        throw UsageError("--in-place needs a file, and not standard input");
}

void read_page_length(const CommandLine& line, assembler::Options& options) {
    constexpr int heading_lines = 4;
    constexpr int longest_page = 1'000'000;
    const auto lines = line.number("page-length");
    if (!lines) return;
    if (*lines <= heading_lines || *lines > longest_page)
        throw UsageError(
            fmt::format("-p takes a number of lines from {} to {}", heading_lines + 1, longest_page));
    options.page_lines = static_cast<int>(*lines) - heading_lines;
}

}  // namespace

Settings read_settings(const CommandLine& line, MachineType machine) {
    Settings settings;
    settings.task = read_task(line);
    read_operands(line, settings);
    settings.macros = {settings.source, line.values("include"), line.values("macro-extension")};
    for (const std::string& folder : settings.macros.folders) {
        if (std::error_code error; !std::filesystem::is_directory(folder, error))
            throw InputError({folder}, "there is no such folder");
    }
    settings.deck = line.value("output").value_or(default_deck(settings.source));
    settings.deck_is_named = line.has("output");
    settings.listing = line.value("listing");
    settings.tape = line.value("tape");
    settings.symbols = line.value("symbols");
    settings.json_diagnostics = line.choice("diagnostics", {"text", "json"}) == 1U;
    settings.colour =
        static_cast<program::Colour>(line.choice("color", {"auto", "always", "never"}).value_or(0));

    assembler::Options& options = settings.options;
    options.machine = machine;
    options.any_layout = true;
    options.strict = line.has("strict");
    options.warnings = warning_levels(line.values("warn"));
    options.symbol_map = settings.symbols.has_value();
    options.listing = settings.listing.has_value();
    options.list_cards = line.has("interleave");
    read_page_length(line, options);
    options.share_long_literals = line.has("share-literals");
    options.charset = line.input_charset();
    options.listing_charset = settings.output_charset = line.output_charset();
    return settings;
}

}  // namespace ispra::assembler_command
