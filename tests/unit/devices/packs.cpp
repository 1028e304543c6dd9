#include "room.hpp"

namespace ispra::simulator {
namespace {

/// The control field is at 490, and the data at 500.
struct PackRoom : Room {
    std::shared_ptr<MemoryMedium> medium = std::make_shared<MemoryMedium>();
    Pack1311 pack{medium};

    PackRoom() { devices.disks[0].mount(pack, Protection::writable); }

    /// Gives the control field as the instruction leaves it, and the indicators that are on.
    std::string order(const std::string& instruction, const std::string& field) {
        put(490, field);
        run(instruction);
        b_after = b();
        return get(490, 10) + on("VWXYN\\");
    }

    std::string sector(int place, std::size_t length) { return to_text(pack.read(place)).substr(0, length); }

    int b_after = 0;
};

TEST_CASE_FIXTURE(PackRoom, "sectors are written, checked and read, as the control field counts them") {
    put(500, "`AB");
    put(600, "CD");
    put(700, "`}");
    CHECK(order("M%F0490R", "0001219002") == "0001219002");
    CHECK(order("M%F1490W", "0001219002") == "0001220000");
    CHECK(b_after == 701);
    CHECK(milliseconds() == 250 + 20 + 2 * 2);
    CHECK(sector(1219, 2) + sector(1220, 2) == "ABCD");
    CHECK_FALSE(pack.read(1219)[0].word_mark());
    CHECK(order("M%F3490W", "0001219002") == "0001220000");

    put(500, "X`X");
    CHECK(order("M%F3490W", "0001219002") == "0001219001VY");
    CHECK(order("M@F1490R", "0001219002") == "0001220000");
    CHECK(get(500, 2) == "A`B");
}

TEST_CASE_FIXTURE(PackRoom, "in load mode a sector has 90 characters with their word marks") {
    put(500, "`AB");
    put(590, "`}");
    CHECK(order("L%F1490W", "0000005001") == "0000005000");
    put(500, "A`B");
    CHECK(order("L%F3490W", "0000005001") == "0000005000VY");
    CHECK(order("L%F1490R", "0000005001") == "0000005000");
    CHECK(get(500, 2) == "`AB");
}

TEST_CASE_FIXTURE(PackRoom, "a group mark anywhere but after the last sector is a wrong length") {
    put(500, std::string(200, 'A'));
    CHECK(order("M%F1490W", "0000000002") == "0000001000WY");
    put(500, std::string(100, 'B') + "`}");
    CHECK(order("M%F1490W", "0000000002") == "0000000001WY");
    CHECK(sector(1, 1) == "A");
    put(502, "`}");
    CHECK(order("M%F1490W", "0000001001") == "0000001000WY");
    CHECK(sector(1, 3) == "BB ");
}

TEST_CASE_FIXTURE(PackRoom, "a transfer cannot leave the cylinder that was sought") {
    put(700, "`}");
    CHECK(order("M%F1490W", "0000200002") == "0000200002XY");
    CHECK(medium->size() == 0);
    CHECK(order("M%F1490R", "0000199002") == "0000200001XY");
    CHECK(order("M%F0490R", "0000200001") == "0000200001");
}

TEST_CASE_FIXTURE(PackRoom, "a direct seek goes by twice the distance, and a minus sign is outward") {
    order("M%F0490R", "00120#0000");
    CHECK(devices.disks[0].cylinder() == 60);
    order("M%F0490R", "*010O#0000");
    CHECK(devices.disks[0].cylinder() == 7);
    order("M%F0490R", "0010O#0000");
    CHECK(devices.disks[0].cylinder() == 0);
    CHECK(milliseconds() == 3 * 150);
}

TEST_CASE_FIXTURE(PackRoom, "the drive is named by its code, or after an asterisk by the address") {
    for (const auto& [field, drive] :
         {std::pair{"2000000001", 1}, {"8000000001", 4}, {"*059999001", 2}, {"*060000001", 3}}) {
        put(490, field);
        const std::string expected = fmt::format("not-ready: disk drive {} has no pack", drive);
        CHECK(attempt("M%F0490R") == expected);
    }
    CHECK(order("M%F0490R", "*019999001") == "*019999001");
    CHECK(devices.disks[0].cylinder() == 99);
}

TEST_CASE_FIXTURE(PackRoom, "with a count overlay the record itself says how long it is") {
    put(500, "AB");
    put(697, "`}");
    CHECK(order("M%F5490W", "0000010002") == "0000011000");
    CHECK(sector(10, 5) == "001AB");
    put(500, "XX");
    CHECK(order("M%F5490R", "0000010009") == "0000011000");
    CHECK(get(500, 2) == "AB");
}

TEST_CASE_FIXTURE(PackRoom, "a track is read with its addresses, and can be given new ones") {
    put(500 + 20 * 106, "`}");
    CHECK(order("M%F6490R", "0000025020") == "0000025000");
    CHECK(get(500, 7) + get(606, 6) == "000020 000021");
    put(500, "800039X");
    CHECK(order("M%F6490W", "0000025020") == "0000025000");
    CHECK(order("M%F3490W", "0000025020") == "0000025000");

    put(600, "`}");
    CHECK(order("M%F1490R", "0000020001") == "0000020001XY");
    CHECK(order("M%F1490R", "0800039001") == "0800039000");
    CHECK(get(500, 1) == "X");
}

TEST_CASE_FIXTURE(PackRoom, "a scan ends at the first sector that stands as asked to its argument") {
    for (int place = 40; const char* key : {"A100", "B200", "C300"}) {
        const Characters text = to_characters(key);
        pack.write(place++, Cells(text.begin(), text.end()));
    }
    const auto scan = [&](const std::string& instruction, const std::string& argument) {
        put(500, argument + "`}");
        const std::string field = order(instruction, "0000040003");
        return field + ' ' + on("STU");
    };
    CHECK(scan("M%F8490W", "$200") == "0000041001 S");
    CHECK(b_after == 505);
    CHECK(scan("M%F8490W", "$250") == "0000042000 T");
    CHECK(scan("M%F7490W", "B1") == "0000041001 T");
    CHECK(scan("M%F7490W", "D") == "0000042000 U");
    CHECK(scan("L%F9490W", "`B1") == "0000040002 U");
    CHECK(scan("M%F9490W", "A0") == "0000042000 T");
    CHECK(order("M%F8490W", "0000198005") == "0000200003XY");
    CHECK(attempt("M%F8490R").starts_with("invalid-d-character"));
    CHECK(pack.sectors_stored() == 43);
}

TEST_CASE_FIXTURE(PackRoom, "a track record has one address, and is written, checked and read") {
    put(500, "000033FIRST");
    put(3482, "LAST`}");
    CHECK(order("M%F@490W", "0000020001") == "0000020000");
    CHECK(b_after == 3487);
    CHECK(order("M%F3490W", "0000033001") == "0000033000");
    put(3482, "X");
    CHECK(order("M%F3490W", "0000033001") == "0000033000VY");
    CHECK(order("M%F2490R", "0000020001") == "0000020001XY");
    CHECK(order("M%F1490R", "0000021001") == "0000021001XY");
    CHECK(order("M%F2490R", "0000033001") == "0000033000WY");
    put(3480, "`}");
    CHECK(order("M%F2490R", "0000033001") == "0000033000");
    CHECK(get(500, 5) + get(3476, 4) == "FIRSTLAST");

    put(500, "`A");
    put(3182, "`}");
    CHECK(order("L%F2490W", "0000033001") == "0000033000");
    put(500, "B");
    CHECK(order("L%F2490R", "0000033001") == "0000033000");
    CHECK(get(500, 1) == "`A");

    put(490, "0000033002");
    CHECK(attempt("M%F2490R").ends_with("needs a sector count of 001 for a track record"));
    put(490, "0000033001A`}");
    for (const char* instruction : {"M%F1490R", "M%F1490W", "M%F6490R", "M%F8490W"})
        CHECK(attempt(instruction)
                  .starts_with("unsupported: the track at disk address 000033 holds a track record"));
}

TEST_CASE_FIXTURE(PackRoom, "a pack is SimH's again when its last track record has given way to sectors") {
    constexpr std::size_t simh_size = 2'120'000;
    put(3480, "`}");
    CHECK(order("M%F2490W", "0000000001") == "0000000000");
    CHECK(order("M%F2490W", "0000025001") == "0000025000");
    put(500, "000000A");
    put(606, "`}");
    CHECK(order("M%F6490W", "0000000001") == "0000000000");
    CHECK(medium->size() > simh_size);
    CHECK(order("M%F6490W", "0000025001") == "0000025000");
    CHECK(medium->size() == simh_size);
    CHECK(sector(0, 2) == "A ");
}

TEST_CASE_FIXTURE(PackRoom, "track records that are damaged, or of a later version, are refused") {
    TrackRecords records(*medium);
    records.write(0, {});
    medium->truncate(medium->size() - 1);
    CHECK_THROWS_WITH(records.read(0), "memory: error: the record of track 0, at offset 2120027, is damaged");
    medium->write(2'120'025, std::array<std::uint8_t, 1>{'2'});
    CHECK_THROWS_WITH(records.read(5), doctest::Contains("a later Ispra"));
}

TEST_CASE_FIXTURE(PackRoom, "a read-only pack and a senseless order stop the machine and change nothing") {
    devices.disks[0].mount(pack, Protection::read_only);
    put(490, "0000000001");
    CHECK(attempt("M%F1490W") == "write-protected: disk drive 0 is read-only");
    CHECK(get(490, 10) == "0000000001");
    CHECK(medium->size() == 0);
    CHECK(attempt("M%F2490R").starts_with("unsupported"));
    CHECK(attempt("M%F8490W").starts_with("unsupported"));
    CHECK(attempt("M%F1490Q").starts_with("invalid-d-character"));
    CHECK(attempt("U%F1R") == "no-such-device: %F1 is not a magnetic tape unit");
    for (const char* field : {"1000000001", "000 000001", "000000000 "}) {
        put(490, field);
        CHECK(attempt("M%F1490R").starts_with("no-such-device: the disk control field at 490"));
    }
}

TEST_CASE_FIXTURE(PackRoom, "an area that runs off the top of storage stops the machine") {
    put(15980, "0000000001");
    CHECK(attempt("M%F1I8?R").starts_with("wrap-around"));
    CHECK(attempt("M%F1I9ER").starts_with("wrap-around"));
}

}  // namespace
}  // namespace ispra::simulator
