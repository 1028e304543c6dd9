#include "simulator/program/option_values.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>

#include "common/text/strings.hpp"
#include "simulator/run/units.hpp"

namespace ispra::program {

using simulator::RunDescription;
using simulator::Stacker;
using simulator::Unit;

Bank tape_bank(MachineType machine) {
    const simulator::TapeUnits units = simulator::tape_units(machine);
    return {Unit::Kind::tape,
            "tape",
            "unit",
            "tapes",
            units.first,
            units.last,
            simulator::channel_count(machine)};
}

Bank disk_bank(MachineType machine) {
    return {Unit::Kind::disk,
            "disk",
            "drive",
            "packs",
            0,
            simulator::disk_drive_count - 1,
            simulator::channel_count(machine)};
}

std::pair<Unit, std::string> unit_named(const CommandLine::Setting& setting, const Bank& bank,
                                        std::string_view value_name) {
    const std::string& text = setting.value;
    const std::string digits = value_name.empty() ? text : text.substr(0, text.find('='));
    const std::string value = text.substr(std::min(digits.size() + 1, text.size()));
    const bool names_channel =
        bank.channels == 2 && digits.size() == 2 && (digits[0] == '1' || digits[0] == '2');
    if ((digits.size() == 1 || names_channel) && value.empty() == value_name.empty()) {
        const int number = digits.back() - '0';
        if (number >= bank.first && number <= bank.last)
            return {{bank.kind, number, names_channel ? digits[0] - '0' : 1}, value};
    }
    const std::string on_second = fmt::format(" (2{} to 2{} on channel 2)", bank.first, bank.last);
    throw UsageError(fmt::format("--{} takes a {} from {} to {}{}{}{}; not '{}'", setting.option, bank.unit,
                                 bank.first, bank.last, bank.channels == 2 ? on_second : "",
                                 value_name.empty() ? "" : ", then '=' and ", value_name, text));
}

std::pair<Unit, int> reel_named(const CommandLine::Setting& setting, MachineType machine) {
    constexpr int longest_reel = 1'000'000;
    const auto [unit, length] = unit_named(setting, tape_bank(machine), "a length in feet");
    const auto feet = parse_number(length);
    if (feet && *feet >= 1 && *feet <= longest_reel) return {unit, static_cast<int>(*feet)};
    throw UsageError(fmt::format("--{} takes a length from 1 to {} feet; not '{}'", setting.option,
                                 longest_reel, setting.value));
}

int storage_size_named(const CommandLine::Setting& setting, std::span<const int> sizes) {
    const std::string& text = setting.value;
    for (const int size : sizes) {
        if (text == std::to_string(size) || to_upper(text) == fmt::format("{:g}K", size / 1000.0))
            return size;
    }
    throw UsageError(
        fmt::format("--{} takes one of {}; not '{}'", setting.option, fmt::join(sizes, ", "), text));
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

std::string option_for(std::string_view name, int channel) {
    return fmt::format("{}{}", name, channel == 1 ? "" : "2");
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
