#pragma once

// SimH's settings apply to a deck or a reel that is attached already, so these two look at them each time.

#include <set>

#include "simulator/simh/host.hpp"

namespace ispra::simulator::simh {

/// Gives each card in the conversions that hold when it is read.
class AttachedDeck final : public Hopper {
public:
    AttachedDeck(Host& host, const std::string& path, std::shared_ptr<const Charset> conversions)
        : conversions_(std::move(conversions)),
          opened_as_(*conversions_),
          cards_(host.open_deck(path, opened_as_)) {}

    std::optional<DeckLine> take() override {
        auto line = cards_->take();
        if (line && line->charset == opened_as_) line->charset = *conversions_;
        return line;
    }

    bool is_empty() override { return cards_->is_empty(); }

private:
    std::shared_ptr<const Charset> conversions_;
    Charset opened_as_;
    std::unique_ptr<Hopper> cards_;
};

/// Refuses to be written while its unit is locked.
class AttachedReel final : public Medium {
public:
    AttachedReel(std::shared_ptr<Medium> reel, int unit, std::shared_ptr<const std::set<int>> locked_units)
        : reel_(std::move(reel)), unit_(unit), locked_units_(std::move(locked_units)) {}

    const std::string& name() const override { return reel_->name(); }
    std::uint64_t size() const override { return reel_->size(); }
    std::span<const std::uint8_t> read(std::uint64_t offset, std::size_t length) override {
        return reel_->read(offset, length);
    }
    void write(std::uint64_t offset, std::span<const std::uint8_t> bytes) override {
        unlocked().write(offset, bytes);
    }
    void truncate(std::uint64_t size) override { unlocked().truncate(size); }
    void flush() override { reel_->flush(); }
    void set_end_marker(std::span<const std::uint8_t> marker) override { reel_->set_end_marker(marker); }
    bool was_compressed() const override { return reel_->was_compressed(); }

private:
    Medium& unlocked() {
        if (!locked_units_->contains(unit_)) return *reel_;
        throw DeviceFault(DeviceFault::Kind::write_protected, {Unit::Kind::tape, unit_},
                          fmt::format("tape {} is locked", unit_));
    }

    std::shared_ptr<Medium> reel_;
    int unit_;
    std::shared_ptr<const std::set<int>> locked_units_;
};

}  // namespace ispra::simulator::simh
