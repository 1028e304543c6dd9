#include "common/media/tape_names.hpp"

#include <string>

#include "common/text/strings.hpp"

namespace ispra {

std::optional<TapeContainer> container_named_by(std::string_view file) {
    if (without_gzip_suffix(file) != file) return std::nullopt;
    const std::string extension = extension_of(file);
    if (extension == ".TAP") return TapeContainer::simh;
    if (extension == ".E11") return TapeContainer::e11;
    if (extension == ".P7B") return TapeContainer::p7b;
    if (extension == ".TPC") return TapeContainer::tpc;
    if (extension == ".TXT" || extension == ".TOBJ") return TapeContainer::van_text;
    return std::nullopt;
}

TapeContainer container_for_blank_tape(std::string_view file) {
    const auto named = container_named_by(file);
    return named && !is_text(*named) ? *named : TapeContainer::simh;
}

std::string extension_of(std::string_view file) {
    file = without_gzip_suffix(file);
    file.remove_prefix(file.rfind('/') + 1);
    const std::size_t stop = file.rfind('.');
    return stop == 0 || stop == std::string_view::npos ? std::string() : to_upper(file.substr(stop));
}

}  // namespace ispra
