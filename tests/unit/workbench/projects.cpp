#include "tests/unit/workbench/page.hpp"

namespace ispra::test {

TEST_CASE("a file is recognised and given a free place") {
    Page page;
    const auto recognised = [&](const std::string& name, const std::string& content, const Json& taken) {
        page.contents = {content};
        return page.ask("recognise", {{"machine", "1401"}, {"name", name}, {"content", 0}, {"taken", taken}});
    };
    const std::string source =
        autocoder({"START|MCW|TEXT,203", "|W|", "|H|", "TEXT|DCW|@ONE@", "|END|START"});
    const Json found = recognised("a.txt", "\xEF\xBB\xBF" + source, Json::array());
    CHECK(found["place"] == "source");
    CHECK(found["text"] == source);
    CHECK(recognised("a.mac", source, Json::array())["place"] == "macros");
    const std::string tape("\2\0\0\0\1\2\2\0\0\0\0\0\0\0", 14);
    CHECK(recognised("a.tap", tape, {"source", "tape-1"})["place"] == "tape-2");
    CHECK(recognised("a.tobj", "~A12~B34~C56\n", Json::array())["isProgram"] == false);
    const Json loadable = recognised("a.tobj", "~L%B000100$~R00018}~J00100 ~.\n", Json::array());
    CHECK(loadable["isProgram"] == true);
    CHECK(loadable["machine"] == "1410");
    CHECK(recognised("a.pdf", "%PDF-1.4\n", Json::array())["place"] == "none");
}

TEST_CASE("an assembly gives each line its address, its characters and its place in the listing") {
    Page page;
    page.add_file("a.s", autocoder({"|ORG|500", "START|B|START", "|DCW|@AB@", "|END|START"}), "source");
    const Json assembled = page.ask("assemble", {{"project", page.project}, {"file", "a.s"}});
    CHECK(
        assembled["statements"][0] ==
        Json{{"line", 2}, {"address", 500}, {"length", 4}, {"kind", "instruction"}, {"characters", "B500"}});
    CHECK(assembled["statements"][1]["characters"] == "AB");
    std::vector<int> lines = assembled["listingLines"];
    std::erase(lines, 0);
    CHECK(lines == std::vector{1, 2, 3, 4});
}

TEST_CASE("the command line has the project's files and settings, quoted for a shell") {
    Page page;
    page.add_file("it's.s", "", "source");
    page.add_file("-old.cd", "A CARD\n", "tape-1");
    page.project["options"] = {
        {"memory", "4000"}, {"sense-C", true}, {"feature-indexing", false}, {"chain", ""}};
    CHECK(
        page.ask("commandLine", {{"project", page.project}}) ==
        Json::array(
            {"deck1401 convert ./-old.cd -o ./-old.cd.tap",
             R"(sim1401 'it'\''s.s' --tape 1=./-old.cd.tap --no-feature indexing --memory 4000 --sense AC)"}));
}

TEST_CASE("a control card is made from options, and read back into them") {
    Page page;
    const Json made =
        page.ask("controlCard",
                 {{"values", {{"trace", true}, {"tape-2", true}, {"low-density-2", true}, {"halts", true}}}});
    CHECK(made["text"] == "H*A2L");
    CHECK(page.ask("controlCard", {{"text", made["text"]}})["values"] == made["values"]);
    CHECK(made["values"]["low-density-2"] == true);
    CHECK(page.ask("controlCard", {{"text", "77"}})["remarks"].back()["severity"] == "error");
}

TEST_CASE("a card is punched as far as it can be") {
    const Json card = Page().ask("punch", {{"lines", {"A|é"}}})[0];
    CHECK(card["holes"][0] == 04400);
    CHECK(card["text"].get<std::string>().starts_with("A‡ "));
    CHECK(card["problem"].get<std::string>().starts_with("Column 3"));
}

TEST_CASE("what cannot be is refused with its cause") {
    Page page;
    CHECK(page.refusal_of("state") == "nothing has been loaded");
    CHECK(page.refusal_of("punch").starts_with("the request 'punch' was not understood"));
    const auto refusal = [&] { return page.ask("load", {{"project", page.project}})["refusal"][0]; };

    page.project["options"]["memory"] = "123";
    CHECK(refusal()["message"] == "the setting 'Storage' cannot be '123' on a 1401");
    page.project["options"]["memory"] = "1400";
    page.add_file("a.s", autocoder({"|CTL|6611", "START|H|", "|DCW|0", "|END|START"}), "source");
    CHECK(refusal()["advice"]["options"] == Json{{"memory", ""}});
    page.add_file("a.tap", "", "tape-1");
    page.add_file("b.tap", "", "tape-1");
    CHECK(refusal()["at"]["file"] == "b.tap");
}

TEST_CASE("the language server finds the project's macros") {
    Page page;
    page.add_file("stop.mac", autocoder({"|H|"}), "macros");
    page.ask("serveProject", {{"project", page.project}});
    const auto serve = [&](Json message) {
        message["jsonrpc"] = "2.0";
        return page.ask("serve", {{"message", message.dump()}});
    };
    serve({{"id", 1}, {"method", "initialize"}, {"params", {{"capabilities", Json::object()}}}});
    const Json document = {{"uri", "file:///project/a.s"},
                           {"languageId", "autocoder"},
                           {"version", 1},
                           {"text", autocoder({"START|STOP|", "|STOOP|", "|DCW|0", "|END|START"})}};
    const Json replies =
        serve({{"method", "textDocument/didOpen"}, {"params", {{"textDocument", document}}}});
    const Json problems = Json::parse(replies.at(0).get<std::string>())["params"]["diagnostics"];
    REQUIRE(problems.size() == 1);
    CHECK(problems[0]["range"]["start"]["line"] == 1);
}

}  // namespace ispra::test
