#include "common/inspection/listing.hpp"

#include <ostream>
#include <utility>

#include <fmt/core.h>

#include "common/cards/marker_cards.hpp"
#include "common/inspection/cell_rows.hpp"
#include "common/inspection/recoding.hpp"
#include "common/inspection/recording.hpp"
#include "common/media/disk_images.hpp"
#include "common/media/track_records.hpp"
#include "common/object/memory_cards.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

std::string binary_card_text(const Card& card, Charset charset) {
    if (card == memory_marker()) return "(MEMORY marker)";
    if (const auto pocket = pocket_marked(card))
        return fmt::format("(pocket marker {})", static_cast<char>(*pocket));
    return card_text(card, charset);
}

/// Numbers the cards. A run of memory cards is shown as the storage that it holds.
void list_cards(const Input& input, std::ostream& out, Charset charset) {
    Cells memory;
    const auto list_memory = [&] {
        if (memory.empty()) return;
        out << fmt::format("{}, positions 0-{}\n", counted(memory.size() / card_columns, "memory card"),
                           memory.size() - 1)
            << storage_rows(std::exchange(memory, {}), charset);
    };
    Recoder recoder(input, charset);
    input.for_each_card([&](const DeckLine& line) {
        if (line.is_raw() && is_memory_card(line.card())) {
            if (memory.size() == address_space) list_memory();
            const MemoryCardCells cells = read_memory_card(line.card());
            memory.insert(memory.end(), cells.begin(), cells.end());
            return;
        }
        list_memory();
        const std::string text =
            line.is_raw() ? binary_card_text(line.card(), charset) : recoder.recode(line);
        out << trim_right(fmt::format("{:>7}  {}", line.place.line, printable(text))) << '\n';
    });
    list_memory();
}

void list_tape(TapeImage tape, std::ostream& out, Charset charset, bool as_recorded) {
    for (TapeBlock block = tape.read(); block.kind != TapeBlock::Kind::end; block = tape.read()) {
        out << fmt::format("record {}: ", tape.blocks_passed());
        if (block.kind == TapeBlock::Kind::mark) {
            out << "tape mark\n";
            continue;
        }
        out << counted(block.frames.size(), "frame")
            << (likely_parity(block) == Parity::odd ? ", binary" : "")
            << (block.flagged_bad ? ", flagged bad" : "") << '\n'
            << cell_rows(as_recorded ? Cells(block.frames.begin(), block.frames.end()) : cells_in(block), 1,
                         charset);
    }
}

void list_track_record(Medium& pack, int track, std::ostream& out, Charset charset) {
    const auto record = TrackRecords(pack).read(track);
    if (!record) return;
    out << fmt::format("track record in place of sectors {}-{}, address {}\n",
                       track * Pack1311::sectors_per_track, (track + 1) * Pack1311::sectors_per_track - 1,
                       to_text(record->address, charset))
        << cell_rows(record->cells, 1, charset);
}

void list_pack(Pack1311 pack, std::ostream& out, Charset charset) {
    for (int sector = 0; sector < pack.sectors_stored(); ++sector) {
        const int track = sector / Pack1311::sectors_per_track;
        if (sector % Pack1311::sectors_per_track == 0) list_track_record(pack.medium(), track, out, charset);
        const auto address = pack.address(sector);
        const Pack1311::Sector cells = pack.read(sector);
        if (!address && cells == Pack1311::Sector{}) continue;
        out << fmt::format("sector {}{}\n", sector, address ? ", address " + to_text(*address, charset) : "")
            << cell_rows(cells, 1, charset);
    }
}

void list_disk(Disk1405 disk, std::ostream& out, Charset charset) {
    for (int sector = 0; sector < disk.sectors_stored(); ++sector) {
        const Disk1405::Sector cells = disk.read(sector);
        if (cells != Disk1405::Sector{})
            out << fmt::format("sector {}\n", sector) << cell_rows(cells, 1, charset);
    }
}

}  // namespace

void list_contents(const Input& input, std::ostream& out, Charset charset, TapeView view) {
    if (input.has_cards()) {
        list_cards(input, out, charset);
    } else if (input.kind() == FileKind::tape) {
        list_tape(input.tape(), out, charset, view == TapeView::as_recorded);
    } else if (Disk1405::has_header(*input.medium())) {
        list_disk(Disk1405(input.medium()), out, charset);
    } else {
        list_pack(Pack1311(input.medium()), out, charset);
    }
}

}  // namespace ispra::inspection
