#include <doctest/doctest.h>

#include "common/media/disk_images.hpp"
#include "common/text/errors.hpp"

using namespace ispra;

TEST_CASE("a 1311 pack has SimH's layout") {
    const auto medium = std::make_shared<MemoryMedium>("p");
    Pack1311 pack(medium);
    pack.write(2, Cells{Cell('A'_bcd, true), Cell('1'_bcd).with_bad_parity()});
    REQUIRE(medium->size() == 3 * 106);
    CHECK(medium->bytes()[2 * 106 + 6] == 0x71);
    CHECK(pack.read(2)[1] == Cell('1'_bcd));
    CHECK(pack.read(19'999) == Pack1311::Sector{});
    CHECK_THROWS_AS(pack.read(20'000), std::out_of_range);

    const Pack1311::SectorAddress address = {digit(0), digit(0), digit(0), digit(7), digit(7), digit(7)};
    pack.write_address(1, address);
    CHECK(pack.address(1) == address);
    CHECK_FALSE(pack.address(2));
    CHECK(Pack1311::is_likely(*medium));

    medium->write(220, std::vector<std::uint8_t>{0x80});
    CHECK_THROWS_WITH(pack.read(2), "p: error: sector 2 is damaged: byte 0x80 at offset 220 is no character");
}

TEST_CASE("a 1405 image has a header, so that no other file is taken for one") {
    const auto medium = std::make_shared<MemoryMedium>();
    Disk1405(medium).write(1, Cells{group_mark_word_mark});
    CHECK(medium->size() == 16 + 2 * 200);
    CHECK(Disk1405(medium).read(1)[0] == group_mark_word_mark);
    CHECK(Disk1405(medium).sectors_stored() == 2);
    CHECK_THROWS_AS(Pack1311{medium}, InputError);
    CHECK_THROWS_AS(Disk1405(std::make_shared<MemoryMedium>("d", std::vector<std::uint8_t>(300))),
                    InputError);
}
