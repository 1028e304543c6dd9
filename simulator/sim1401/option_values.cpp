#include "simulator/sim1401/option_values.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "common/text/strings.hpp"

namespace ispra::program {

using simulator::RunDescription;
using simulator::Stacker;

int unit_named(const CommandLine::Setting& setting, const Bank& bank, std::string_view value_name) {
    const std::string& text = setting.value;
    const bool well_formed = value_name.empty() ? text.size() == 1 : text.size() > 2 && text[1] == '=';
    if (well_formed && text[0] >= '0' + bank.first && text[0] <= '0' + bank.last) return text[0] - '0';
    throw UsageError(fmt::format("--{} takes a {} from {} to {}{}{}; not '{}'", setting.option, bank.unit,
                                 bank.first, bank.last, value_name.empty() ? "" : ", then '=' and ",
                                 value_name, text));
}

std::pair<int, int> reel_named(const CommandLine::Setting& setting, const Bank& bank) {
    constexpr int longest_reel = 1'000'000;
    const int unit = unit_named(setting, bank, "a length in feet");
    const auto feet = parse_number(setting.value.substr(2));
    if (feet && *feet >= 1 && *feet <= longest_reel) return {unit, static_cast<int>(*feet)};
    throw UsageError(fmt::format("--{} takes a length from 1 to {} feet; not '{}'", setting.option,
                                 longest_reel, setting.value));
}

int storage_size_named(const CommandLine::Setting& setting) {
    const std::string& text = setting.value;
    for (const int size : storage_sizes) {
        if (text == std::to_string(size) || to_upper(text) == fmt::format("{:g}K", size / 1000.0))
            return size;
    }
    throw UsageError(
        fmt::format("--{} takes one of {}; not '{}'", setting.option, fmt::join(storage_sizes, ", "), text));
}

Feature feature_in(const CommandLine::Setting& setting) {
    if (const auto feature = feature_named(setting.value)) return *feature;
    throw UsageError(fmt::format("--{} takes one of {}; not '{}'", setting.option,
                                 fmt::join(feature_names, ", "), setting.value));
}

simulator::Check check_in(const CommandLine::Setting& setting) {
    if (const auto check = simulator::find_check(setting.value)) return *check;
    throw UsageError(fmt::format("--{} takes one of {}; not '{}'", setting.option,
                                 fmt::join(simulator::check_names(), ", "), setting.value));
}

void turn_sense_switches(simulator::Switches& switches, const CommandLine::Setting& setting) {
    switches.set_sense('A'_bcd, false);
    if (to_upper(setting.value) == "NONE") return;
    for (const char letter : setting.value) {
        const auto character = read_glyph(letter);
        if (!character || !simulator::Switches::is_sense_switch(*character)) {
            throw UsageError(fmt::format("--{} takes letters from A to G, or 'none'; not '{}'",
                                         setting.option, setting.value));
        }
        switches.set_sense(*character, true);
    }
}

std::optional<Stacker> stacker_named(const std::string& name) {
    if (name == "NR" || name == "0") return Stacker::normal_read;
    if (name == "1") return Stacker::one;
    if (name == "2" || name == "8") return Stacker::two_eight;
    if (name == "4") return Stacker::four;
    if (name == "NP") return Stacker::normal_punch;
    return std::nullopt;
}

/// A file's own name may have an @ in it.
RunDescription::Restore restore_named(const CommandLine::Setting& setting, OpenFiles& files) {
    const std::string& value = setting.value;
    std::error_code ignored;
    const std::size_t at = std::filesystem::exists(value, ignored) ? std::string::npos : value.rfind('@');
    if (value.empty() || at == 0 || at == value.size() - 1)
        throw UsageError(fmt::format("--{} takes a file, and may add '@' and an address; not '{}'",
                                     setting.option, value));
    return {files.text(value.substr(0, at), "the memory cards to restore"),
            at == std::string::npos ? "" : value.substr(at + 1)};
}

RunDescription::Deposit deposit_named(const CommandLine::Setting& setting) {
    const std::string& value = setting.value;
    const std::size_t equals = value.find('=');
    if (equals == 0 || equals == std::string::npos || equals + 1 == value.size())
        throw UsageError(fmt::format("--{} takes an address or a label, then '=' and text; not '{}'",
                                     setting.option, value));
    return {value.substr(0, equals), value.substr(equals + 1)};
}

std::string as_typed(const std::string& file) {
    const auto is_plain = [](char glyph) {
        return std::isalnum(static_cast<unsigned char>(glyph)) != 0 ||
               std::string_view("+,-./:=@_").find(glyph) != std::string_view::npos;
    };
    if (file == "<stdin>") return "-";
    if (std::ranges::all_of(file, is_plain)) return file;
    std::string quoted;
    for (const char glyph : file) quoted += glyph == '\'' ? R"('\'')" : std::string(1, glyph);
    return '\'' + quoted + '\'';
}

}  // namespace ispra::program
