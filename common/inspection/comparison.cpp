#include "common/inspection/comparison.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "common/inspection/cell_rows.hpp"
#include "common/inspection/instruction_sets.hpp"

namespace ispra::inspection {
namespace {

/// Differences this close together are shown as one.
constexpr int nearby = 8;

std::vector<Extent> differences(const MemoryImage& left, const MemoryImage& right, Address from) {
    std::vector<Extent> found;
    for (Address at = from; at.value() < std::ssize(left.cells()); ++at) {
        if (left.at(at) == right.at(at)) continue;
        const bool joins = !found.empty() && at - found.back().last() <= nearby &&
                           at - found.back().first < static_cast<int>(cells_per_row);
        if (!joins) found.push_back({at});
        found.back().length = at - found.back().first + 1;
    }
    return found;
}

std::string storage_differences(const MemoryImage& left, const MemoryImage& right, Address from,
                                Charset charset) {
    std::string text;
    for (const Extent extent : differences(left, right, from)) {
        const auto cells = [&](const MemoryImage& image) {
            return image.cells().subspan(extent.first.value(), extent.length);
        };
        text += fmt::format("{} {}\n", extent.length == 1 ? "position" : "positions", extent_text(extent));
        text += cell_row("<", cells(left), charset) + cell_row(">", cells(right), charset);
    }
    return text;
}

std::string pair_text(std::string_view what, int left, int right) {
    return left == right ? "" : fmt::format("{}\n      <  {}\n      >  {}\n", what, left, right);
}

}  // namespace

std::string program_differences(const LoadedProgram& left, const LoadedProgram& right, Charset charset) {
    if (left.machine != right.machine)
        return fmt::format("machine\n      <  {}\n      >  {}\n", name(left.machine), name(right.machine));
    // A 1401's loader runs in the read area, so that counts only for memory cards, or a program with no
    // loader.
    const bool both_whole =
        (left.from_memory_cards && right.from_memory_cards) || left.machine == MachineType::ibm1410;
    const Address from = both_whole                                ? Address(0)
                         : left.in_read_area || right.in_read_area ? read_area
                                                                   : first_loadable;
    const auto& ours = left.program.overlays;
    const auto& theirs = right.program.overlays;
    if (ours.size() != theirs.size()) {
        return pair_text("overlays", static_cast<int>(ours.size()), static_cast<int>(theirs.size())) +
               storage_differences(left.image(), right.image(), from, charset);
    }
    MemoryImage our_image = blank_image(left.machine);
    MemoryImage their_image = our_image;
    for (std::size_t at = 0; at < ours.size(); ++at) {
        our_image.load(ours[at]);
        their_image.load(theirs[at]);
        std::string text = storage_differences(our_image, their_image, from, charset);
        if (at + 1 < ours.size() || (left.has_entry && right.has_entry)) {
            text += pair_text("entry point", ours[at].entry.value(), theirs[at].entry.value());
        }
        if (!text.empty()) return ours.size() == 1 ? text : fmt::format("after overlay {}\n{}", at + 1, text);
    }
    return "";
}

}  // namespace ispra::inspection
