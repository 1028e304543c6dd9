#include "tests/unit/workbench/page.hpp"

#include <fmt/core.h>

namespace ispra::test {

std::string autocoder(std::initializer_list<std::string_view> lines) {
    std::string source;
    for (const std::string_view line : lines) {
        const std::size_t first = line.find('|');
        const std::size_t second = line.find('|', first + 1);
        source += first == std::string_view::npos
                      ? fmt::format("{}\n", line)
                      : fmt::format("     {:10}{:5}{}\n", line.substr(0, first),
                                    line.substr(first + 1, second - first - 1), line.substr(second + 1));
    }
    return source;
}

void Page::add_file(const std::string& name, std::string content, const std::string& place,
                    bool is_writable) {
    project["files"].push_back(
        {{"name", name}, {"content", contents.size()}, {"place", place}, {"writable", is_writable}});
    contents.push_back(std::move(content));
}

workbench::Reply Page::reply_to(std::string_view request, const Json& given) {
    return workbench_.ask(request, given.dump(), contents);
}

Json Page::ask(std::string_view request, const Json& given) {
    const workbench::Reply reply = reply_to(request, given);
    REQUIRE_MESSAGE(reply.kind == workbench::Reply::Kind::json, reply.content);
    return Json::parse(reply.content);
}

std::string Page::refusal_of(std::string_view request, const Json& given) {
    const workbench::Reply reply = reply_to(request, given);
    CHECK(reply.kind == workbench::Reply::Kind::refusal);
    return reply.content;
}

Json Page::load(std::initializer_list<std::string_view> source) {
    add_file("test.s", autocoder(source), "source");
    Json& files = project["files"];
    std::rotate(files.begin(), files.end() - 1, files.end());
    return load();
}

Json Page::load() {
    const Json loaded = ask("load", {{"project", project}, {"keepBreakpoints", true}});
    REQUIRE_MESSAGE(loaded.contains("state"), loaded.dump());
    return loaded["state"];
}

Json Page::move(const std::string& kind, Json motion) {
    motion["kind"] = kind;
    ask("beginMove", motion);
    do {
        moved = ask("moveOn", {{"milliseconds", 0}});
    } while (moved.is_number());
    return moved["state"];
}

Json Page::window(std::string_view request, Json given) {
    given.update({{"first", 0}, {"count", 100'000}});
    return ask(request, given);
}

}  // namespace ispra::test
