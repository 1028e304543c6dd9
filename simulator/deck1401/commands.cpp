#include "simulator/deck1401/commands.hpp"

#include <filesystem>
#include <utility>

#include "common/program/file_claims.hpp"
#include "common/program/file_medium.hpp"

namespace ispra::deck1401 {

Input Request::open(const std::string& path, Notify notify) const {
    const auto kind = options.choice("as", {"deck", "job", "source", "tape", "pack"});
    return Input(std::make_shared<program::FileMedium>(path, program::Access::read_only),
                 kind ? std::optional(static_cast<FileKind>(*kind)) : std::nullopt, options.input_charset(),
                 std::move(notify));
}

std::string Request::output_path(const std::string& otherwise) const {
    std::string path = options.value("output").value_or(otherwise);
    program::FileClaims claims;
    for (const std::string& file : files) claims.read(file, "an input");
    claims.write(path, "the output");
    return path;
}

std::string Request::beside_input(const std::string& extension) const {
    return files[0] == "-" ? "-" : std::filesystem::path(files[0]).replace_extension(extension).string();
}

}  // namespace ispra::deck1401
