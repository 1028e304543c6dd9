#include "tests/unit/workbench/page.hpp"

namespace ispra::test {

TEST_CASE("each printed line is marked with the step of the instruction that printed it") {
    Page page;
    page.load({"|ORG|333", "LOOP|A|ONE,COUNT", "|MCW|COUNT,204", "PRINT|W|", "|C|COUNT,LAST", "|BU|LOOP",
               "|H|", "ONE|DCW|1", "COUNT|DCW|0000", "LAST|DCW|1500", "|END|LOOP"});
    const Json end = page.move("run");
    CHECK(end["stop"]["outcome"] == "halted");
    CHECK(end["paper"] == Json{{"now", 1500}, {"total", 1500}});

    const Json paper = page.window("paper");
    for (const int line : {0, 3, 20, 1499}) {
        CHECK(paper[line]["step"] == end["programStart"].get<int>() + 5 * line + 2);
        const Json state = page.seek(paper[line]["step"]);
        CHECK(state["next"]["at"]["line"] == 4);
        CHECK(state["paper"]["now"] == line);
    }
    CHECK(paper[1499]["text"] == "1500");
    CHECK(page.product("printout").starts_with("0001\n0002\n"));
}

TEST_CASE("cards go from the hopper to the pockets that the program chooses") {
    Page page;
    page.add_file("data.cd", "FIRST\nSECOND\n", "hopper");
    const Json loaded = page.load({"|ORG|333", "NAME|EQU|6", "START|SW|1", "|R|", "|SS|1", "|MCW|NAME,106",
                                   "|P|", "|R|", "|H|", "|END|START"});
    const int cards = loaded["hopper"]["total"];
    CHECK(loaded["hopper"]["now"] == 1);

    const Json end = page.move("run");
    CHECK(end["hopper"]["now"] == cards);
    CHECK(end["pockets"]["NR"]["now"] == cards - 1);
    const Json selected = page.window("cards", {{"from", "1"}});
    REQUIRE(selected.size() == 1);
    CHECK(selected[0]["at"] == Json{{"file", "data.cd"}, {"line", 1}, {"column", 1}});
    CHECK(selected[0]["fields"][0]["name"] == "NAME");
    CHECK(page.product("pocket:NP") == "FIRST\n");
    CHECK(page.seek(selected[0]["step"])["hopper"]["now"] == cards - 2);
    CHECK(page.window("cards", {{"from", "hopper"}})[3]["fields"][0]["address"] == 333);
}

TEST_CASE("a machine that waits goes on once it has what it needs") {
    Page page;
    page.load({"|ORG|333", "START|R|", "|WT|2,REC", "|WTM|2", "|MU|%T0,REC,R", "|H|", "REC|DA|1X5,G",
               "|END|START"});
    CHECK(page.move("run")["stop"]["waitsFor"] == "hopper");
    page.contents.emplace_back("CARD\n");
    page.ask("mount", {{"file", {{"name", "more.cd"}, {"content", 1}, {"place", "hopper"}}}});
    const Json waiting = page.move("run");
    CHECK(waiting["stop"]["waitsFor"] == "tape-2");
    CHECK(waiting["stop"]["advice"]["place"] == "tape-2");

    page.contents.emplace_back();
    page.ask("mount",
             {{"file", {{"name", "new.tap"}, {"content", 2}, {"place", "tape-2"}, {"writable", true}}}});
    const Json at_console = page.move("run");
    CHECK(at_console["stop"]["waitsFor"] == "console");
    CHECK(at_console["units"][0]["head"] == 2);
    const Json records = page.window("records", {{"place", "tape-2"}});
    CHECK(records[0]["length"] == 5);
    CHECK(records[1]["kind"] == "mark");
    CHECK(page.product("tape-2").size() == 4 + 6 + 4 + 4);

    page.ask("type", {{"line", "HELLO"}});
    CHECK(page.move("run")["stop"]["cause"] == "halt");
    CHECK(page.window("console")[0]["from"] == "operator");
    CHECK(page.field("REC")["text"] == "HELLO}");
    CHECK(page.seek(records[1]["step"])["units"][0]["activity"] == "wrote record 1");
}

TEST_CASE("what forgotten steps printed stays on the paper") {
    Page page;
    page.load({"|ORG|333", "START|MCW|TEXT,203", "|W|", "|W|", "|H|", "TEXT|DCW|@OLD@", "|END|START"});
    page.seek(page.move("run")["programStart"]);
    const Json altered = page.ask("alter", {{"target", "TEXT"}, {"value", "\"NEW\""}});
    CHECK(altered["paper"] == Json{{"now", 2}, {"total", 2}});
    page.move("run");
    CHECK(page.product("printout") == "OLD\nOLD\nNEW\nNEW\n");
    CHECK(page.ask("timeline", {{"parts", 1}})["stop"] == Json{1});
}

TEST_CASE("a job runs its programs in turn, and its listing is closed once") {
    Page page;
    page.project["controlCard"] = "U";
    page.load({"|ORG|333", "START|MCW|TEXT,203", "|W|", "|H|", "TEXT|DCW|@ONE@", "|END|START", "(PROG)",
               "|ORG|333", "START|MCW|TEXT,203", "|W|", "|H|", "TEXT|DCW|@TWO@", "|END|START"});
    const Json end = page.move("run");
    CHECK(end["reason"] == "end-of-job");
    CHECK(end["program"] == 1);
    CHECK(end["paper"]["now"] == end["paper"]["total"]);
    const std::string listing = page.product("printout");
    CHECK(listing.find("ONE") < listing.find("TWO"));
    CHECK(listing.find("TWO") < listing.find("IREG"));
    CHECK(listing.find("IREG") != std::string::npos);

    page.seek(0);
    CHECK(page.move("run")["reason"] == "end-of-job");
    CHECK(page.product("printout") == listing);
    CHECK(
        page.ask("assemble", {{"project", page.project}, {"file", "test.s"}})["statements"].back()["line"] ==
        12);
}

TEST_CASE("a 1410 prints, writes on its second channel and goes back") {
    Page page;
    page.project["machine"] = "1410";
    page.add_file("out.tap", "", "tape-21", true);
    page.load({"|ORG|500", "START|W|LINE", "|BA1|*+1", "|WT|21,LINE", "|BA2|*+1", "|H|", "|DCW|0",
               " LINE|DA|1X132,G", "|END|START"});
    const Json end = page.move("run");
    CHECK(end["stop"]["cause"] == "halt");
    CHECK(end["units"][0]["place"] == "tape-21");
    CHECK(end["units"][0]["records"] == 1);
    CHECK(end["registers"].size() == 5 + 15);
    CHECK(page.seek(page.window("paper")[0]["step"])["next"]["at"]["line"] == 2);
    CHECK(page.ask("dataFlow", {{"of", "next"}})["cycles"][0]["address"] == 500);
    CHECK(page.ask("commandLine", {{"project", page.project}}) ==
          Json{"sim1410 test.s --write-tape 21=out.tap"});
}

}  // namespace ispra::test
