#include "simulator/run/reopening.hpp"

namespace ispra::simulator {
namespace {

void require_file(const std::optional<Input>& input) {
    if (input && !input->can_be_read_again())
        throw RunRefused(input->name() + " is not a file, and so cannot be read a second time");
}

}  // namespace

RunDescription without_reopened_media(RunDescription given) {
    for (Mount& mount : given.mounts) {
        if (mount.reopen) mount.medium = nullptr;
    }
    return given;
}

RunDescription reopened(RunDescription kept) {
    for (const HopperFile& file : kept.hopper) require_file(file.text);
    if (kept.job) require_file(kept.job->file);
    if (kept.restore) require_file(kept.restore->cards);
    require_file(kept.computer.carriage_tape);
    require_file(kept.paper_tape);
    require_file(kept.punch_feed);
    for (const Input& deck : kept.second_channel.decks) require_file(deck);
    require_file(kept.second_channel.carriage_tape);
    require_file(kept.second_channel.paper_tape);
    for (Mount& mount : kept.mounts) {
        if (mount.reopen) mount.medium = mount.reopen();
    }
    return kept;
}

}  // namespace ispra::simulator
