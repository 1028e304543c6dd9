// The status charts of IBM's "1411 Input-Output Operations", row by row. Where a chart says that an indicator
// is never set, a row gives it its best chance. manual/1410-channels.md lists the causes that cannot arise.

#include "room.hpp"

namespace ispra::ibm1410 {
namespace {

struct Row {
    const char* cause;
    Room& (*prepare)(Room&);
    const char* instruction;
    const char* indicators;
};

/// The indicators are the same on both channels, with overlap or without.
void check(std::initializer_list<Row> rows, std::span<const Route> routes = all_routes) {
    for (const Route route : routes) {
        for (const Row& row : rows) {
            INFO(std::string(row.cause), ", on channel ", route.channel, ", overlapped: ", route.overlapped);
            Room room(route);
            CHECK(row.prepare(room).order(row.instruction) == row.indicators);
        }
    }
}

// Each row is one line, as in the charts.
// clang-format off
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is a chain of calls
#define AFTER(calls) [](Room& room) -> Room& { return room.calls; }

Room& nothing(Room& room) { return room; }

std::string spoilt_card() {
    Card card;
    card.columns[0] = row(1) | row(2);
    return card_text(card);
}

TEST_CASE("figure 86: the 1402 reader") {
    check({
        {"a good card",                 AFTER(cards({"A"}).area(80)),                                "M%1001000R", ""},
        {"out of cards",                nothing,                                                     "M%1001000R", "not ready"},
        {"out of cards, for a feed",    nothing,                                                     "K0",         "not ready"},
        {"a d-character that writes",   AFTER(cards({"A"}).area(80)),                                "M%1001000W", "not ready"},
        {"the buffer is filling",       AFTER(cards({"A", "B"}).area(80).run("M%1001000R")),         "M%1001000R", "busy"},
        {"a card is being stacked",     AFTER(cards({"A", "B"}).area(80).run("M%1901000R").run("K1")), "K1",       "busy"},
        {"busy before end of file",     AFTER(cards({"A"}).area(80).run("M%1001000R")),              "M%1001000R", "busy"},
        {"an invalid card code",        AFTER(cards({spoilt_card()}).area(80)),                      "M%1001000R", "data check"},
        {"end of file",                 AFTER(cards({"A"}).area(80).finish("M%1001000R")),           "M%1001000R", "condition"},
        {"the last card is unstacked",  AFTER(cards({"A"}).area(80).finish("M%1901000R")),           "M%1901000R", "no transfer"},
        {"no end of file on a feed",    AFTER(cards({"A"}).area(80).finish("M%1001000R")),           "K0",         "no transfer"},
        {"a short area",                AFTER(cards({"A"}).area(79)),                                "M%1001000R", "wrong length"},
        {"a long area",                 AFTER(cards({"A"}).area(81)),                                "M%1001000R", "wrong length"},
        {"separators store less",       AFTER(cards({"~A~~"}).area(80)),                             "L%1001000R", "wrong length"},
        {"room for just that much",     AFTER(cards({"~A~~"}).area(78)),                             "L%1001000R", ""},
        {"short of the top of storage", AFTER(cards({"A"}).area(81)),                                "M%1001000$", "wrong length"},
        {"just to the top of storage",  AFTER(cards({"A"})),                                         "M%1009920$", ""},
        {"past the top of storage",     AFTER(cards({"A"})),                                         "M%1009921$", "wrong length"},
    });
}

TEST_CASE("figure 86: what is never set on a feed, and end of file only once") {
    for (const Route route : all_routes) {
        Room room(route);
        room.cards({spoilt_card()}).area(79);
        CHECK(room.order("M%1901000R") == "data check, wrong length");
        room.finish("K0");
        CHECK(room.order("M%1001000R") == "condition");
        CHECK(room.order("M%1001000R") == "not ready");
    }
}

TEST_CASE("figure 47: transfers and feeds must alternate") {
    const auto ready = [](Room& room) -> Room& { return room.cards({"A", "B", "C", "D", "E", "F"}).area(80); };
    const std::vector<std::pair<std::vector<std::string>, std::string>> sequences{
        {{"M%1001000R", "M%1001000R", "M%1901000R", "K0", "M%1901000R", "K0", "M%1901000R", "K0", "M%1001000R"}, ""},
        {{"M%1901000R", "K0", "K0"},   "no transfer"},
        {{"M%1001000R", "K0"},         "no transfer"},
        {{"M%1901000R", "M%1901000R"}, "no transfer"},
        {{"M%1901000R", "M%1001000R"}, "no transfer"},
    };
    for (const Route route : all_routes) {
        for (const auto& [orders, indicators] : sequences) {
            Room room(route);
            ready(room);
            for (std::size_t at = 0; at + 1 < orders.size(); ++at) room.finish(orders[at]);
            CHECK(room.order(orders.back()) == indicators);
        }
    }
}

TEST_CASE("figure 86: the 1402 punch") {
    check({
        {"a good card",                 AFTER(punch().area(80)),                       "M%4001000W", ""},
        {"out of cards",                AFTER(area(80)),                               "M%4001000W", "not ready"},
        {"a d-character that reads",    AFTER(punch().area(80)),                       "M%4001000R", "not ready"},
        {"still punching",              AFTER(punch().area(80).run("M%4001000W")),     "M%4001000W", "busy"},
        {"the same card again",         AFTER(punch().area(80).finish("M%4001000W")),  "M%4001000W", ""},
        {"a short area",                AFTER(punch().area(79)),                       "M%4001000W", "wrong length"},
        {"a long area",                 AFTER(punch().area(81)),                       "M%4001000W", "wrong length"},
        {"a word mark takes a column",  AFTER(punch().area(80).put(1079, "`A")),       "L%4001000W", "wrong length"},
        {"room for just that much",     AFTER(punch().area(79).put(1078, "`A")),       "L%4001000W", ""},
        {"short of the top of storage", AFTER(punch()),                                "M%4009919X", "wrong length"},
        {"just to the top of storage",  AFTER(punch()),                                "M%4009920X", ""},
    });
}

TEST_CASE("figure 88: the 1403") {
    check({
        {"a good line",                  AFTER(printer().area(132)),                      "M%2001000W", ""},
        {"out of forms",                 AFTER(area(132)),                                "M%2001000W", "not ready"},
        {"out of forms, for F",          nothing,                                         "FJ",         "not ready"},
        {"a d-character that reads",     AFTER(printer().area(132)),                      "M%2001000R", "not ready"},
        {"still printing",               AFTER(printer().area(132).run("M%2001000W")),    "M%2001000W", "busy"},
        {"the same line again",          AFTER(printer().area(132).finish("M%2001000W")), "M%2001000W", ""},
        {"forms in motion",              AFTER(printer().run("FL")),                      "FJ",         "busy"},
        {"F waits for a line",           AFTER(printer().area(132).run("M%2001000W")),    "FJ",         ""},
        {"an F is waiting already",      AFTER(printer().area(132).run("M%2001000W").run("FJ")), "FJ",  "busy"},
        {"a line waits for the forms",   AFTER(printer().area(132).run("FL")),            "M%2001000W", ""},
        {"a short line",                 AFTER(printer().area(131)),                      "M%2001000W", "wrong length"},
        {"a long line",                  AFTER(printer().area(133)),                      "M%2001000W", "wrong length"},
        {"a short line of word marks",   AFTER(printer().area(131)),                      "M%2101000W", "wrong length"},
        {"a word mark takes a position", AFTER(printer().area(132).put(1000, "`A")),      "L%2001000W", "wrong length"},
        {"just to the top of storage",   AFTER(printer()),                                "M%2009868X", ""},
    });
}

TEST_CASE("figure 89: the 1415") {
    check({
        {"a message that fits",          AFTER(console({{to_characters("AB")}}).area(2)),       "M%T001000R", ""},
        {"a short message",              AFTER(console({{to_characters("A")}}).area(2)),        "M%T001000R", "wrong length"},
        {"a long message",               AFTER(console({{to_characters("ABC")}}).area(2)),      "M%T001000R", "wrong length"},
        {"cancelled during the inquiry", AFTER(console({{to_characters("A"), true}}).area(2)),  "M%T001000R", "condition"},
        {"cancelled before it",          AFTER(console({{{}, true}}).area(2)),                  "M%T001000R", "no transfer"},
        {"no message request",           AFTER(console()),                                      "M%T001000Q", "no transfer"},
        {"a read is never busy",         AFTER(console({{to_characters("AB")}}).area(2).run("M%T001000W")), "M%T001000R", ""},
        {"the carriage is returning",    AFTER(console().area(2).run("M%T001000W")),            "M%T001000W", "busy"},
        {"a write of nothing",           AFTER(console().area(0)),                              "M%T001000W", ""},
        {"a write that nobody reads",    AFTER(area(2)),                                        "M%T001000W", ""},
    }, std::span(all_routes).first(2));
    check({{"channel 2 has no console", AFTER(console().area(2)), "M%T001000W", "not ready"}}, std::span(all_routes).last(2));
}

Room& at_end_of_reel(Room& room) {
    room.tape().area(8000).devices().tape(1).settings.reel_feet = 1;
    return room;
}

Room& past_end_of_reel(Room& room) {
    REQUIRE(at_end_of_reel(room).order("M%U101000W") == "condition");
    return room;
}

TEST_CASE("figure 90: the 729") {
    check({
        {"a record that fits",           AFTER(tape({"AB"}).area(2)),                      "M%U101000R", ""},
        {"no tape, for a read",          AFTER(area(2)),                                   "M%U101000R", "not ready"},
        {"no tape, for a write",         AFTER(area(2)),                                   "M%U101000W", "not ready"},
        {"no tape, for U",               nothing,                                          "U%U1R",      "not ready"},
        {"unloaded",                     AFTER(tape({"AB"}).finish("U%U1U")),              "M%U101000R", "not ready"},
        {"no such unit",                 AFTER(tape({"AB"})),                              "M%UA01000R", "not ready"},
        {"adapter busy, for a read",     AFTER(tape({"AB", "CD"}).run("U%U1A")),           "M%U101000R", "busy"},
        {"adapter busy, for a write",    AFTER(tape({"AB"}).finish("U%U1A").run("U%U1B")), "M%U101000W", "busy"},
        {"adapter busy, for U",          AFTER(tape({"AB"}).run("U%U1A")),                 "U%U1B",      "busy"},
        {"rewinding",                    AFTER(tape({"AB"}).finish("U%U1A").run("U%U1R")), "U%U1R",      "busy"},
        {"a rewind at the load point",   AFTER(tape({"AB"}).run("U%U1R")),                 "U%U1R",      ""},
        {"a backspace there",            AFTER(tape({"AB"}).run("U%U1B")),                 "U%U1B",      ""},
        {"an even record read as odd",   AFTER(tape({"AB"}).area(2)),                      "M%B101000R", "data check"},
        {"an odd record read as even",   AFTER(tape({"AB"}, Parity::odd).area(2)),         "M%U101000R", "data check"},
        {"a tape mark read as odd",      AFTER(tape({"{"}).area(1)),                       "M%B101000R", "data check, condition"},
        {"a tape mark written as odd",   AFTER(tape()),                                    "U%B1M",      "data check"},
        {"a tape mark written as even",  AFTER(tape()),                                    "U%U1M",      ""},
        {"a tape mark",                  AFTER(tape({"{"}).area(2)),                       "M%U101000R", "condition, wrong length"},
        {"one as the first character",   AFTER(tape({"{A"}).area(2)),                      "M%U101000R", "condition"},
        {"one as the second",            AFTER(tape({"A{"}).area(2)),                      "M%U101000R", ""},
        {"the foil strip",               at_end_of_reel,                                   "M%U101000W", "condition"},
        {"the foil strip, for U",        past_end_of_reel,                                 "U%U1M",      ""},
        {"a tape mark passed over",      AFTER(tape({"{"})),                               "U%U1A",      ""},
        {"a short record",               AFTER(tape({"A"}).area(2)),                       "M%U101000R", "wrong length"},
        {"a long record",                AFTER(tape({"ABC"}).area(2)),                     "M%U101000R", "wrong length"},
        {"short of the top of storage",  AFTER(tape({"AB"})),                              "M%U109997$", "wrong length"},
        {"just to the top of storage",   AFTER(tape({"AB"})),                              "M%U109998$", ""},
        {"a write at a group mark",      AFTER(tape().area(0)),                            "M%U101000W", "wrong length"},
        {"a write to the top",           AFTER(tape()),                                    "M%U109998X", ""},
        {"blank tape",                   AFTER(tape().area(2)),                            "M%U101000R", "data check, wrong length"},
    });
}

TEST_CASE("figure 92: the 1011") {
    check({
        {"a good record",      AFTER(paper_tape("A\n").area(80)),                      "M%P001000R", ""},
        {"not attached",       AFTER(area(80)),                                        "M%P001000R", "not ready"},
        {"out of tape",        AFTER(paper_tape("A\n").area(80).finish("M%P001000R")), "M%P001000R", "not ready"},
        {"the buffer filling", AFTER(paper_tape("A\nB\n").area(80).run("M%P001000R")), "M%P001000R", "busy"},
        {"a short area",       AFTER(paper_tape("A\n").area(79)),                      "M%P001000R", "wrong length"},
        {"a long area",        AFTER(paper_tape("A\n").area(81)),                      "M%P001000R", "wrong length"},
    });
}

TEST_CASE("figure 97: what every operation of the 1405 shares") {
    for (const char* order : {"M%F001000R", "M%F101000R", "M%F201000R", "M%F301000W", "M%F101000W", "M%F201000W", "M%F401000W"}) {
        INFO(std::string(order));
        check({
            {"off line",           AFTER(disk_area("00000000", 200)),                           order, "not ready"},
            {"no such address",    AFTER(ramac().disk_area("01000000", 200)),                   order, "not ready"},
            {"no such access arm", AFTER(ramac().disk_area("30000000", 200)),                   order, "not ready"},
            {"the arm in motion",  AFTER(ramac().disk_area("00500000", 200).run("M%F001000R")), order, "busy"},
            {"a short address",    AFTER(ramac().disk_area("0000000", 200)),                    order, "no transfer, wrong length"},
            {"a long address",     AFTER(ramac().disk_area("000000000", 200)),                  order, "no transfer, wrong length"},
        });
    }
}

TEST_CASE("figure 97: the 1405's operations") {
    check({
        {"a seek never compares",      AFTER(ramac().disk_area("00500000", 0)),                          "M%F001000R", ""},
        {"another arm is free",        AFTER(ramac().disk_area("00500000", 200).run("M%F001000R").put(1000, "10000000")), "M%F101000R", ""},
        {"a record",                   AFTER(ramac().disk_area("00000000", 200)),                        "M%F101000R", ""},
        {"a record in load mode",      AFTER(ramac().disk_area("00000000", 176)),                        "L%F101000R", ""},
        {"a track",                    AFTER(ramac().disk_area("00000000", 1000)),                       "M%F201000W", ""},
        {"a track in load mode",       AFTER(ramac().disk_area("00000000", 880)),                        "L%F201000R", ""},
        {"a read of another address",  AFTER(ramac().disk_area("00500000", 200)),                        "M%F101000R", "condition, no transfer"},
        {"a check of another address", AFTER(ramac().disk_area("00500000", 200)),                        "M%F301000W", "condition, no transfer"},
        {"a write to another address", AFTER(ramac().disk_area("00500000", 200)),                        "M%F101000W", "condition, no transfer"},
        {"a check that agrees",        AFTER(ramac().disk_area("00000000", 200).run("M%F101000W")),      "M%F301000W", ""},
        {"a check that differs",       AFTER(ramac().disk_area("00000000", 200).run("M%F101000W").put(1100, "A")), "M%F301000W", "condition"},
        {"a short read",               AFTER(ramac().disk_area("00000000", 199)),                        "M%F101000R", "wrong length"},
        {"a long read of a track",     AFTER(ramac().disk_area("00000000", 1001)),                       "M%F201000R", "wrong length"},
        {"a short check",              AFTER(ramac().disk_area("00000000", 199)),                        "M%F301000W", "wrong length"},
        {"a long write",               AFTER(ramac().disk_area("00000000", 201)),                        "M%F101000W", "wrong length"},
        {"an address has no record",   AFTER(ramac().disk_area("00000000", 3)),                          "M%F401000W", ""},
        {"writing inhibited",          AFTER(ramac(Protection::read_only).disk_area("00000000", 200)),   "M%F101000W", "no transfer"},
        {"the same for an address",    AFTER(ramac(Protection::read_only).disk_area("00000000", 200)),   "M%F401000W", "no transfer"},
    });
}

TEST_CASE("the 1311, for which the manual has text and no chart") {
    check({
        {"two sectors",              AFTER(pack().disk_area("*000000002", 200)),                       "M%F101000R", ""},
        {"the same in load mode",    AFTER(pack().disk_area("*000000002", 180)),                       "L%F101000W", ""},
        {"no pack",                  AFTER(disk_area("*000000001", 100)),                              "M%F101000R", "not ready"},
        {"no pack on that drive",    AFTER(pack().disk_area("*020000001", 100)),                       "M%F001000R", "not ready"},
        {"the write address key",    AFTER(pack(Protection::read_only).disk_area("*000000020", 2120)), "M%F601000W", "not ready"},
        {"the arm in motion",        AFTER(pack().disk_area("*000600001", 100).run("M%F001000R")),     "M%F101000R", "busy"},
        {"the same, only sensed",    AFTER(pack().disk_area("*000600001", 100).run("M%F001000R")),     "M%F101000Q", "busy"},
        {"another drive is free",    AFTER(pack().pack(Protection::writable, 1).disk_area("*000600001", 100).run("M%F001000R").put(1000, "2")), "M%F001000R", ""},
        {"a check that agrees",      AFTER(pack().disk_area("*000000001", 100).run("M%F101000W")),     "M%F301000W", ""},
        {"a check that differs",     AFTER(pack().disk_area("*000000001", 100).run("M%F101000W").put(1050, "A")), "M%F301000W", "data check"},
        {"no matching sector",       AFTER(pack().disk_area("*000600001", 100)),                       "M%F101000R", "condition"},
        {"past the cylinder",        AFTER(pack().disk_area("*000199002", 200)),                       "M%F101000R", "condition"},
        {"no track record",          AFTER(pack().disk_area("*000000001", 2980)),                      "M%F201000R", "condition"},
        {"part of a sector",         AFTER(pack().disk_area("*000000001", 99)),                        "M%F101000W", "wrong length"},
        {"more than the count",      AFTER(pack().disk_area("*000000001", 200)),                       "M%F101000R", "wrong length"},
        {"less than the count",      AFTER(pack().disk_area("*000000002", 100)),                       "M%F101000R", "wrong length"},
        {"a short control field",    AFTER(pack().disk_area("*00000000", 100)),                        "M%F101000R", "wrong length"},
        {"a long control field",     AFTER(pack().disk_area("*0000000010", 100)),                      "M%F101000R", "wrong length"},
        {"a track with addresses",   AFTER(pack().disk_area("*000000020", 2120)),                      "M%F601000R", ""},
        {"the same in load mode",    AFTER(pack().disk_area("*000000020", 1920)),                      "L%F601000R", ""},
        {"too little room for that", AFTER(pack().disk_area("*000000020", 2119)),                      "M%F601000R", "wrong length"},
        {"too much",                 AFTER(pack().disk_area("*000000020", 2121)),                      "M%F601000R", "wrong length"},
        {"a track record",           AFTER(pack().disk_area("*000000001", 2986)),                      "M%F@01000W", ""},
        {"a short one",              AFTER(pack().disk_area("*000000001", 2985)),                      "M%F@01000W", "wrong length"},
        {"fewer than overlaid for",  AFTER(pack().disk_area("*000000001", 300).put(1011, "001")),      "M%F501000W", "wrong length"},
    });
}

TEST_CASE("an instruction that only senses sets what comes before a transfer, and no more") {
    check({
        {"no cards",        nothing,                                                               "M%1001000Q", "not ready"},
        {"a bad card",      AFTER(cards({spoilt_card()}).area(3)),                                 "M%1001000Q", ""},
        {"end of file",     AFTER(cards({"A"}).area(80).finish("M%1001000R")),                     "M%1001000Q", "condition"},
        {"a short card",    AFTER(punch().area(3)),                                                "M%4001000V", ""},
        {"late in a line",  AFTER(printer().area(132).run("M%2001000W").wait(Time(90'000'000))),   "M%2001000V", "busy"},
        {"after the line",  AFTER(printer().area(132).run("M%2001000W").wait(Time(100'000'000))),  "M%2001000V", ""},
        {"a tape mark",     AFTER(tape({"{"})),                                                    "M%U101000Q", ""},
        {"another address", AFTER(ramac().disk_area("00500000", 200)),                             "M%F101000Q", ""},
        {"no such device",  nothing,                                                               "M%Z001000Q", "not ready"},
    });
}
// clang-format on

}  // namespace
}  // namespace ispra::ibm1410
