#include "assembler/command/reformat.hpp"

#include <array>
#include <filesystem>
#include <fstream>

#include "assembler/command/outputs.hpp"
#include "assembler/formatting/formatter.hpp"
#include "assembler/formatting/saved_text.hpp"
#include "common/program/files.hpp"

namespace ispra::assembler_command {
namespace {

[[noreturn]] void refuse_in_place(const std::string& path, const std::string& what) {
    throw InputError({path}, "this is " + what + ", so it cannot be rewritten; leave out --in-place");
}

void require_plain_file(const std::string& path) {
    std::error_code error;
    if (!std::filesystem::exists(path, error)) return;  // reading it will say so
    if (!std::filesystem::is_regular_file(path, error)) refuse_in_place(path, "not an ordinary file");
    std::array<char, 4> start{};
    std::ifstream(path, std::ios::binary).read(start.data(), start.size());
    if (starts_as_gzip({start.data(), start.size()})) refuse_in_place(path, "a compressed file");
}

void replace_source(const assembler::Source& source, std::string_view text) {
    const assembler::SavedText saved(source);
    if (saved.is_card_images()) refuse_in_place(source.name, "a file of card images");
    const std::string bytes = saved.encode(text);
    if (bytes != source.text) write_whole(source.name, bytes);
}

}  // namespace

program::ExitStatus reformat(const Settings& settings) {
    if (settings.in_place) require_plain_file(settings.source);
    const assembler::Source source = program::read_source(settings.source);
    assembler::Options options = settings.options;
    options.find_macro = program::macro_finder(settings.macros);
    const assembler::Formatted formatted = format_source(source, options);
    report(settings, formatted.diagnostics);
    if (!settings.in_place) {
        write_whole("-", formatted.text);
    } else if (formatted.succeeded) {
        replace_source(source, formatted.text);
    }
    return formatted.succeeded ? program::ExitStatus::success : program::ExitStatus::failed;
}

}  // namespace ispra::assembler_command
