#include "common/machine/symbol_map.hpp"

#include <algorithm>
#include <istream>
#include <limits>
#include <ostream>
#include <utility>

#include <nlohmann/json.hpp>

#include "common/text/errors.hpp"
#include "common/text/text_stream.hpp"

namespace ispra {
namespace {

using Json = nlohmann::json;

constexpr int map_version = 1;
constexpr std::array<std::string_view, 5> kind_names = {"instruction", "constant", "area", "equate",
                                                        "remark"};

std::string_view kind_name(SymbolMap::Kind kind) { return kind_names[static_cast<std::size_t>(kind)]; }

Json json_of(const SymbolMap::Symbol& symbol) {
    Json json = {{"name", symbol.name},
                 {"address", symbol.address.value()},
                 {"index", static_cast<int>(symbol.index)},
                 {"kind", kind_name(symbol.kind)},
                 {"length", symbol.length}};
    if (symbol.leftmost) json["leftmost"] = true;
    return json;
}

Json json_of(const SymbolMap::Line& line) {
    Json json = {{"file", line.file},           {"line", line.number},   {"kind", kind_name(line.kind)},
                 {"first", line.first.value()}, {"length", line.length}, {"overlay", line.overlay},
                 {"generated", line.generated}, {"text", line.text}};
    if (line.column != SymbolMap::usual_column) json["column"] = line.column;
    if (line.holds_address) json["holds_address"] = true;
    return json;
}

Json json_of(const SymbolMap::Field& field) {
    return {{"name", field.name},     {"statement", field.line},  {"last", field.last.value()},
            {"length", field.length}, {"records", field.records}, {"stride", field.stride}};
}

/// One element to a line, which suits diff and grep, and never holds the whole map as JSON.
template <typename Element>
void write_array(std::ostream& out, std::string_view name, const std::vector<Element>& elements) {
    out << ",\n \"" << name << "\": [";
    for (const char* separator = "\n  "; const Element& element : elements) {
        out << std::exchange(separator, ",\n  ")
            << json_of(element).dump(-1, ' ', true, Json::error_handler_t::replace);
    }
    out << "\n ]";
}

int number_in(const Json& object, const char* key, int highest = std::numeric_limits<int>::max()) {
    const Json& value = object.at(key);
    if (!value.is_number_unsigned() || value.get<std::uint64_t>() > static_cast<std::uint64_t>(highest)) {
        throw std::invalid_argument(fmt::format("\"{}\" must be a whole number from 0 to {}", key, highest));
    }
    return value.get<int>();
}

/// The 1410's addresses have five digits.
int positions_of(const SymbolMap& map) {
    return map.machine == MachineType::ibm1401 ? address_space : 100'000;
}

Address address_under(const Json& object, const char* key, const SymbolMap& map) {
    return Address(number_in(object, key, positions_of(map) - 1));
}

/// The 1401's maps are older than this key, and do not have it.
MachineType machine_in(const Json& json) {
    const std::string named = json.value("machine", std::string(name(MachineType::ibm1401)));
    for (const MachineType machine : {MachineType::ibm1401, MachineType::ibm1410}) {
        if (name(machine) == named) return machine;
    }
    throw std::invalid_argument("its machine is unknown");
}

SymbolMap::Kind kind_in(const Json& object) {
    const auto found = std::ranges::find(kind_names, object.at("kind").get<std::string>());
    if (found == kind_names.end()) throw std::invalid_argument("\"kind\" is not one of the five kinds");
    return static_cast<SymbolMap::Kind>(found - kind_names.begin());
}

SymbolMap::Field field_in(const Json& field, const SymbolMap& map) {
    if (map.lines.empty()) throw std::invalid_argument("it has fields but no lines");
    const Address last = address_under(field, "last", map);
    const int stride = number_in(field, "stride", positions_of(map));
    const int most_records = stride == 0 ? 1 : (positions_of(map) - 1 - last.value()) / stride + 1;
    return {field.at("name").get<std::string>(),
            number_in(field, "statement", static_cast<int>(map.lines.size()) - 1),
            last,
            number_in(field, "length", last.value() + 1),
            number_in(field, "records", most_records),
            stride};
}

SymbolMap map_in(const Json& json) {
    if (number_in(json, "version") != map_version) throw std::invalid_argument("its version is unknown");
    SymbolMap map;
    map.machine = machine_in(json);
    map.entry = address_under(json, "entry", map);
    const int registers = map.machine == MachineType::ibm1401 ? 3 : 15;
    for (const Json& symbol : json.at("symbols").get_ref<const Json::array_t&>()) {
        map.symbols.push_back({symbol.at("name").get<std::string>(), address_under(symbol, "address", map),
                               static_cast<Index>(number_in(symbol, "index", registers)), kind_in(symbol),
                               number_in(symbol, "length", positions_of(map)),
                               symbol.value("leftmost", false)});
    }
    for (const Json& line : json.at("lines").get_ref<const Json::array_t&>()) {
        const Address first = address_under(line, "first", map);
        map.lines.push_back({line.at("file").get<std::string>(), number_in(line, "line"),
                             line.at("text").get<std::string>(), kind_in(line), first,
                             number_in(line, "length", positions_of(map) - first.value()),
                             number_in(line, "overlay"), line.at("generated").get<bool>(),
                             line.contains("column") ? number_in(line, "column") : SymbolMap::usual_column,
                             line.value("holds_address", false)});
    }
    if (!json.contains("fields")) return map;
    for (const Json& field : json.at("fields").get_ref<const Json::array_t&>())
        map.fields.push_back(field_in(field, map));
    return map;
}

}  // namespace

void write_symbol_map(std::ostream& out, const SymbolMap& map) {
    out << fmt::format("{{\n \"version\": {},\n", map_version);
    if (map.machine != MachineType::ibm1401) out << fmt::format(" \"machine\": \"{}\",\n", name(map.machine));
    out << fmt::format(" \"entry\": {}", map.entry);
    write_array(out, "symbols", map.symbols);
    write_array(out, "lines", map.lines);
    if (!map.fields.empty()) write_array(out, "fields", map.fields);
    out << "\n}\n";
}

SymbolMap read_symbol_map(std::istream& in, const std::string& file) {
    try {
        TextStream text(in);
        return map_in(Json::parse(text.stream()));
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what();  // after a bracketed code that means nothing to users
        throw InputError({file}, fmt::format("not a symbol map: {}", cause.substr(cause.find("] ") + 2)));
    } catch (const std::invalid_argument& error) {
        throw InputError({file}, fmt::format("not a symbol map: {}", error.what()));
    }
}

}  // namespace ispra
