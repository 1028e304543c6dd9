#include "simulator/sim1401/simh_sheet.hpp"

#include <filesystem>
#include <fstream>
#include <utility>

namespace ispra::program {

using simulator::simh::OldFile;

SimhSheet::SimhSheet(std::string path, OldFile old_file)
    : path_(std::move(path)), is_changed_(old_file == OldFile::emptied) {
    stream_.exceptions(std::ios::badbit);
    open(old_file == OldFile::appended_to);
}

SimhSheet::~SimhSheet() {
    try {
        if (file_ && file_->stream().good()) file_->stream().flush();
    } catch (const InputError&) {
        // The run is ending already, for a failure that the user will hear of.
    }
}

void SimhSheet::open(bool keeps_old_text) {
    file_.emplace(path_, OutputFile::Kind::log);
    if (std::error_code ignored; !keeps_old_text || !std::filesystem::is_regular_file(path_, ignored)) return;
    std::ifstream old(path_, std::ios::binary);
    if (!old) fail_on_file(path_, "read");
    if (old.peek() != traits_type::eof()) file_->stream() << old.rdbuf();
    file_->stream().flush();
}

void SimhSheet::complete() {
    if (std::exchange(is_changed_, false)) file_->commit();
    file_.reset();
}

SimhSheet::int_type SimhSheet::overflow(int_type next) {
    const char byte = traits_type::to_char_type(next);
    if (next != traits_type::eof()) xsputn(&byte, 1);
    return 0;
}

std::streamsize SimhSheet::xsputn(const char* bytes, std::streamsize count) {
    if (!file_) open(true);
    is_changed_ = true;
    return file_->stream().rdbuf()->sputn(bytes, count);
}

int SimhSheet::sync() {
    if (file_) file_->stream().flush();
    return 0;
}

}  // namespace ispra::program
