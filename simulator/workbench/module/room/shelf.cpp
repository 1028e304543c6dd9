#include "simulator/workbench/module/room/shelf.hpp"

#include <fmt/core.h>

#include "simulator/workbench/module/room/limits.hpp"

namespace ispra::workbench {

class Shelf::Counted final : public Medium {
public:
    Counted(std::string name, std::string_view bytes, std::int64_t& growth)
        : bytes_(std::move(name), {bytes.begin(), bytes.end()}), growth_(growth) {}

    const std::string& name() const override { return bytes_.name(); }
    std::uint64_t size() const override { return bytes_.size(); }
    std::span<const std::uint8_t> read(std::uint64_t offset, std::size_t length) override {
        return bytes_.read(offset, length);
    }

    void write(std::uint64_t offset, std::span<const std::uint8_t> bytes) override {
        count(std::max(size(), offset + bytes.size()));
        bytes_.write(offset, bytes);
    }

    void truncate(std::uint64_t size) override {
        count(size);
        bytes_.truncate(size);
    }

private:
    void count(std::uint64_t new_size) {
        const std::int64_t growth = growth_ + static_cast<std::int64_t>(new_size - size());
        if (growth > std::int64_t{limits::media_bytes})
            throw limits::Reached(fmt::format("{} MiB on tapes and disks", limits::media_bytes >> 20U));
        growth_ = growth;
    }

    MemoryMedium bytes_;
    std::int64_t& growth_;
};

std::shared_ptr<Medium> Shelf::medium(std::string name, std::string_view bytes) {
    return media_.emplace_back(std::make_shared<Counted>(std::move(name), bytes, growth_));
}

}  // namespace ispra::workbench
