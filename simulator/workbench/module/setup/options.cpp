#include "simulator/workbench/module/setup/options.hpp"

#include <algorithm>

#include "common/text/strings.hpp"

namespace ispra::workbench {
namespace {

using simulator::RunDescription;

constexpr std::string_view feature_prefix = "feature-";
constexpr std::string_view sense_prefix = "sense-";

Option storage_option(const Computer& computer) {
    Option option{"memory",  "The machine",
                  "Storage", "How many characters the machine can hold.",
                  "",        {{"", "As much as it can have"}}};
    for (const int size : computer.storage_sizes)
        option.choices.push_back({std::to_string(size), counted(size, "position")});
    return option;
}

void add_1401_options(std::vector<Option>& options) {
    options.push_back({"model",
                       "The machine",
                       "Model",
                       "The cetis model has the limits of Euratom's simulator of 1966.",
                       "",
                       {{"", "cetis for a job, otherwise 1401"}, {"1401", "IBM 1401"}, {"cetis", "cetis"}}});
    options.push_back({"io-check-stop", "Switches", "I/O check stop",
                       "Stops at a card whose holes are not all characters.", Option::flag(false)});
    for (const char letter : sense_letters) options.push_back(sense_option(letter));
    for (const std::string_view feature : feature_names) {
        std::string label(feature);
        std::ranges::replace(label, '-', ' ');
        label[0] = to_upper(label[0]);
        options.push_back({fmt::format("{}{}", feature_prefix, feature), "Special features", label, "",
                           Option::flag(Features().has(*feature_named(feature)))});
    }
}

bool can_have(const Option& option, const std::string& value) {
    if (option.is_flag()) return value == Option::on || value == Option::off;
    return option.choices.empty() ||
           std::ranges::find(option.choices, value, &Option::Choice::value) != option.choices.end();
}

simulator::Chain chain_named(std::string_view chain) {
    const Charset charset = chain.starts_with('a') ? Charset::pierce_a : Charset::pierce_h;
    return chain.ends_with("48") ? simulator::Chain::standard(charset) : simulator::Chain(charset);
}

void apply_option(std::string_view id, const std::string& value, RunDescription& run) {
    if (id == "memory") run.computer.storage_size = static_cast<int>(*parse_number(value));
    if (id == "model")
        run.computer.model =
            value == "cetis" ? RunDescription::ModelName::cetis : RunDescription::ModelName::ibm_1401;
    if (id == "chain") run.computer.chain = chain_named(value);
    if (id == "charset") run.outputs.charset = *(run.input_charset = charset_named(value));
    if (id == "load") run.load_key = RunDescription::LoadKey::tape;
    if (id == "continue") run.starts = parse_number(value).value_or(RunDescription::every_halt);
    if (id == "io-check-stop") run.switches.set_io_check_stop(true);
    if (id.starts_with(sense_prefix)) run.switches.set_sense(*read_glyph(id.back()), value == Option::on);
    if (id.starts_with(feature_prefix))
        run.computer.features[*feature_named(id.substr(feature_prefix.size()))] = value == Option::on;
}

std::string sense_switches_on(const OptionValues& options) {
    RunDescription run;
    apply_options(options, run);
    std::string letters;
    for (const char letter : sense_letters) {
        if (run.switches.sense(*read_glyph(letter))) letters += letter;
    }
    return letters.empty() ? "none" : letters;
}

}  // namespace

Option sense_option(char letter) {
    return {std::string(sense_prefix) + letter, "Switches", fmt::format("Sense switch {}", letter),
            letter == 'A' ? "Lets the program test for the last card." : "The program can test it.",
            Option::flag(simulator::Switches().sense(*read_glyph(letter)))};
}

std::vector<Option> options_of(const Computer& computer) {
    std::vector<Option> options = {
        {"load",
         "Running",
         "Load from",
         "Where the LOAD key finds the program.",
         "cards",
         {{"cards", "Cards, if there are any"}, {"tape", "Tape"}}},
        {"continue",
         "Running",
         "At a halt",
         "Some programs halt only to let the operator change something.",
         "",
         {{"", "Wait for START"}, {"1", "Press START once"}, {"all", "Press START at every halt"}}},
        {"start", "Running", "After memory cards, start at",
         "An address or a label. Leave it empty if a card says where."},
        {"chain",
         "Characters",
         "Print chain",
         "Which glyphs the printer has.",
         "",
         {{"", "As the encoding"},
          {"a", "A, for business: % # & @"},
          {"h", "H, for Fortran: ( = + '"},
          {"a48", "A, with only 48 glyphs"},
          {"h48", "H, with only 48 glyphs"}}},
        {"charset",
         "Characters",
         "Encoding",
         "How the machine's characters are written in text files.",
         "",
         {{"", "Told from each file"},
          {"pierce-a", "Pierce A"},
          {"pierce-h", "Pierce H"},
          {"simh-old", "Old SimH"}}},
        storage_option(computer)};
    if (computer.is_1401()) add_1401_options(options);
    return options;
}

/// A project may have been made for the other machine, so an option that this one lacks is left out.
OptionValues changed_options(const Computer& computer, const OptionValues& given) {
    OptionValues changed;
    for (const Option& option : options_of(computer)) {
        const auto found = given.find(option.id);
        if (found == given.end() || found->second == option.initial) continue;
        if (!can_have(option, found->second))
            throw InputError({}, fmt::format("the setting '{}' cannot be '{}' on a {}", option.label,
                                             found->second, name(computer.type)));
        changed.insert(*found);
    }
    return changed;
}

void apply_options(const OptionValues& options, RunDescription& description) {
    for (const auto& [id, value] : options) apply_option(id, value, description);
}

std::vector<std::string> option_words(const OptionValues& options) {
    std::vector<std::string> words;
    bool turns_sense_switch = false;
    for (const auto& [id, value] : options) {
        if (id.starts_with(sense_prefix)) {
            turns_sense_switch = true;
        } else if (id.starts_with(feature_prefix)) {
            words.insert(words.end(), {value == Option::on ? "--feature" : "--no-feature",
                                       id.substr(feature_prefix.size())});
        } else if (id != "start") {  // that one is part of --restore
            words.push_back("--" + id);
            if (value != Option::on) words.push_back(value);
        }
    }
    if (turns_sense_switch) words.insert(words.end(), {"--sense", sense_switches_on(options)});
    return words;
}

}  // namespace ispra::workbench
