#pragma once

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "simulator/workbench/module/workbench.hpp"

namespace ispra::test {

using Json = nlohmann::json;

/// A source from lines of "LABEL|OPERATION|OPERANDS".
std::string autocoder(std::initializer_list<std::string_view> lines);

/// Asks of the module what the page would.
class Page {
public:
    void add_file(const std::string& name, std::string content, const std::string& place,
                  bool is_writable = false);

    workbench::Reply reply_to(std::string_view request, const Json& given = Json::object());
    Json ask(std::string_view request, const Json& given = Json::object());
    std::string refusal_of(std::string_view request, const Json& given = Json::object());

    /// Loads the project, with this source in front, and gives the state.
    Json load(std::initializer_list<std::string_view> source);
    Json load();

    /// Makes the whole move, in the shortest of slices, and gives the state. `moved` has the rest.
    Json move(const std::string& kind, Json motion = Json::object());
    Json seek(const Json& step) { return move("seek", {{"step", step}}); }

    Json window(std::string_view request, Json given = Json::object());
    std::string product(const std::string& id) { return reply_to("product", {{"id", id}}).content; }
    Json field(const std::string& name) { return ask("fields", {{"names", {name}}})[0]; }

    Json project = {{"machine", "1401"}, {"files", Json::array()}, {"options", Json::object()}};
    std::vector<std::string> contents;
    Json moved;

private:
    workbench::Workbench workbench_;
};

}  // namespace ispra::test
