#include "common/media/tape_image.hpp"

#include <utility>

#include <fmt/core.h>

#include "common/text/errors.hpp"
#include "common/text/strings.hpp"

namespace ispra {

TapeImage::TapeImage(std::shared_ptr<Medium> medium, TapeContainer if_empty, std::optional<Charset> charset)
    : medium_(std::move(medium)), format_(TapeFormat::found_in(*medium_, if_empty, charset)) {}

TapeBlock TapeImage::read() {
    try {
        const TapeFormat::Extent extent = format_->locate(*medium_, offset_);
        TapeBlock block{extent.kind, {}, extent.flagged_bad};
        if (extent.kind == TapeBlock::Kind::end) return block;
        if (extent.kind == TapeBlock::Kind::record) {
            frames_.resize(extent.length);
            block.parity = format_->decode(*medium_, extent, frames_);
            block.frames = frames_;
        }
        offset_ = extent.end;
        ++blocks_passed_;
        return block;
    } catch (const TapeDamage& damage) {
        refuse(fmt::format("is damaged: {}", damage.what()));
    }
}

void TapeImage::write(std::span<const Character> frames, Parity parity) {
    if (frames.empty() || frames.size() > max_record_length) {
        refuse("cannot be written: a record has from 1 to " + counted(max_record_length, "frame"));
    }
    put({TapeBlock::Kind::record, frames, false, parity});
}

void TapeImage::write_mark() { put({TapeBlock::Kind::mark}); }

void TapeImage::put(const TapeBlock& block) {
    if (is_text(container())) {
        refuse(
            fmt::format("cannot be written, because this is a {} tape; deck1401 convert makes an image of it",
                        name(container())));
    }
    try {
        format_->encode(block, bytes_);
    } catch (const TapeDamage& fault) {
        refuse(fmt::format("cannot be written: {}", fault.what()));
    }
    const bool at_end = offset_ >= medium_->size();
    const auto room = at_end ? std::nullopt : room_to_rewrite(block);
    if (!at_end && !room) {
        medium_->truncate(offset_);
        format_->truncated_at(offset_);
    }
    medium_->write(room ? room->begin : offset_, bytes_);
    offset_ = room ? room->end : offset_ + bytes_.size();
    ++blocks_passed_;
}

/// The block under the head, if `block` would fill exactly its place.
std::optional<TapeFormat::Extent> TapeImage::room_to_rewrite(const TapeBlock& block) {
    try {
        const TapeFormat::Extent old = format_->locate(*medium_, offset_);
        if (old.kind == block.kind && old.length == block.frames.size()) return old;
    } catch (const TapeDamage&) {
        // Writing over damage is how a tape is mended.
    }
    return std::nullopt;
}

std::size_t TapeImage::backspace() {
    if (blocks_passed_ == 0) return 0;
    try {
        offset_ = --blocks_passed_ == 0 ? 0 : format_->previous(*medium_, offset_);
        return format_->locate(*medium_, offset_).length;
    } catch (const TapeDamage& damage) {
        refuse(fmt::format("has changed since it was read: {}", damage.what()));
    }
}

void TapeImage::rewind() { offset_ = blocks_passed_ = 0; }

void TapeImage::refuse(std::string_view cause) const {
    throw InputError({medium_->name()},
                     fmt::format("record {} at offset {} {}", blocks_passed_ + 1, offset_, cause));
}

}  // namespace ispra
