#include "assembler/asm1401/settings.hpp"

#include <algorithm>
#include <filesystem>

#include "common/program/command_line.hpp"
#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"

namespace ispra::asm1401 {
namespace {

using assembler::WarningLevels;
using program::CommandLine;
using program::Option;
using program::UsageError;

constexpr auto option_table = std::to_array<Option>({
    {"", "", "Output"},
    {"output,o", "FILE", "the deck (default: SOURCE with .cd); card images if FILE ends in .cbn"},
    {"listing,l", "FILE", "a listing with a cross-reference"},
    {"tape,t", "FILE", "a loadable tape: SIMH, or .tpc, .e11 or .p7b by its name"},
    {"symbols", "FILE", "the symbol and line map, in JSON"},
    {"loader", "NAME", "ibm (default), two-card, one-card, field-per-card or none"},
    program::output_charset_option,
    {"", "", "Source"},
    {"language", "NAME", "autocoder or sps (default: by the name and the columns)"},
    program::charset_option,
    {"include,I", "DIR", "look for macros here, after the source's own folder", Option::Use::repeated},
    {"macro-extension,m", "EXT", "try this extension on macro files, after .mac", Option::Use::repeated},
    {"strict", "", "refuse what IBM's Autocoder would refuse"},
    {"allow-read-area,a", "", "let the program load positions below 81"},
    {"", "", "Messages"},
    {"warn,W", "WHAT", "NAME, no-NAME, error=NAME, all, none or error; the names are below",
     Option::Use::repeated},
    {"diagnostics", "FORM", "text (default) or json, on standard error"},
    {"color", "WHEN", "auto (default), always or never"},
    {"", "", "In place of assembling"},
    {"format", "", "write the source in card columns on standard output"},
    {"in-place", "", "with --format, rewrite the source's own file"},
    {"explain", "NAME", "describe an instruction, statement or warning; all lists their names"},
    {"lsp", "", "be a language server for an editor, on standard input and output"},
    {"stdio", "", "no effect: some editors add it to --lsp"},
    {"", "", "As in Van Snyder's assembler"},
    {"boot,b", "CODE", "the loader: I, I0, V, B or N; I1 I2 I4 I8 Iv Ix also set the storage size"},
    {"encoding,e", "LETTER", "the charset: A, H or S"},
    {"field-deck,d", "FILE", "a second deck with one field to a card, like IBM's diagnostics"},
    {"interleave,i", "", "show the object cards in the listing"},
    {"page-length,p", "LINES", "the lines on a page of the listing (default: 60)"},
    {"share-literals,L", "", "store long literals only once in a pool"},
    {"ma-macro,M", "", "take MA as a call of the macro MA.mac"},
    {"symbol-table,s", "", "no effect: a listing always has its symbols"},
    {"trace,T", "LETTERS", "no effect: it traces the insides of his assembler"},
    {"extras,X", "SUM", "no effect for 1, 2 and 4, which only pack his cards tighter"},
    {"relocatable,r", "FILE", "refused: there is no linker"},
    {"show-version,V", "", "the same as --version"},
});

constexpr program::Syntax syntax = {
    "asm1401",
    "Usage: asm1401 [options] SOURCE\n"
    "Assembles IBM 1401 Autocoder or SPS into a self-loading card deck. - is standard input or output.\n"
    "The source may be in card columns, indented, typed with tabs or in free form.",
    option_table,
    "Warnings: word-mark, overlap, operands, address-wrap, beyond-storage, encoding, at-sign,\n"
    "cut-name, after-end, entry, columns.\n"
    "\n"
    "Examples:\n"
    "  asm1401 payroll.s                       punch payroll.cd\n"
    "  asm1401 -l payroll.lst payroll.s        and list it\n"
    "  asm1401 -I macros -t sort.tap sort.s    use a macro folder, and write a loadable tape too\n"
    "  asm1401 -Werror -Wno-overlap patch.s    fail on any warning but one\n"
    "  asm1401 --format --in-place payroll.s   put the source in card columns\n"
    "  asm1401 --explain MCE                   say what the instruction MCE does\n"
    "  asm1401 -o - hello.s | sim1401 -        assemble and run"};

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

void read_loader(const CommandLine& line, Settings& settings) {
    assembler::Options& options = settings.options;
    if (line.has("boot") && line.has("loader")) throw UsageError("-b and --loader both choose the loader");
    const auto named = line.choice(
        "loader", {loader_names[0], loader_names[1], loader_names[2], loader_names[3], loader_names[4]});
    options.loader = static_cast<Loader>(named.value_or(0));

    const auto code = line.choice("boot", {"I1", "I2", "I4", "I8", "Iv", "Ix", "I", "V", "B", "N", "I0"});
    if (!code) return;
    settings.clears_storage = line.value("boot") != "I0";
    if (*code < storage_sizes.size()) {
        options.storage_size = storage_sizes.at(*code);
    } else {
        constexpr std::array loaders = {Loader::ibm, Loader::two_card, Loader::one_card, Loader::none,
                                        Loader::ibm};
        options.loader = loaders.at(*code - storage_sizes.size());
    }
}

void read_charsets(const CommandLine& line, Settings& settings) {
    settings.options.charset = line.input_charset();
    settings.output_charset = line.output_charset();
    if (const auto letter = line.choice("encoding", {"A", "H", "S"})) {
        if (line.has("charset")) throw UsageError("-e and --charset both choose the encoding");
        settings.options.charset = static_cast<Charset>(*letter);
        if (!line.has("output-charset")) settings.output_charset = static_cast<Charset>(*letter);
    }
    settings.options.listing_charset = settings.output_charset;
}

void read_van_snyder_options(const CommandLine& line, Settings& settings) {
    constexpr int heading_lines = 4;
    constexpr int longest_page = 1'000'000;
    constexpr int no_reloader = 8;
    if (line.has("relocatable"))
        throw UsageError(
            "-r writes for Van Snyder's linker, and Ispra has none; assemble the program as one source");
    if (const auto extras = line.number("extras"); extras >= no_reloader)
        throw UsageError(
            "-X takes a sum of 1, 2 and 4; the cards that restart the loader after EX cannot be left out");
    if (const auto lines = line.number("page-length")) {
        if (*lines <= heading_lines || *lines > longest_page)
            throw UsageError(
                fmt::format("-p takes a number of lines from {} to {}", heading_lines + 1, longest_page));
        settings.options.page_lines = static_cast<int>(*lines) - heading_lines;
    }
    settings.field_deck = line.value("field-deck");
    settings.options.list_cards = line.has("interleave");
    settings.options.share_long_literals = line.has("share-literals");
    settings.options.modify_address_macro = line.has("ma-macro");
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

}  // namespace

std::optional<Settings> read_settings(const std::vector<std::string>& arguments) {
    if (std::ranges::find(arguments, "-1440") != arguments.end())
        throw UsageError("-1440 is for the IBM 1440, whose operations asm1401 does not know");
    auto line = CommandLine::parse(syntax, arguments);
    if (line && line->has("show-version")) line = CommandLine::parse(syntax, {"--version"});
    if (!line) return std::nullopt;
    Settings settings;
    settings.task = read_task(*line);
    read_operands(*line, settings);
    settings.macros = {settings.source, line->values("include"), line->values("macro-extension")};
    for (const std::string& folder : settings.macros.folders) {
        if (std::error_code error; !std::filesystem::is_directory(folder, error))
            throw InputError({folder}, "there is no such folder");
    }
    settings.deck = line->value("output").value_or(default_deck(settings.source));
    settings.deck_is_named = line->has("output");
    settings.listing = line->value("listing");
    settings.tape = line->value("tape");
    settings.symbols = line->value("symbols");
    settings.json_diagnostics = line->choice("diagnostics", {"text", "json"}) == 1U;
    settings.colour =
        static_cast<program::Colour>(line->choice("color", {"auto", "always", "never"}).value_or(0));

    assembler::Options& options = settings.options;
    if (const auto language = line->choice("language", {"autocoder", "sps"}))
        options.language = static_cast<assembler::Language>(*language);
    options.any_layout = true;
    options.strict = line->has("strict");
    options.allow_read_area = line->has("allow-read-area");
    options.warnings = warning_levels(line->values("warn"));
    options.symbol_map = settings.symbols.has_value();
    options.listing = settings.listing.has_value();
    read_loader(*line, settings);
    read_van_snyder_options(*line, settings);
    read_charsets(*line, settings);
    return settings;
}

}  // namespace ispra::asm1401
