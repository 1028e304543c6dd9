#include "assembler/source/language.hpp"

#include "assembler/base/vocabulary.hpp"
#include "assembler/source/word_fields.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {

Language guess_language(const LoadedFile& source) {
    if (to_upper(source.file->name).ends_with(".SPS")) return Language::sps;
    constexpr int decisive_lead = 20;
    int sps_lead = 0;
    for (const SourceLine* line : source.lines) {
        if (line->card[5] == '*' || line->card[7] == '*') continue;
        const std::string_view as_sps = trim_right(line->columns(14, 16));
        const std::string_view as_autocoder = trim_right(line->columns(operation_column, operand_column - 1));
        const bool sps = !is_tabbed(*line) && !is_letter(line->card[5]) && is_operation(as_sps);
        const bool autocoder = !sps && (is_tabbed(*line) || is_operation(as_autocoder));
        sps_lead += static_cast<int>(sps) - static_cast<int>(autocoder);
        const std::string_view operation = sps ? as_sps : as_autocoder;
        if (operation == "END" || operation == "ENT" || std::abs(sps_lead) == decisive_lead) break;
    }
    return sps_lead > 0 ? Language::sps : Language::autocoder;
}

}  // namespace ispra::assembler
