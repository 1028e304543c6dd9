#include "simulator/workbench/module/setup/command_line.hpp"

#include "common/text/shell.hpp"
#include "simulator/run/units.hpp"

namespace ispra::workbench {
namespace {

using Words = std::vector<std::string>;

/// A name that starts with a hyphen would be taken for an option.
std::string path_of(const std::string& name) { return name.starts_with('-') ? "./" + name : name; }

Words words_for_unit(const ProjectFile& file) {
    const std::string path = path_of(file.medium_name());
    const std::string option = file.is_writable ? "--write-" : "--";
    const simulator::Unit unit = *file.place.unit;
    if (unit.kind == simulator::Unit::Kind::ramac)
        return {option + (unit.channel == 1 ? "ramac" : "ramac2"), path};
    return {option + (unit.kind == simulator::Unit::Kind::tape ? "tape" : "disk"),
            fmt::format("{}={}", typed_number(unit), path)};
}

Words words_for_file(const ProjectFile& file, const Project& project) {
    const std::string& place = file.place.id;
    if (file.place.unit) return words_for_unit(file);
    if (place == "source" || place == "hopper") return {path_of(file.name)};
    if (place == "macros" || place == "script" || place == "none") return {};
    if (place == "console" && !project.computer->is_1401())
        return {"--console", path_of(file.name), "--inquiry"};
    if (place != "memory-cards") return {"--" + place, path_of(file.name)};
    const auto start = project.options.find("start");
    return {"--restore", path_of(file.name) + (start == project.options.end() ? "" : '@' + start->second)};
}

/// A job's control card sets the switches, and the simulator refuses to be told twice.
OptionValues options_to_give(const Project& project, bool is_job) {
    OptionValues options = project.options;
    if (project.has_only_tape()) options["load"] = "tape";
    std::erase_if(options, [&](const auto& option) {
        return is_job && (option.first.starts_with("sense-") || option.first == "io-check-stop" ||
                          option.first == "load");
    });
    return options;
}

std::string shell_line(const Words& words) {
    std::string line;
    for (const std::string& word : words) line += (line.empty() ? "" : " ") + shell_word(word);
    return line;
}

}  // namespace

std::vector<std::string> command_lines(const Project& project) {
    std::vector<std::string> lines;
    Words run = {fmt::format("sim{}", name(project.computer->type))};
    const auto add = [&run](const Words& more) { run.insert(run.end(), more.begin(), more.end()); };
    const bool has_job_file = project.file_in("job") != nullptr;
    if (project.control_card && !has_job_file) add({"--control", *project.control_card});
    for (const ProjectFile& file : project.files) {
        if (file.is_deck_for_tape())
            lines.push_back(
                shell_line({"deck1401", "convert", path_of(file.name), "-o", path_of(file.medium_name())}));
        add(words_for_file(file, project));
    }
    add(option_words(options_to_give(project, has_job_file || project.control_card)));
    lines.push_back(shell_line(run));
    return lines;
}

}  // namespace ispra::workbench
