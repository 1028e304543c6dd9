#include <nlohmann/json.hpp>

#include "assembler/diagnostics/diagnostic.hpp"

namespace ispra::assembler {
namespace {

nlohmann::json message_json(const std::string& message, const std::optional<Excerpt>& where) {
    nlohmann::json json = {{"message", message}};
    if (!where) return json;
    json["file"] = where->place.file;
    json["line"] = where->place.line;
    json["column"] = where->place.column;
    json["length"] = where->length;
    json["text"] = where->line;
    return json;
}

}  // namespace

std::string diagnostics_json(const std::vector<Diagnostic>& diagnostics) {
    nlohmann::json all = nlohmann::json::array();
    for (const Diagnostic& diagnostic : diagnostics) {
        nlohmann::json& json = all.emplace_back(message_json(diagnostic.message, diagnostic.where));
        json["severity"] = name(diagnostic.severity);
        if (diagnostic.warning) json["warning"] = name(*diagnostic.warning);
        json["notes"] = nlohmann::json::array();
        for (const Note& note : diagnostic.notes)
            json["notes"].push_back(message_json(note.message, note.where));
    }
    return all.dump(1, ' ', true, nlohmann::json::error_handler_t::replace) + '\n';
}

}  // namespace ispra::assembler
