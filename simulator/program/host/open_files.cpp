#include "simulator/program/host/open_files.hpp"

#include <algorithm>
#include <exception>
#include <filesystem>
#include <set>

#include "common/cards/card_images.hpp"
#include "common/program/command_line.hpp"
#include "common/text/errors.hpp"
#include "common/text/strings.hpp"
#include "simulator/run/sorting.hpp"
#include "simulator/run/units.hpp"

namespace ispra::program {
namespace {

bool is_missing(const std::string& path) {
    std::error_code ignored;
    return path != "-" && !std::filesystem::exists(path, ignored);
}

}  // namespace

OpenFiles::~OpenFiles() {
    mounted_.clear();  // each writes what it still holds
    std::error_code ignored;
    for (const std::string& path : new_files_) {
        if (std::filesystem::file_size(path, ignored) == 0) std::filesystem::remove(path, ignored);
    }
}

void OpenFiles::claim_input(const std::string& path, std::string role) {
    all_claims().read(path, role);
    claims_.read(path, std::move(role));
    reads_standard_input_ = reads_standard_input_ || path == "-";
}

InputFile& OpenFiles::input(const std::string& path, std::string role) {
    claim_input(path, std::move(role));
    return open_again(path);
}

simulator::Input OpenFiles::text(const std::string& path, std::string role) {
    claim_input(path, std::move(role));
    if (std::error_code ignored; path == "-" || !std::filesystem::is_regular_file(path, ignored)) {
        InputFile& file = open_again(path);
        return {file.name(), file.stream()};
    }
    return {path, [path] {
                const auto file = std::make_shared<InputFile>(path);
                return std::shared_ptr<std::istream>(file, &file->stream());
            }};
}

simulator::HopperFile OpenFiles::unknown(const std::string& path) {
    simulator::HopperFile file{simulator::HopperFile::Kind::unknown,
                               text(path, simulator::is_named_as_source(path) ? "a source" : "a deck")};
    if (file.text.can_be_read_again())
        file.open_image = [path] { return std::make_shared<FileMedium>(path, Access::read_only); };
    return file;
}

InputFile& OpenFiles::open_again(const std::string& path) {
    InputFile& file = *inputs_.emplace_back(std::make_unique<InputFile>(path));
    file.while_waiting([this] {
        if (while_waiting_) while_waiting_();
    });
    return file;
}

std::ostream& OpenFiles::output(const std::string& path, std::string role) {
    all_claims().write(path, role);
    claims_.write(path, role);
    if (path == "-" && standard_output_ != nullptr) return *standard_output_;
    if (without_gzip_suffix(path) != path)
        tell(printable(path) + ": warning: in spite of its name, this file is written without compression");
    const bool is_new = is_missing(path);
    std::ostream& stream =
        outputs_.emplace_back(std::make_unique<OutputFile>(path, OutputFile::Kind::log))->stream();
    if (is_new) {
        note_new(path);
        claims_.write(path, std::move(role));  // until now it had only a name to be known by
    }
    if (path == "-") standard_output_ = &stream;
    return stream;
}

simulator::CardOutput OpenFiles::card_output(const std::string& path, std::string role) {
    return {&output(path, std::move(role)), is_named_cbn(path)};
}

simulator::Mount OpenFiles::mount(simulator::Unit unit, const std::string& path,
                                  simulator::Protection protection) {
    if (path.empty()) return {unit, nullptr, protection};
    const Access access =
        protection == simulator::Protection::writable ? Access::read_write : Access::read_only;
    std::string role = medium_name(unit);
    all_claims(role).mount(path, role);
    if (path == "-") claim_input(path, role);
    for (const Mounted& earlier : mounted_) earlier.medium->flush();  // it may be this very file
    std::erase_if(mounted_, [](const Mounted& earlier) { return earlier.medium.use_count() == 1; });

    const bool is_new = is_missing(path);
    mounted_.push_back({path, std::move(role), std::make_shared<FileMedium>(path, access)});
    if (is_new) note_new(path);
    const auto reopen = [this, unit, path, protection] {
        if (std::error_code ignored; path == "-" || std::filesystem::is_fifo(path, ignored))
            throw simulator::RunRefused(medium_name(unit) +
                                        " is not a file, and so cannot be read a second time");
        return mount(unit, path, protection).medium;
    };
    return {unit, mounted_.back().medium, protection, reopen};
}

void OpenFiles::flush() {
    std::exception_ptr first_failure;
    const auto attempt = [&first_failure](auto& file) {
        try {
            file.flush();
        } catch (const InputError&) {
            if (!first_failure) first_failure = std::current_exception();
        }
    };
    for (const Mounted& mounted : mounted_) attempt(*mounted.medium);
    for (const auto& output : outputs_) {
        if (output->stream().good()) attempt(output->stream());
    }
    if (first_failure) std::rethrow_exception(first_failure);
}

void OpenFiles::commit() {
    flush();
    for (const auto& output : outputs_) output->commit();
    new_files_.clear();
}

/// The lasting claims, and those of the media that are still on a unit.
FileClaims OpenFiles::all_claims(std::string_view but_role) const {
    FileClaims all = claims_;
    std::set<std::string_view> roles{but_role};  // while one run gives way to another, a unit may have two
    std::for_each(mounted_.rbegin(), mounted_.rend(), [&](const Mounted& last) {
        if (last.path != "-" && last.medium.use_count() > 1 && roles.insert(last.role).second)
            all.mount(last.path, last.role);
    });
    return all;
}

void OpenFiles::note_new(const std::string& path) {
    std::error_code ignored;
    new_files_.push_back(std::filesystem::canonical(path, ignored));
}

}  // namespace ispra::program
