#include "common/media/disk_images.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include <fmt/core.h>

#include "common/media/track_records.hpp"
#include "common/text/errors.hpp"
#include "common/text/strings.hpp"

namespace ispra {
namespace {

/// Where the sectors lie in an image.
struct SectorLayout {
    std::string_view disk;
    std::uint64_t header_size;
    std::uint64_t sector_size;
    int sector_count;

    std::uint64_t offset_of(int sector) const {
        if (sector < 0 || sector >= sector_count) throw std::out_of_range("no such sector");
        return header_size + sector * sector_size;
    }

    int sectors_in(std::uint64_t size) const {
        return static_cast<int>((std::max(size, header_size) - header_size + sector_size - 1) / sector_size);
    }

    std::uint64_t full_size() const { return header_size + sector_count * sector_size; }

    void check_size(const Medium& medium, std::uint64_t size) const {
        if (size <= full_size()) return;
        throw InputError({medium.name()},
                         fmt::format("it has {}, and a {} image has at most {}", counted(size, "byte"), disk,
                                     counted(full_size(), "byte")));
    }
};

constexpr std::array<std::uint8_t, 16> header_1405 = {'I', 'S', 'P', 'R', 'A', ' ', '1', '4',
                                                      '0', '5', ' ', 'D', 'I', 'S', 'K', '\n'};
constexpr std::size_t address_length = std::tuple_size_v<Pack1311::SectorAddress>;
constexpr SectorLayout layout_1311{"1311", 0, address_length + sizeof(Pack1311::Sector),
                                   Pack1311::sector_count};
constexpr SectorLayout layout_1405{"1405", header_1405.size(), sizeof(Disk1405::Sector),
                                   Disk1405::sector_count};

bool is_no_cell(std::uint8_t byte) { return (byte & Cell::bad_parity_bit) != 0; }

template <std::size_t length>
std::array<Cell, length> read_cells(Medium& medium, int sector, std::uint64_t offset) {
    const auto bytes = medium.read(offset, length);
    if (const auto bad = std::ranges::find_if(bytes, is_no_cell); bad != bytes.end()) {
        throw InputError({medium.name()},
                         fmt::format("sector {} is damaged: byte 0x{:02X} at offset {} is no character",
                                     sector, *bad, offset + (bad - bytes.begin())));
    }
    std::array<Cell, length> cells{};
    std::ranges::transform(bytes, cells.begin(), Cell::from_bits);
    return cells;
}

template <std::size_t length>
void write_cells(Medium& medium, std::uint64_t offset, std::span<const Cell> cells) {
    std::array<std::uint8_t, length> bytes{};
    std::ranges::transform(cells.first(std::min(length, cells.size())), bytes.begin(),
                           [](Cell cell) { return cell.with(cell.character()).bits(); });
    medium.write(offset, bytes);
}

}  // namespace

Pack1311::Pack1311(std::shared_ptr<Medium> medium) : medium_(std::move(medium)) {
    if (Disk1405::has_header(*medium_))
        throw InputError({medium_->name()}, "this is a 1405 image, not a 1311 pack");
    layout_1311.check_size(*medium_, TrackRecords(*medium_).sector_bytes());
}

bool Pack1311::is_likely(Medium& medium) {
    const std::uint64_t size = TrackRecords(medium).sector_bytes();
    if (size < address_length + load_mode_length || size > layout_1311.full_size()) return false;
    const auto is_digit = [](std::uint8_t byte) { return byte >= 1 && byte <= 10; };
    for (int sector = 0; sector < layout_1311.sectors_in(size); ++sector) {
        const auto bytes = medium.read(layout_1311.offset_of(sector), layout_1311.sector_size);
        const auto address = bytes.first(std::min(address_length, bytes.size()));
        const bool natural = std::ranges::count(address, 0) == std::ssize(address);
        if (!(natural || std::ranges::all_of(address, is_digit)) || std::ranges::any_of(bytes, is_no_cell))
            return false;
    }
    return true;
}

std::optional<Pack1311::SectorAddress> Pack1311::address(int sector) {
    SectorAddress address;
    std::ranges::transform(read_cells<address_length>(*medium_, sector, layout_1311.offset_of(sector)),
                           address.begin(), &Cell::character);
    return address == SectorAddress{} ? std::nullopt : std::optional(address);
}

void Pack1311::write_address(int sector, const SectorAddress& address) {
    std::array<std::uint8_t, address_length> bytes{};
    std::ranges::transform(address, bytes.begin(), code);
    medium_->write(layout_1311.offset_of(sector), bytes);
}

Pack1311::Sector Pack1311::read(int sector) {
    return read_cells<sizeof(Sector)>(*medium_, sector, layout_1311.offset_of(sector) + address_length);
}

void Pack1311::write(int sector, std::span<const Cell> cells) {
    write_cells<sizeof(Sector)>(*medium_, layout_1311.offset_of(sector) + address_length, cells);
}

int Pack1311::sectors_stored() const { return layout_1311.sectors_in(TrackRecords(*medium_).sector_bytes()); }

Disk1405::Disk1405(std::shared_ptr<Medium> medium) : medium_(std::move(medium)) {
    if (medium_->size() > 0 && !has_header(*medium_)) {
        throw InputError({medium_->name()},
                         "this is not a 1405 image: it does not start with ISPRA 1405 DISK");
    }
    layout_1405.check_size(*medium_, medium_->size());
}

bool Disk1405::has_header(Medium& medium) {
    return std::ranges::equal(medium.read(0, header_1405.size()), header_1405);
}

Disk1405::Sector Disk1405::read(int sector) {
    return read_cells<sizeof(Sector)>(*medium_, sector, layout_1405.offset_of(sector));
}

void Disk1405::write(int sector, std::span<const Cell> cells) {
    const std::uint64_t offset = layout_1405.offset_of(sector);
    if (medium_->size() == 0) medium_->write(0, header_1405);
    write_cells<sizeof(Sector)>(*medium_, offset, cells);
}

int Disk1405::sectors_stored() const { return layout_1405.sectors_in(medium_->size()); }

}  // namespace ispra
