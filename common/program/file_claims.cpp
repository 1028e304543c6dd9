#include "common/program/file_claims.hpp"

#include <utility>

#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/program/command_line.hpp"
#include "common/program/descriptor.hpp"

namespace ispra::program {
namespace {

constexpr std::string_view standard_input = "standard input";

/// The same text for every name of one regular file, whether or not it exists yet; empty for anything else.
std::string file_identity(const std::string& path, int standard_stream) {
    struct stat status {};
    if ((path == "-" ? ::fstat(standard_stream, &status) : ::stat(path.c_str(), &status)) == 0) {
        return S_ISREG(status.st_mode) ? fmt::format("{}:{}", status.st_dev, status.st_ino) : "";
    }
    return link_target(path);
}

}  // namespace

void FileClaims::read(const std::string& path, std::string role) {
    if (path == "-") add(std::string(standard_input), {std::string(standard_input), role, true});
    add(path, {file_identity(path, STDIN_FILENO), std::move(role), false});
}

void FileClaims::write(const std::string& path, std::string role) {
    if (path == "-" || path == "/dev/stdout") {
        if (std::exchange(standard_output_claimed_, true)) return;
    }
    add(path == "-" ? "standard output" : path, {file_identity(path, STDOUT_FILENO), std::move(role), true});
}

void FileClaims::mount(const std::string& path, std::string role) {
    if (path == "-") return read(path, std::move(role));
    add(path, {file_identity(path, STDIN_FILENO), std::move(role), true});
}

void FileClaims::add(const std::string& path, Claim claim) {
    if (claim.identity.empty()) return;
    for (const Claim& earlier : claims_) {
        if (earlier.identity == claim.identity && (earlier.exclusive || claim.exclusive)) {
            throw UsageError(fmt::format("{} cannot be both {} and {}", path, earlier.role, claim.role));
        }
    }
    claims_.push_back(std::move(claim));
}

}  // namespace ispra::program
