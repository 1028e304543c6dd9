// The requests about storage and its fields.

#include <algorithm>

#include "common/text/strings.hpp"
#include "simulator/workbench/module/answers/answers.hpp"
#include "simulator/workbench/module/answers/names.hpp"
#include "simulator/workbench/module/setup/loaded_image.hpp"

namespace ispra::workbench {
namespace {

/// Null if the running program came as a deck.
const assembler::Assembly* running_program(Session& session) {
    const auto& running = session.control().source.symbols().lines;
    for (const assembler::Assembly& program : session.programs) {
        const auto& lines = program.symbols.lines;
        if (!running.empty() && !lines.empty() && lines[0].file == running[0].file &&
            lines[0].number == running[0].number)
            return &program;
    }
    return nullptr;
}

/// The positions of instructions that no longer hold what was assembled there.
std::vector<Address> modified_positions(Session& session) {
    std::vector<Address> positions;
    const assembler::Assembly* program = running_program(session);
    const simulator::Loading& loading = session.journal().now().loading;
    if (program == nullptr || loading.in_progress) return positions;
    const LoadedImage image(program->program);
    const debugger::StorageView storage = session.control().storage();
    for (const SymbolMap::Line& line : session.control().source.symbols().lines) {
        if (line.kind != SymbolMap::Kind::instruction || line.overlay > loading.overlay) continue;
        for (Address at = line.first;
             const Character assembled : image.characters(line.first, line.length, line.overlay)) {
            const bool differs = storage.holds(at) && storage[at].character() != assembled;
            if (differs && session.control().source.line_at(at, loading.overlay) == &line)
                positions.push_back(at);
            ++at;
        }
    }
    return positions;
}

std::string writer_sentence(const debugger::Write& write) {
    switch (write.entry.author) {
    case debugger::Entry::Author::loader: return "by the loader";
    case debugger::Entry::Author::user: return "by hand";
    case debugger::Entry::Author::monitor: return "by the job's monitor, as it pressed LOAD";
    default: return write.is_input() ? "by input from a device" : "by the program";
    }
}

}  // namespace

std::vector<NamedField> named_fields(Session& session) {
    const debugger::RunControl& control = session.control();
    std::vector<NamedField> fields;
    for (const SymbolMap::Symbol& symbol : control.source.symbols().symbols) {
        if (control.storage().holds(symbol.address))
            fields.push_back({&symbol, control.names.field_of(symbol)});
    }
    std::ranges::stable_sort(fields, {}, [](const NamedField& each) { return each.field.address; });
    return fields;
}

Json answer::storage(Session& session, const Given& given) {
    constexpr unsigned modified_bit = 0x80;
    const debugger::StorageView storage = session.control().storage();
    const auto [first, end] = Window(given, storage.size(), storage.size());
    Json cells = cells_json(storage.cells().subspan(first, end - first));
    for (const Address at : modified_positions(session)) {
        if (at.value() < first || at.value() >= end) continue;
        Json& cell = cells[at.value() - first];
        cell = cell.get<unsigned>() | modified_bit;
    }
    return cells;
}

Json answer::layout(Session& session, const Given& /*given*/) {
    Json::array_t fields;
    for (auto [symbol, field] : named_fields(session)) {
        field.index = Index::none;
        field.length = std::max(field.length, 1);
        const debugger::Extent extent = field.declared_in(session.control().storage());
        fields.push_back({{"name", field.name},
                          {"first", extent.first.value()},
                          {"last", extent.last.value()},
                          {"kind", kind_name(symbol->kind)}});
    }
    Json::array_t statements;
    for (const SymbolMap::Line& line : session.control().source.symbols().lines) {
        if (line.kind != SymbolMap::Kind::remark)
            statements.push_back({{"first", line.first.value()},
                                  {"last", line.first.value() + line.length - 1},
                                  {"at", place_json(&line)}});
    }
    for (Json::array_t* list : {&fields, &statements})
        std::ranges::stable_sort(*list, {}, [](const Json& each) { return each["first"].get<int>(); });
    return {{"fields", std::move(fields)}, {"statements", std::move(statements)}};
}

Json answer::fields(Session& session, const Given& given) {
    Json list = Json::array();
    for (const Json& name : given["names"]) {
        Json json = {{"name", name}, {"first", 0}, {"last", 0}, {"text", ""}};
        try {
            const debugger::FieldValue value = session.control().read(name.get<std::string>());
            json.update({{"first", value.extent.first.value()},
                         {"last", value.extent.last.value()},
                         {"text", value.text}});
            if (value.number) json["number"] = value.number->text();
        } catch (const debugger::CommandError& error) {
            json["problem"] = error.what();
        }
        list.push_back(std::move(json));
    }
    return list;
}

/// Goes there and comes back, so that the instruction is given as it then stood.
Json answer::who_wrote(Session& session, const Given& given) {
    debugger::RunControl& control = session.control();
    const debugger::Extent extent{Address(given["first"].get<int>()), Address(given["last"].get<int>())};
    if (!control.storage().holds(extent.first) || !control.storage().holds(extent.last) ||
        extent.length() < 1)
        throw InputError({}, "those positions are not in storage");
    const bool of_word_marks = given.values.value("wordMarks", false);
    const std::string subject = fmt::format("{} {}",
                                            of_word_marks          ? "The word mark at"
                                            : extent.length() == 1 ? "Position"
                                                                   : "The field at",
                                            extent.title(""));
    const std::string_view verb = of_word_marks ? "changed" : "written";

    session.deadline.set(Deadline::patience);
    const auto write = of_word_marks ? control.last_change(extent, true) : control.last_write(extent);
    if (!write)
        return {{"message",
                 fmt::format("{} has not been {} {}.", subject, verb,
                             session.earliest() == 0 ? "since LOAD" : "as far back as the record goes")}};
    Json json = {{"message", fmt::format("{} was last {} {}.", subject, verb, writer_sentence(*write))},
                 {"step", write->step}};
    if (!write->entry.is_instruction()) return json;
    const StepNumber now = session.step();
    control.seek(write->step);
    json["instruction"] = instruction_json(control.storage(), write->before, control.source);
    control.seek(now);
    return json;
}

}  // namespace ispra::workbench
