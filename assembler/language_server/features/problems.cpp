#include "assembler/language_server/features/problems.hpp"

namespace ispra::language_server {
namespace {

Location location_of(const Document& document, const assembler::Excerpt& excerpt) {
    const Place& place = excerpt.place;
    const int number = static_cast<int>(place.line);
    if (place.file == document.name)
        return {place.file, document.text.range(number, place.column, excerpt.length)};
    Range range = Text(excerpt.line).range(1, place.column, excerpt.length);
    range.start.line = range.end.line = number > 0 ? number - 1 : 0;
    return {place.file, range};
}

Problem problem_of(const Document& document, const assembler::Diagnostic& diagnostic) {
    const Location where = location_of(document, diagnostic.where);
    Problem problem{where.range, diagnostic.severity, diagnostic.warning, diagnostic.message, {}, {}};
    // A macro that cannot be read at all is reported in its own file.
    if (where.file != document.name) {
        problem.range = {};
        problem.message = diagnostic.where.place.text() + ": " + diagnostic.message;
    }
    for (const assembler::Note& note : diagnostic.notes) {
        problem.notes.push_back({note.message, std::nullopt});
        if (note.where) problem.notes.back().where = location_of(document, *note.where);
    }
    for (const assembler::Fix& fix : diagnostic.fixes) {
        QuickFix& quick = problem.fixes.emplace_back(QuickFix{fix.title, {}});
        for (const assembler::Edit& edit : fix.edits) quick.edits.push_back(document.text.edit(edit));
    }
    return problem;
}

}  // namespace

std::vector<Problem> problems(const Document& document) {
    std::vector<Problem> result;
    if (document.is_macro) return result;
    for (const assembler::Diagnostic& diagnostic : document.assembly.diagnostics)
        result.push_back(problem_of(document, diagnostic));
    return result;
}

}  // namespace ispra::language_server
