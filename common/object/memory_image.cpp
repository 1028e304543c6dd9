#include "common/object/memory_image.hpp"

#include <algorithm>
#include <stdexcept>

namespace ispra {

MemoryImage::MemoryImage(const ObjectProgram& program) {
    for (const Overlay& part : program.overlays) load(part);
}

std::vector<Extent> MemoryImage::extents() const {
    std::vector<Extent> runs;
    for (Address address; address.value() < std::ssize(cells_); ++address) {
        if (!is_loaded(address)) continue;
        if (runs.empty() || runs.back().last() + 1 != address) runs.push_back({address, 0});
        ++runs.back().length;
    }
    return runs;
}

void MemoryImage::store(Address address, Cell cell) {
    cells_.at(address.value()) = cell;
    loaded_.at(address.value()) = true;
}

void MemoryImage::load(const LoadItem& item) {
    if (const auto* mark = std::get_if<WordMark>(&item)) {
        store(mark->address, at(mark->address).with_word_mark(true));
    } else if (const auto* field = std::get_if<Field>(&item)) {
        if (field->characters.empty()) return;
        if (field->first < Address(0) || field->last().value() >= std::ssize(cells_))
            throw std::out_of_range("a field lies outside storage");
        const auto first = cells_.begin() + field->first.value();
        std::ranges::transform(field->characters, first, [](Character character) { return Cell(character); });
        *first = first->with_word_mark(field->word_mark);
        std::fill_n(loaded_.begin() + field->first.value(), field->characters.size(), true);
    }
}

void MemoryImage::load(const Overlay& overlay) {
    for (const LoadItem& item : overlay.items) load(item);
}

Overlay MemoryImage::overlay(Address entry) const {
    Overlay result{.entry = entry};
    for (const Extent run : extents()) {
        for (Address address = run.first; address <= run.last(); ++address) {
            const Cell cell = at(address);
            if (address == run.first || cell.word_mark()) {
                result.items.emplace_back(Field{address, {}, cell.word_mark()});
            }
            std::get<Field>(result.items.back()).characters.push_back(cell.character());
        }
    }
    return result;
}

}  // namespace ispra
