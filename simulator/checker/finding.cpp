#include "simulator/checker/finding.hpp"

#include <algorithm>
#include <array>

#include <nlohmann/json.hpp>

#include "common/text/strings.hpp"
#include "simulator/checker/check_names.hpp"

namespace ispra::simulator {
namespace {

/// Without a line to point at, the address has to say where.
std::string comment_line(Notice::Level level, const Finding::Comment& comment, std::string_view ending = {}) {
    const std::string where = comment.place.line > 0 ? "" : fmt::format("at {}: ", comment.address);
    return Notice{level, comment.place, fmt::format("{}{}{}", where, comment.message, ending)}.text() + '\n';
}

nlohmann::ordered_json comment_json(const Finding::Comment& comment) {
    const auto known = [](std::int64_t number) {
        return number > 0 ? nlohmann::ordered_json(number) : nlohmann::ordered_json();
    };
    return {{"file", comment.place.file},
            {"line", known(comment.place.line)},
            {"column", known(comment.place.column)},
            {"address", comment.address.value()},
            {"message", comment.message}};
}

}  // namespace

std::string_view name(Check check) { return names_of_checks.at(static_cast<std::size_t>(check)); }

std::span<const std::string_view> check_names() { return names_of_checks; }

std::optional<Check> find_check(std::string_view name) {
    const auto place = std::ranges::find(names_of_checks, name) - names_of_checks.begin();
    if (place == std::ssize(names_of_checks)) return std::nullopt;
    return static_cast<Check>(place);
}

std::string Finding::text() const {
    std::string lines = comment_line(Notice::Level::warning, warning,
                                     fmt::format(" ({}) [{}]", counted(count, "time"), name(check)));
    for (const Comment& note : notes) lines += comment_line(Notice::Level::note, note);
    return lines;
}

std::string findings_json(std::span<const Finding> findings) {
    auto array = nlohmann::ordered_json::array();
    for (const Finding& finding : findings) {
        nlohmann::ordered_json object = {
            {"check", name(finding.check)}, {"field", finding.field}, {"count", finding.count}};
        object.update(comment_json(finding.warning));
        object["notes"] = nlohmann::ordered_json::array();
        for (const Finding::Comment& note : finding.notes) object["notes"].push_back(comment_json(note));
        array.push_back(std::move(object));
    }
    return array.dump(2, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace ispra::simulator
