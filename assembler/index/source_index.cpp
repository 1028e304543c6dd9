#include "assembler/index/source_index.hpp"

namespace ispra::assembler {

const SourceIndex::Token* SourceIndex::token_at(int line, int column) const {
    if (line < first_line || line - first_line >= std::ssize(lines)) return nullptr;
    const Token* found = nullptr;
    for (const Token& token : lines[line - first_line].tokens) {
        if (token.range.column <= column && column <= token.range.column + token.range.length) found = &token;
    }
    return found;
}

}  // namespace ispra::assembler
