#include "simulator/sim1401/setup/processor_options.hpp"

#include "common/text/strings.hpp"

namespace ispra::program {
namespace {

constexpr auto processor_option_table = std::to_array<Option>({
    {"", "", "The processor"},
    {"memory", "N", "1400, 2000, 4000, 8000, 12000 or 16000 positions (default 16000)"},
    {"sense", "LETTERS", "the sense switches that are on, of A to G (default A)"},
    {"io-check-stop", "", "stop at a card that is not valid BCD"},
    {"no-feature", "NAME", "take out a feature: expanded-edit, multiply-divide, indexing, ...",
     Option::Use::repeated},
    {"feature", "NAME", "put one in: with inverted-edit, comma and full stop change roles",
     Option::Use::repeated},
    {"model", "1401|cetis", "cetis has the limits of EUR 2637, and is the default for a job"},
    {"seed", "N", "for what the cetis model's storage holds at first"},
    {"engine", "fast|cycle", "the results are the same (default fast)"},
});

std::optional<int> chosen_storage_size(const CommandLine& line) {
    const auto text = line.value("memory");
    if (!text) return std::nullopt;
    for (const int size : storage_sizes) {
        if (*text == std::to_string(size) || to_upper(*text) == fmt::format("{:g}K", size / 1000.0))
            return size;
    }
    throw UsageError(
        fmt::format("--memory takes one of {}; not '{}'", fmt::join(storage_sizes, ", "), *text));
}

void change_features(Features& features, const CommandLine::Setting& setting) {
    const auto feature = feature_named(setting.value);
    if (!feature) {
        throw UsageError(fmt::format("--{} takes one of {}; not '{}'", setting.option,
                                     fmt::join(feature_names, ", "), setting.value));
    }
    setting.option == "feature" ? features.install(*feature) : features.remove(*feature);
}

}  // namespace

std::span<const Option> processor_options() { return processor_option_table; }

std::optional<simulator::CetisOptions> chosen_cetis(const CommandLine& line,
                                                    const simulator::ControlCard* job) {
    simulator::CetisOptions options;
    options.seed = static_cast<std::uint32_t>(line.number("seed").value_or(options.seed));
    if (line.choice("model", {"1401", "cetis"}).value_or(job != nullptr ? 1 : 0) == 0) return std::nullopt;
    options.strict_addresses = job != nullptr && job->strict_addresses;
    options.private_tapes = job != nullptr && job->compile_and_go;
    return options;
}

simulator::Model chosen_model(const CommandLine& line, const std::optional<simulator::CetisOptions>& cetis) {
    simulator::Model model = cetis ? cetis_model(*cetis) : simulator::Model();
    const int size = chosen_storage_size(line).value_or(model.storage_size);
    if (cetis && size != model.storage_size)
        throw UsageError("the cetis model always has 8000 positions; --memory needs --model 1401");
    if (cetis && line.has("carriage-tape"))
        throw UsageError("the cetis model only counts lines; --carriage-tape needs --model 1401");
    model.storage_size = size;
    for (const CommandLine::Setting& setting : line.settings()) {
        if (setting.option == "feature" || setting.option == "no-feature")
            change_features(model.features, setting);
    }
    return model;
}

simulator::Switches chosen_switches(const CommandLine& line) {
    simulator::Switches switches;
    switches.set_io_check_stop(line.has("io-check-stop"));
    const auto letters = line.value("sense");
    if (!letters) return switches;
    switches.set_sense('A'_bcd, false);
    if (to_upper(*letters) == "NONE") return switches;
    for (const char letter : *letters) {
        const auto character = read_glyph(letter);
        if (!character || !simulator::Switches::is_sense_switch(*character))
            throw UsageError(fmt::format("--sense takes letters from A to G, or 'none'; not '{}'", *letters));
        switches.set_sense(*character, true);
    }
    return switches;
}

}  // namespace ispra::program
