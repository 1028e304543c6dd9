#include "tests/unit/workbench/page.hpp"

namespace ispra::test {
namespace {

Json load_counter(Page& page) {
    return page.load({"|ORG|333", "START|B|COUNT", "AFTER|B|START", "COUNT|SBR|EXIT+3", "ADD|A|ONE,TOTAL",
                      "EXIT|B|0", "ONE|DCW|1", "TOTAL|DCW|00000", "|END|START"});
}

Json line_of(const Json& state) { return state["next"]["at"]["line"]; }

}  // namespace

TEST_CASE("an endless run comes back between slices, and can be paused or limited") {
    Page page;
    load_counter(page);
    const Json limited = page.move("run", {{"instructions", 5000}});
    CHECK(limited["reason"] == "instruction-limit");
    CHECK(limited["instructions"] == 5000);

    page.ask("beginMove", {{"kind", "run"}});
    CHECK(page.ask("moveOn", {{"milliseconds", 0}}).is_number());
    CHECK(page.ask("state")["reason"] == "running");
    const Json paused = page.ask("pause")["state"];
    CHECK(paused["reason"] == "paused");
    CHECK(paused["instructions"] > 5000);
}

TEST_CASE("a paced run goes no further than the real machine would have") {
    Page page;
    load_counter(page);
    const double start = page.move("run-loader")["seconds"];
    page.ask("beginMove", {{"kind", "run"}});
    const double reached = page.ask("moveOn", {{"milliseconds", 600'000}, {"until", start + 0.05}});
    CHECK(reached - start >= 0.05);
    CHECK(reached - start < 0.051);
}

TEST_CASE("a subroutine is stepped over in both directions, and out of") {
    Page page;
    load_counter(page);
    const Json start = page.move("run-loader");
    CHECK(start["step"] == start["programStart"]);
    CHECK(line_of(page.move("step-over")) == 3);
    CHECK(page.field("TOTAL")["number"] == "1");
    CHECK(page.move("step-back-over")["step"] == start["step"]);
    CHECK(page.ask("addBreakpoint", {{"place", "ADD"}})["breakpoints"][0]["number"] == 1);

    const Json stopped = page.move("step-over");
    CHECK(stopped["reason"] == "breakpoint");
    CHECK(stopped["hits"] == Json{1});
    CHECK(line_of(page.move("step-back-over")) == 4);
    page.ask("removeBreakpoint", {{"number", 1}});
    CHECK(line_of(page.move("step-out")) == 3);
    page.move("step-out");
    CHECK(page.moved["failed"] == true);
}

TEST_CASE("a typed command is resumed across slices, and says nothing of them") {
    Page page;
    load_counter(page);
    page.move("command", {{"line", "break ADD if TOTAL = 3000"}});
    const Json state = page.move("command", {{"line", "run"}});
    CHECK(state["reason"] == "breakpoint");
    CHECK(page.field("TOTAL")["number"] == "3000");
    CHECK(page.moved["reply"].get<std::string>().starts_with("Breakpoint 1"));
    page.move("command", {{"line", "print NOTHING"}});
    CHECK(page.moved["failed"] == true);
}

TEST_CASE("breakpoints follow their lines into a new load, and a refused load leaves the run") {
    Page page;
    load_counter(page);
    page.ask("addBreakpoint", {{"place", "test.s:5"}});
    page.contents[0].insert(0, "     * A COMMENT\n");
    CHECK(page.load()["breakpoints"][0]["at"]["line"] == 6);

    page.contents[0].replace(page.contents[0].find("ONE"), 3, "TWO");
    CHECK(page.ask("load", {{"project", page.project}})["refusal"][0]["at"]["line"] == 6);
    CHECK(line_of(page.move("run")) == 6);
}

TEST_CASE("storage shows what was modified, and who wrote it") {
    Page page;
    load_counter(page);
    page.move("run-to", {{"place", "AFTER"}});
    const int exit = page.field("EXIT")["first"];
    const Json cells = page.window("storage");
    CHECK(cells[exit] == (0x40 | 062));
    CHECK(cells[exit + 3] == (0x80 | 7));

    const Json writer = page.ask("whoWrote", {{"first", exit + 3}, {"last", exit + 3}});
    CHECK(writer["instruction"]["at"]["line"] == 4);
    CHECK(line_of(page.ask("state")) == 3);
    CHECK(page.ask("whoWrote",
                   {{"first", exit}, {"last", exit}, {"wordMarks", true}})["instruction"]["isLoader"] ==
          true);
}

TEST_CASE("the next instruction's cycles are shown without carrying it out") {
    Page page;
    load_counter(page);
    const Json before = page.move("run-to", {{"place", "ADD"}});
    const Json next = page.ask("dataFlow", {{"of", "next"}});
    CHECK(page.ask("state") == before);
    CHECK(next["cycles"][0]["name"] == "I-Op");
    CHECK(
        next["cycles"][9]["explanation"].get<std::string>().starts_with("The units position of the B field"));
    CHECK(next["cycles"][9]["paths"].back() == Json::array({"b", "storage"}));
    CHECK(next["cycles"][11]["paths"].back() == Json::array({"logic", "storage"}));
    CHECK(next["fields"][2]["name"] == "TOTAL");
    CHECK(next["fields"][2]["cells"].size() == 5);

    page.move("step");
    CHECK(page.ask("dataFlow", {{"of", "last"}}) == next);
    page.move("step-back");
    CHECK(page.ask("dataFlow", {{"of", "next"}}) == next);
}

TEST_CASE("START is pressed at halts if the settings say so, in a replay too") {
    Page page;
    page.project["options"]["continue"] = "1";
    page.load({"|ORG|333", "START|H|", "|H|", "|H|", "|DCW|0", "|END|START"});
    CHECK(page.move("run")["stop"]["at"]["line"] == 3);
    page.seek(0);
    CHECK(page.move("run")["stop"]["at"]["line"] == 3);
    CHECK(page.move("run")["stop"]["at"]["line"] == 4);
}

TEST_CASE("the checker's findings and counts come with their lines") {
    Page page;
    page.load({"|ORG|333", "START|A|NINE,TOTAL", "|A|NINE,TOTAL", "|H|", "NINE|DCW|99", "TOTAL|DCW|00",
               "|END|START"});
    page.ask("beginCheck", {{"project", page.project}, {"instructions", 10'000}});
    Json checked;
    while (checked.is_null()) checked = page.ask("checkOn", {{"milliseconds", 0}});
    CHECK(checked["isComplete"] == true);
    CHECK(checked["findings"][0]["check"] == "lost-carry");
    CHECK(checked["findings"][0]["at"]["line"] == 3);
    CHECK(checked["heat"].size() == 3);
}

}  // namespace ispra::test
