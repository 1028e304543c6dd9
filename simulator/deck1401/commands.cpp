#include "simulator/deck1401/commands.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <utility>

#include <fmt/format.h>

#include "common/media/tape_names.hpp"
#include "common/program/file_claims.hpp"
#include "common/program/file_medium.hpp"
#include "common/text/strings.hpp"

namespace ispra::deck1401 {
namespace {

/// A file with one of these extensions is opened by a program that expects that format.
constexpr auto picture_extensions =
    std::to_array<std::string_view>({".SVG", ".SVGZ", ".PNG", ".PDF", ".JPG", ".JPEG", ".GIF", ".BMP", ".TIF",
                                     ".TIFF", ".WEBP", ".PS", ".EPS"});

bool is_named_picture(const std::string& path) {
    return std::ranges::find(picture_extensions, extension_of(path)) != picture_extensions.end();
}

void check_output(const std::string& path, const std::vector<std::string>& inputs) {
    program::FileClaims claims;
    for (const std::string& file : inputs) claims.read(file, "an input");
    claims.write(path, "the output");
    if (without_gzip_suffix(path) == path) return;
    throw UsageError(fmt::format("{} would not be compressed; write {} and give that to gzip", path,
                                 without_gzip_suffix(path)));
}

bool has_near_start(Medium& file, std::string_view mark) {
    const auto start = file.read(0, 1024);
    return std::search(start.begin(), start.end(), mark.begin(), mark.end()) != start.end();
}

bool is_svg(Medium& file) { return has_near_start(file, "<svg"); }
bool is_pdf(Medium& file) { return has_near_start(file, "%PDF-"); }

}  // namespace

Input Request::open(const std::string& path, Notify notify) const {
    const auto kind = options.choice("as", {"deck", "job", "source", "tape", "pack"});
    return Input(std::make_shared<program::FileMedium>(path, program::Access::read_only),
                 kind ? std::optional(static_cast<FileKind>(*kind)) : std::nullopt, options.input_charset(),
                 std::move(notify));
}

std::string Request::output_path() const {
    std::string path = options.value("output").value_or("-");
    check_output(path, files);
    if (!is_named_picture(path)) return path;
    throw UsageError(fmt::format("the name {} is that of a picture, which only draw and print make", path));
}

std::string Request::picture_path(std::initializer_list<std::string_view> extensions) const {
    const std::string_view usual = *extensions.begin();
    std::string path = options.value("output").value_or(beside_input(usual));
    check_output(path, files);
    const auto is_asked_for = [&](std::string_view extension) {
        return to_upper(extension) == extension_of(path);
    };
    if (is_named_picture(path) && std::ranges::none_of(extensions, is_asked_for)) {
        throw UsageError(fmt::format("{} cannot be written in the format of its name; this command writes {}",
                                     path, fmt::join(extensions, ", ")));
    }
    if (!options.has("output") && path != "-") {
        usual == ".svg" ? require_replaceable(path, "an SVG picture", is_svg)
                        : require_replaceable(path, "a PDF", is_pdf);
    }
    return path;
}

std::string Request::beside_input(std::string_view extension) const {
    if (files[0] == "-") return "-";
    return std::filesystem::path(without_gzip_suffix(files[0])).replace_extension(extension).string();
}

void require_file(const OutputFile& out, std::string_view what) {
    if (out.is_terminal()) throw UsageError(fmt::format("{} is not text; name a file with -o", what));
}

void require_replaceable(const std::string& path, std::string_view what, bool (*is_such)(Medium&)) {
    std::error_code missing;
    if (!std::filesystem::is_regular_file(path, missing)) return;
    program::FileMedium old(path, program::Access::read_only);
    if (old.size() == 0 || is_such(old)) return;
    throw UsageError(
        fmt::format("{} is not {}, so it is left as it is; name the output with -o", path, what));
}

}  // namespace ispra::deck1401
