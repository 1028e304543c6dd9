#include <algorithm>

#include "assembler/listing/listing.hpp"
#include "common/cards/card_text.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// The print positions of a machine's listing. Numbers end in theirs, and texts start there.
struct PrintPositions {
    std::string_view heads;
    int operation, operands, suffix, count, location, code, type, card, flag;
    int address_digits;
};

constexpr std::string_view heads_1401 =
    "LINE PG LIN  LABEL  OP    OPERANDS                                            SFX CT  LOCN  INSTRUCTION "
    " A-ADDR   B-ADDR  TYPE  CARD";
constexpr PrintPositions positions_1401{heads_1401, 21, 27, 80, 84, 90, 93, 123, 132, 135, 4};

/// Its instructions show their addresses in decimal already.
constexpr std::string_view heads_1410 =
    "LINE PG LIN  LABEL      OP    OPERANDS                                            SFX CT   LOCN  "
    "INSTRUCTION      TYPE  CARD";
constexpr PrintPositions positions_1410{heads_1410, 25, 31, 84, 88, 95, 98, 115, 124, 127, 5};

constexpr const PrintPositions& print_positions_of(MachineType machine) {
    return machine == MachineType::ibm1401 ? positions_1401 : positions_1410;
}

bool is_machine_code(const Statement& statement) {
    if (const auto* instruction = statement.as<Instruction1410>())
        return instruction->mnemonic == nullptr && !instruction->hides_next;
    return statement.is<Instruction>() && statement.as<Instruction>()->mnemonic == nullptr;
}

/// In the order of Flag.
constexpr auto flag_names = std::to_array<std::string_view>(
    {"BAD STATEMENT", "SYM", "LABEL", "OP", "MACRO ERROR", "ADDR", "CORE EXCEEDED"});

std::string_view type_of(const Statement& statement) {
    if (statement.is<MacroCall>()) return "MACRO";
    if (const auto* field = statement.as<AreaField>()) return field->from ? "FIELD" : "SBFLD";
    if (statement.is_literal()) {
        constexpr std::array<std::string_view, 3> by_kind_of_constant = {"LIT", "AREA", "ADCON"};
        return by_kind_of_constant.at(statement.as<Definition>()->constant.index());
    }
    return statement.line->caller != nullptr ? "GEN" : "";
}

class StatementLister {
public:
    StatementLister(const ObjectDeck& deck, const Reporter& reporter, const Options& options, Pages& pages)
        : deck_(deck),
          reporter_(reporter),
          at_(print_positions_of(options.machine)),
          charset_(options.listing_charset),
          pages_(pages) {}

    void list(const AssembledStatement& statement) {
        const Statement& source = statement.source;
        list_source(source);
        if (source.suffix != ' ') pages_.put(at_.suffix, {&source.suffix, 1});
        list_place(statement);
        list_code(statement);
        pages_.put_plain(at_.type, type_of(source));
        if (statement.encoding.item && !deck_.cards.empty())
            pages_.put_number(at_.card, deck_.item_cards[*statement.encoding.item]);
        list_errors(source);
    }

    /// Shows those of the deck's first `count` cards that have not been shown.
    void list_cards(std::size_t count) {
        for (; cards_listed_ < count; ++cards_listed_) {
            pages_.put(at_.operands, card_text(deck_.cards[cards_listed_], charset_));
            pages_.end_line();
        }
    }

private:
    void list_source(const Statement& statement) {
        const SourceLine& line = *statement.line;
        const auto put = [&](int position, std::string_view text) {
            if (!text.empty()) pages_.put(position, Span{&line, text}.written());
        };
        if (statement.is_literal()) {
            pages_.put(at_.operation, "DCW");
            return put(at_.operands, strip_end(statement.operand_text));
        }
        if (line.caller == nullptr) pages_.put_number(4, line.number);
        const bool numbered =
            statement.label_text.empty() || Span{&line, statement.label_text}.column() >= label_column;
        if (statement.is<Comment>()) {
            const std::size_t star =
                line.card[label_column - 1] == '*' ? label_column - 1 : line.card.find('*');
            if (star >= label_column - 1) list_sequence(line);
            return put(14, strip(line.card.substr(star)));
        }
        if (numbered) list_sequence(line);
        put(statement.names_left_end ? 15 : 14, statement.label_text);
        put(at_.operation + (is_machine_code(statement) ? 3 : 0), statement.operation_text);
        put(at_.operands, statement.operand_text);
    }

    void list_sequence(const SourceLine& line) {
        if (line.columns(1, 5) == "     ") return;
        pages_.put(6, Span{&line, line.columns(1, 2)}.written());
        pages_.put(9, Span{&line, line.columns(3, 5)}.written());
    }

    void list_place(const AssembledStatement& statement) {
        const Statement& source = statement.source;
        if (statement.fills_extent() || source.is<Reservation>())
            pages_.put_number(at_.count, length_of(source));
        if (!statement.label_value || (source.is<Origin>() && source.label.empty())) return;
        if (statement.label_value->device)
            return pages_.put(at_.location - 2, to_text(*statement.label_value->device, charset_));
        pages_.put_number(at_.location, statement.label_value->address.value(), at_.address_digits);
    }

    void list_code(const AssembledStatement& statement) {
        const Statement& source = statement.source;
        const Encoding& encoding = statement.encoding;
        if (!encoding.code.empty()) {
            pages_.put_plain(at_.code, spaced_code(encoding, source));
            if (source.line->is_for_1410()) return;
        } else if (statement.extent && (source.is<Origin>() || source.is<Area>())) {
            pages_.put_number(
                at_.code + 4,
                (source.is<Area>() ? statement.extent->last() : statement.extent->first).value(),
                at_.address_digits);
            return;
        }
        if (source.line->is_for_1410()) return list_address(at_.code, encoding.a, at_.address_digits);
        list_address(105, encoding.a, 3);
        list_address(114, encoding.b, 3);
    }

    /// The op code, the addresses and the d-character, with a blank between them.
    std::string spaced_code(const Encoding& encoding, const Statement& source) const {
        const std::size_t address_length = source.line->target().address_length;
        const bool has_x = source.is<Instruction1410>() && source.as<Instruction1410>()->has_x;
        std::size_t next_part = source.is<Definition>() ? encoding.code.size() : 1;
        std::string text;
        for (std::size_t at = 0; at < encoding.code.size(); ++at) {
            if (at == next_part) {
                text += ' ';
                next_part += has_x && at == 1 ? 3 : address_length;
            }
            text += glyphs_[code(encoding.code[at])];
        }
        if (text.ends_with("  ")) text.resize(text.size() - 2);  // a blank d-character
        return text;
    }

    void list_address(int position, const std::optional<Value>& value, int digits) {
        if (!value || value->device) return;
        pages_.put_number(position + 4, value->address.value(), digits);
        if (value->index != Index::none) pages_.put_plain(position + 5, index_text(value->index));
    }

    /// Ends the line with the flag of its first error, and spells them all out below.
    void list_errors(const Statement& statement) {
        const std::span<const Reporter::Mark> marks = reporter_.marks(*statement.line);
        if (marks.empty() || statement.is_literal()) return pages_.end_line();
        pages_.put(at_.flag, flag_names.at(static_cast<std::size_t>(marks[0].flag)));
        pages_.end_line();
        for (const Reporter::Mark& mark : marks) {
            pages_.put(1, "*****");
            pages_.put(14, "error: " + mark.message);
            pages_.end_line();
        }
    }

    const ObjectDeck& deck_;
    const Reporter& reporter_;
    const PrintPositions& at_;
    Charset charset_;
    std::string_view glyphs_ = glyphs(charset_);
    Pages& pages_;
    std::size_t cards_listed_ = 0;
};

}  // namespace

void list_statements(const AssembledStatements& statements, const ObjectDeck& deck, const Reporter& reporter,
                     const Options& options, Pages& pages) {
    const auto entitle = [&](const Statement& job) {
        pages.set_title(Span{job.line, job.as<Job>()->title}.written(), job.as<Job>()->identification);
    };
    const auto first_job = std::ranges::find_if(
        statements, [](const AssembledStatement& each) { return each.source.is<Job>(); });
    if (first_job != statements.end()) entitle(first_job->source);
    pages.set_column_heads(print_positions_of(options.machine).heads);

    StatementLister lister(deck, reporter, options, pages);
    for (const AssembledStatement& statement : statements) {
        if (statement.source.is<Job>() && &statement != &*first_job) {
            entitle(statement.source);
            pages.break_page();
        }
        if (statement.source.is<PageBreak>()) pages.break_page();
        if (options.list_cards && statement.encoding.item && !deck.cards.empty())
            lister.list_cards(deck.item_cards[*statement.encoding.item] - 1);
        lister.list(statement);
    }
    if (options.list_cards) lister.list_cards(deck.cards.size());
    pages.end_line();
    pages.put(1, reporter.error_count() > 0 ? counted(reporter.error_count(), "error") + "; no deck"
                                            : "no errors; " + counted(deck.cards.size(), "card"));
    pages.end_line();
}

std::string index_text(Index index) {
    return index == Index::none ? std::string() : "+X" + std::to_string(static_cast<int>(index));
}

}  // namespace ispra::assembler
