#include "simulator/run/pockets.hpp"

#include <ostream>

namespace ispra::simulator {

Pockets::Pockets(Devices& devices, std::map<Stacker, std::ostream*> streams) : streams_(std::move(streams)) {
    devices.reader.stackers().connect(
        [this](Stacker stacker, std::string_view card) { stack(stacker, card); });
    devices.punch.stackers().connect([this](Stacker stacker, std::string_view card) {
        if (!stack(stacker, card)) punch(card);
    });
}

void Pockets::punch(std::string_view card) {
    if (!stack(Stacker::normal_punch, card)) ++cards_not_kept_;
}

bool Pockets::stack(Stacker stacker, std::string_view card) {
    const auto found = streams_.find(stacker);
    if (found == streams_.end() || found->second == nullptr) return false;
    *found->second << std::string(card) + '\n';  // in one piece, so that a file cut short ends with a line
    return true;
}

}  // namespace ispra::simulator
