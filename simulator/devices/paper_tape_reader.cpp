#include "simulator/devices/paper_tape_reader.hpp"

#include "simulator/devices/typed_line.hpp"

namespace ispra::simulator {

void PaperTapeReader::mount(std::istream& tape, std::string name, Charset charset) {
    lines_.emplace(tape, std::move(name));
    charset_ = charset;
    record_.clear();
}

void PaperTapeReader::start() {
    if (!record_.empty()) return;
    const auto line = lines_ ? lines_->next() : std::nullopt;
    if (!line) {
        throw DeviceFault(DeviceFault::Kind::not_ready, {Unit::Kind::paper_tape},
                          lines_ ? "the paper tape has run out" : "the 1011 has no paper tape");
    }
    const Characters record = characters_typed(*line, charset_, lines_->place());
    record_.assign(record.begin(), record.end());
    ++frames_;  // the end-of-record character
}

Character PaperTapeReader::read() {
    const Character character = record_.front();
    record_.pop_front();
    ++frames_;
    return character;
}

}  // namespace ispra::simulator
