#pragma once

#include <string_view>
#include <vector>

#include "assembler/base/card_fields.hpp"
#include "assembler/index/source_index.hpp"

namespace ispra::assembler {

using TokenKind = SourceIndex::Token::Kind;

struct CardToken {
    TokenKind kind;
    std::string_view text;  ///< a view of the card, never empty
};

/// The parts of a card from left to right. They are told by their look, so a faulty card has them too.
std::vector<CardToken> card_tokens(const Fields& card, Language language);

}  // namespace ispra::assembler
