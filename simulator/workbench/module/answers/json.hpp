#pragma once

// The libraries' types in the shapes that src/engine/protocol.ts gives them, where several answers share one.

#include <nlohmann/json.hpp>

#include "simulator/workbench/module/session/session.hpp"

namespace ispra::workbench {

using Json = nlohmann::json;

/// What the page gave with a request. Each file's content is an index into `parts`.
struct Given {
    Json values;
    std::vector<std::string> parts;

    const Json& operator[](const char* name) const { return values.at(name); }
    std::string text(const char* name) const { return values.value(name, ""); }
    const std::string& content_of(const Json& file) const {
        return parts.at(file.at("content").get<std::size_t>());
    }

    ProjectFile file(const Json& file, const Computer& computer) const;
    Project project() const;
};

/// The indexes that the given window has in a series of this size.
struct Window {
    Window(const Given& given, std::int64_t size, std::int64_t most);
    Window(const Given& given, std::int64_t size);

    std::int64_t first;
    std::int64_t end;
};

OptionValues option_values_in(const Json& values);
Json option_values_json(const OptionValues& values);

/// Leaves a member out, rather than making it null.
void put_unless_null(Json& object, const char* name, Json value);

std::string_view kind_name(SymbolMap::Kind kind);

/// These are null if there is no such place or advice.
Json place_json(const Place& place);
Json place_json(const SymbolMap::Line* line);
Json advice_json(const std::optional<simulator::Advice>& advice, const Project& project);

Json remark_json(const simulator::Remark& remark, const Project& project);
Json remarks_json(const Installation& installation);
Json card_json(const DeckLine& line);
Json lamps_json(const std::vector<simulator::LampRow>& rows);
Json cells_json(std::span<const Cell> cells);

/// The address registers that the machine has.
Json registers_json(const debugger::AllRegisters& registers, const debugger::Architecture& architecture);

/// The instruction that comes next in that state.
Json instruction_json(debugger::StorageView storage, const debugger::State& state,
                      const simulator::SourceMap& source);

}  // namespace ispra::workbench
