#include "common/program/command_line.hpp"

#include <algorithm>
#include <csignal>
#include <cstdio>

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <fmt/format.h>

#include "common/program/files.hpp"
#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"

namespace ispra::program {
namespace {

namespace po = boost::program_options;

std::vector<Option> all_options(const Syntax& syntax) {
    std::vector<Option> options(syntax.options.begin(), syntax.options.end());
    options.push_back({"help,h", "", "show this help"});
    options.push_back({"version", "", "show the version"});
    return options;
}

std::string_view long_name(const Option& option) { return option.name.substr(0, option.name.find(',')); }

std::string help_line(const Option& option) {
    if (option.name.empty()) return fmt::format("\n{}:\n", option.help);
    if (option.use == Option::Use::refused) return {};
    const bool has_letter = long_name(option) != option.name;
    const std::string form =
        fmt::format("{}--{} {}", has_letter ? fmt::format("-{}, ", option.name.back()) : "",
                    long_name(option), option.value);
    return fmt::format("  {:<27} {}\n", form, option.help);
}

std::string help_text(const Syntax& syntax) {
    std::string text = fmt::format("{}\n", syntax.usage);
    if (syntax.options.empty() || !syntax.options[0].name.empty()) text += "\nOptions:\n";
    for (const Option& option : all_options(syntax)) text += help_line(option);
    return fmt::format("{}\n{}\n", text, syntax.examples);
}

[[noreturn]] void refuse_unknown(const std::string& given, const std::vector<Option>& options) {
    NearestWord nearest(trim(given.substr(std::min(given.find_first_not_of('-'), given.size()))));
    for (const Option& option : options) {
        if (option.use != Option::Use::refused) nearest.offer(long_name(option));
    }
    const auto guess = nearest.word();
    throw UsageError(
        fmt::format("unknown option {}{}", given, guess ? "; did you mean --" + *guess + "?" : ""));
}

std::vector<po::option> split_arguments(const std::vector<Option>& options,
                                        const std::vector<std::string>& arguments) {
    po::options_description described;
    for (const Option& option : options) {
        if (option.name.empty()) continue;
        described.add_options()(std::string(option.name).c_str(),
                                new po::untyped_value(option.value.empty()));
    }
    // No abbreviations: a script that used one would break when an option is added.
    const int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
    try {
        return po::command_line_parser(arguments).options(described).style(style).run().options;
    } catch (const po::unknown_option& error) {
        refuse_unknown(error.get_option_name(), options);
    } catch (const po::error& error) {
        throw UsageError(error.what());
    }
}

void answer(std::string_view text) {
    OutputFile out("-");
    out.stream() << text;
    out.commit();
}

}  // namespace

std::optional<CommandLine> CommandLine::parse(const Syntax& syntax,
                                              const std::vector<std::string>& arguments) {
    const std::vector<Option> options = all_options(syntax);
    CommandLine line;
    for (const po::option& given : split_arguments(options, arguments)) {
        const std::string value = given.value.empty() ? "" : given.value[0];
        if (given.string_key.empty()) {
            line.operands_.push_back(value);
            continue;
        }
        const Option& option = *std::ranges::find(options, given.string_key, long_name);
        if (option.use == Option::Use::refused)
            throw UsageError(fmt::format("there is no --{}, since {}", given.string_key, option.help));
        if (option.use == Option::Use::once && line.value(given.string_key).value_or(value) != value) {
            throw UsageError(fmt::format("--{} is given twice", given.string_key));
        }
        line.settings_.push_back({given.string_key, value});
    }
    if (line.has("help")) {
        answer(help_text(syntax));
    } else if (line.has("version")) {
        answer(fmt::format("{} (Ispra) {}\n", syntax.program, version()));
    } else {
        return line;
    }
    return std::nullopt;
}

std::optional<std::string> CommandLine::value(std::string_view option) const {
    const auto found = std::ranges::find(settings_, option, &Setting::option);
    return found == settings_.end() ? std::nullopt : std::optional(found->value);
}

std::vector<std::string> CommandLine::values(std::string_view option) const {
    std::vector<std::string> found;
    for (const Setting& setting : settings_) {
        if (setting.option == option) found.push_back(setting.value);
    }
    return found;
}

std::optional<std::int64_t> CommandLine::number(std::string_view option) const {
    const auto text = value(option);
    if (!text) return std::nullopt;
    if (const auto number = parse_number(*text)) return number;
    throw UsageError(fmt::format("--{} takes a whole number, not '{}'", option, *text));
}

std::optional<std::size_t> CommandLine::choice(std::string_view option,
                                               std::initializer_list<std::string_view> choices) const {
    const auto text = value(option);
    if (!text) return std::nullopt;
    const auto* found = std::ranges::find(choices, to_upper(*text), [](auto word) { return to_upper(word); });
    if (found != choices.end()) return found - choices.begin();
    throw UsageError(fmt::format("--{} takes one of {}; not '{}'", option, fmt::join(choices, ", "), *text));
}

std::optional<Charset> CommandLine::charset(std::string_view option) const {
    const auto chosen =
        choice(option, {name(Charset::pierce_a), name(Charset::pierce_h), name(Charset::simh_old)});
    return chosen ? std::optional(static_cast<Charset>(*chosen)) : std::nullopt;
}

std::optional<Charset> CommandLine::input_charset() const { return charset("charset"); }

Charset CommandLine::output_charset() const {
    return charset("output-charset").value_or(input_charset().value_or(Charset::pierce_a));
}

void tell(std::string_view line) { std::fputs(fmt::format("{}\n", line).c_str(), stderr); }

void show_notice(const Notice& notice) { tell(notice.text()); }

std::string_view version() { return ISPRA_VERSION; }

int run_program(std::string_view program, int argc, char** argv, const Main& work) {
    guard_standard_streams();
    // A closed pipe or a file-size limit then shows as a failed write, which gets a message.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return static_cast<int>(work({argv + 1, argv + argc}));
    } catch (const UsageError& error) {
        tell(fmt::format("{0}: error: {1}\nTry '{0} --help'.", program, printable(error.what())));
    } catch (const InputError& error) {
        tell(error.what());
    } catch (const std::bad_alloc&) {
        tell(fmt::format("{}: error: out of memory", program));
    } catch (const std::exception& error) {
        tell(fmt::format("{}: error: {}", program, printable(error.what())));
    }
    return static_cast<int>(ExitStatus::bad_usage);
}

}  // namespace ispra::program
