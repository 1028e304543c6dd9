// What the channels carry between storage and each medium.

#include "room.hpp"

namespace ispra::ibm1410 {
namespace {

using Lines = std::vector<std::string>;

TEST_CASE("figure 6: input keeps word marks in move mode, and makes them from separators in load mode") {
    for (const Route route : all_routes) {
        Room room(route);
        room.cards({"~12~~3~~~4", "~12~~3~~~4"}).put(1000, "X`X").area(80).start("M%1001000R");
        CHECK(room.address_register() == 1081);
        CHECK(room.get(1000, 10) == "~`12~~3~~~4");
        CHECK(room.status().empty());
        room.wait(std::chrono::seconds(1)).start("L%1001000R");
        CHECK(room.address_register() == 1077);
        CHECK(room.get(1000, 6) == "`12~3~`4");
    }
}

TEST_CASE_FIXTURE(Room, "figure 7: output drops word marks in move mode, and makes separators in load mode") {
    punch().put(1000, "`12~3`~`4").area(80).finish("M%4401000W");
    area(76).finish("L%4801000W");
    devices().run_out_cards();
    CHECK(stacked == Lines{"4 12~3~4", "8/2 ~12~~3~~~4"});
}

TEST_CASE("a read stops at a group mark with a word mark, unless it has $ and is not overlapped") {
    for (const Route route : all_routes) {
        Room room(route);
        room.tape({"ABCD", "EFGH"}).area(2).order("M%U101000R");
        CHECK(room.get(1000, 4) == "AB`} ");
        room.order("L%U101000$");
        CHECK(room.get(1000, 4) == (route.overlapped ? "EF`} " : "EFGH"));
    }
}

TEST_CASE_FIXTURE(Room,
                  "cards go to the pocket that a read or a feed names, and a bad one to the normal pocket") {
    Card bad;
    bad.columns[0] = row(1) | row(2);
    cards({"A", "B", "C", "D", card_text(bad)}).area(80);
    finish("M%1001000R").finish("M%1101000R").finish("M%1201000R").finish("M%1901000R").finish("K1");
    order("M%1201000R");
    devices().run_out_cards();
    CHECK(stacked == Lines{"NR A", "1 B", "8/2 C", "1 D", "NR " + card_text(bad)});
}

TEST_CASE_FIXTURE(Room,
                  "a card that is transferred twice is stored twice, and a refused read stores nothing") {
    cards({"A", "B"}).area(80).finish("M%1901000R").put(1000, "X").order("M%1001000R");
    CHECK(get(1000, 1) == "A");
    CHECK(order("M%1001000R") == "busy");
    CHECK(get(1000, 1) == "A");
}

TEST_CASE_FIXTURE(Room, "a record of the wrong length is neither punched nor printed") {
    punch().printer().put(1000, "A").area(79);
    order("M%4001000W");
    order("M%2001000W");
    devices().run_out_cards();
    CHECK(stacked.empty());
    CHECK(paper.str().empty());
}

TEST_CASE("the printer prints characters, word marks, or blanks for separators, and obeys the carriage") {
    for (const Route route : all_routes) {
        Room room(route);
        room.printer().put(1000, "`AB`C").area(132).finish("M%2001000W").finish("FS").finish("M%2101000W");
        room.finish("FJ").area(130).finish("L%2001000W").finish("F1");
        CHECK(room.paper.str() == "ABC\n1 1\n\n\n AB C\n\n\f");
    }
}

TEST_CASE_FIXTURE(Room, "each printer has its own indicators for channels 9 and 12") {
    for (const int channel : {1, 2}) {
        std::istringstream holes("1,0\n9\n12\n");
        simulator::Printer& unit = machine.devices(channel).printer;
        unit.fit(std::make_unique<simulator::TapeCarriage>(simulator::CarriageTape::read(holes, "loop")));
        unit.load_paper(&paper);
    }
    const auto indicators_on = [&] {
        std::string found;
        for (const char d : std::string("9!@)RL")) found.append(branches('J', d) ? 1 : 0, d);
        return found;
    };
    run("F9");
    CHECK(indicators_on() == "9R");
    wait(std::chrono::seconds(1)).attempt("2@");
    CHECK(indicators_on() == "9)L");
}

TEST_CASE_FIXTURE(Room, "the 1011 fills its buffer with one record, or 80 characters of a longer one") {
    paper_tape("AB\n" + std::string(80, 'C') + "D\n").put(1000, "XXX").area(80).finish("M%P001000R");
    CHECK(get(1000, 3) == "AB ");
    finish("M%P001000R");
    CHECK(get(1078, 2) == "CC");
    finish("M%P001000R");
    CHECK(get(1000, 2) == "D ");
}

TEST_CASE_FIXTURE(Room,
                  "the console carries word marks in load mode, and a cancelled inquiry stores nothing") {
    console({{to_characters("~AB")}, {to_characters("CD"), true}, {to_characters("EF")}}).area(2);
    finish("L%T001000R").finish("L%T001000W").finish("M%T001000W");
    CHECK(sheet == "~AB\nAB\n");
    order("M%T001000R");
    CHECK(get(1000, 2) == "`AB");
    finish("M%T001000R");
    CHECK(get(1000, 2) == "`EF");
}

TEST_CASE_FIXTURE(Room, "a blank goes on even tape as the A bit, and on odd tape as itself") {
    tape().put(1000, "`A B").area(3).finish("L%U101000W").finish("M%B101000W");
    TapeImage image(reel);
    CHECK(to_text(image.read().frames) == "~A^B");
    CHECK(to_text(image.read().frames) == "A B");
    put(1000, "XXX").finish("U%U1R").finish("L%U101000R");
    CHECK(get(1000, 3) == "`A B");
}

TEST_CASE("a record read in the wrong parity is stored as asterisks, even if its image keeps no parity") {
    for (const TapeContainer container : {TapeContainer::p7b, TapeContainer::simh}) {
        Room room;
        room.devices().tape(1).mount(TapeImage(room.reel, container), Protection::writable);
        room.put(1000, "AB").area(2).finish("M%B101000W").finish("U%U1B");
        CHECK(room.order("M%U101000R") == "data check");
        CHECK(room.get(1000, 2) == "**");
    }
}

TEST_CASE_FIXTURE(Room, "writing a record spoils the next, though the image keeps it") {
    tape({"AB", "CD", "EF"}).put(1000, "XY").area(2).finish("M%U101000W");
    CHECK(order("M%U101000R") == "data check");
    finish("M%U101000R");
    CHECK(get(1000, 2) == "EF");
    TapeImage image(reel);
    image.read();
    CHECK(to_text(image.read().frames) == "CD");
}

TEST_CASE_FIXTURE(Room,
                  "the tape indicator comes on when the head reaches a tape mark, later after an erase") {
    tape().finish("U%U1M").finish("U%U1E").finish("U%U1M").finish("U%U1R");
    for (const int gap : {10, 57}) {
        run("U%U1A").wait(std::chrono::milliseconds(gap - 1));
        CHECK_FALSE(branches('J', 'K'));
        wait(std::chrono::milliseconds(2));
        CHECK(branches('J', 'K'));
        CHECK_FALSE(branches('J', 'K'));
    }
}

TEST_CASE_FIXTURE(Room, "each channel has tape units 0 to 9, and a read-only one stops the machine") {
    for (const int unit : {0, 6, 7, 9}) {
        machine.devices(2).tape(unit).mount(TapeImage(reel), Protection::read_only);
        CHECK(attempt(fmt::format("U)U{}M", unit)) == "write-protected");
        CHECK(machine.refusing_unit().value().number == unit);
        CHECK(machine.refusing_unit().value().channel == 2);
    }
}

TEST_CASE_FIXTURE(Room, "the 1405 keeps word marks in load mode, and demands a check after each write") {
    ramac().disk_area("00020170", 176).put(1009, "`AB").finish("M%F001000R").run("L%F101000W");
    CHECK(attempt("M%F001000R") == "interlock");
    run("L%F301000W").put(1009, "X`X").start("L%F101000R");
    CHECK(address_register() == 1009 + 176 + 1);
    CHECK(get(1009, 2) == "`AB");
}

TEST_CASE_FIXTURE(Room, "a track of the 1405 starts at its first sector") {
    ramac().disk_area("00000020", 1000).put(1009 + 800, "E").run("M%F201000W").run("M%F301000W");
    disk_area("00000040", 200).run("M%F101000R");
    CHECK(get(1009, 1) == "E");
}

/// The 1311's own copy of the control field.
std::string field_in_drive(Room& room) { return room.put(8010, "`}").run("M%F408000R").get(8000, 10); }

TEST_CASE_FIXTURE(Room,
                  "the 1311 counts in its own copy of the field, and steps the address between sectors") {
    pack().disk_area("*000618003", 300).put(1211, "C").finish("M%F001000R").run("M%F101000W");
    CHECK(get(1000, 10) == "*000618003");
    CHECK(field_in_drive(*this) == "*000620000");
    disk_area("*000620001", 100).run("M%F101000R");
    CHECK(get(1011, 1) == "C");
}

TEST_CASE_FIXTURE(Room, "a direct seek moves from where the arm is") {
    pack().disk_area("*0106#0000", 0).finish("M%F001000R");
    CHECK(devices().disks[0].cylinder() == 53);
    disk_area("*000K#0000", 0).finish("M%F001000R");
    CHECK(devices().disks[0].cylinder() == 52);
}

TEST_CASE_FIXTURE(Room, "with count overlay a record gives its own length") {
    pack().disk_area("*000000001", 200).put(1011, "001").put(1111, "B").run("M%F501000W");
    put(1011, "XXX").put(1111, "X").run("M%F501000R");
    CHECK(get(1111, 1) == "B");
    CHECK(field_in_drive(*this) == "*000001000");
}

TEST_CASE_FIXTURE(Room, "a track is written with new addresses, or as one record") {
    pack().disk_area("*000000020", 2120).run("M%F601000R");
    CHECK(get(1011 + 106, 6) == "000001");
    put(1011 + 106, "000017Z").run("M%F601000W").put(1011 + 2120, " ");
    put(1000, "*000001001");
    CHECK(order("M%F101000R") == "condition");

    disk_area("*000020001", 2980).put(3990, "R").run("M%F201000W").put(3990, " ").run("M%F201000R");
    CHECK(get(3990, 1) == "R");
}

TEST_CASE_FIXTURE(Room, "a scan compares its argument with each sector, and cannot be overlapped") {
    pack().disk_area("*000000003", 300).put(1011, "A1").put(1111, "A5").put(1211, "A9").run("M%F101000W");
    const auto scan = [&](char operation, const std::string& argument) {
        disk_area("*000000003", 2).put(1011, argument).run(fmt::format("M%F{}01000W", operation));
        const char* result = branches('J', 'S') ? "equal " : branches('J', 'T') ? "low " : "high ";
        return result + field_in_drive(*this);
    };
    CHECK(scan('8', "$5") == "equal *000001001");
    CHECK(scan('7', "$6") == "low *000002000");
    CHECK(scan('9', "$6") == "high *000000002");
    CHECK(scan('8', "B5") == "high *000002000");
    put(1000, "*000199002");
    CHECK(order("M%F801000W") == "condition");
    CHECK(attempt("M@F801000W") == "no-such-device");
}

}  // namespace
}  // namespace ispra::ibm1410
