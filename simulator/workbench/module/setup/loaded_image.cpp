#include "simulator/workbench/module/setup/loaded_image.hpp"

#include <algorithm>

namespace ispra::workbench {

LoadedImage::LoadedImage(const ObjectProgram& program) {
    for (const Overlay& overlay : program.overlays) {
        auto& positions = overlays_.emplace_back();
        for (const LoadItem& item : overlay.items) {
            const auto* field = std::get_if<Field>(&item);
            if (field == nullptr) continue;
            positions.resize(std::max<std::size_t>(positions.size(), field->last().value() + 1));
            std::ranges::copy(field->characters, positions.begin() + field->first.value());
        }
    }
}

Characters LoadedImage::characters(Address first, int count, int overlay) const {
    Characters found;
    if (overlay >= std::ssize(overlays_)) return found;
    const auto& positions = overlays_[overlay];
    for (int at = first.value(); at < first.value() + count && at < std::ssize(positions) && positions[at];
         ++at)
        found.push_back(*positions[at]);
    return found;
}

}  // namespace ispra::workbench
