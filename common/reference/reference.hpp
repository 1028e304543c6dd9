#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

/// Descriptions of instructions and statements for people to read, and the ways to find and show them.
namespace ispra::reference {

struct Book;
struct Entry;

/// The 1401's instructions, and the statements of Autocoder and SPS.
const Book& ibm1401();

/// The 1410's instructions, and the statements of its Autocoder.
const Book& ibm1410();

enum class Kind : std::uint8_t { instruction, statement, warning };

/// One way to write a statement.
struct Form {
    std::string_view name;      ///< "BCE"
    std::string_view operands;  ///< "I,B,d", with a comma between operands; empty if there are none
    std::string_view meaning;   ///< whole sentences, in plain text
};

/// A character that picks a variant of an instruction.
struct DCharacter {
    std::string_view character;  ///< one character, in Pierce A
    std::string_view meaning;    ///< a phrase, in plain text
};

/// What a name leads to. Several names may share an entry, as BE and BU do. The views last for ever.
struct Topic {
    const Book* book = nullptr;
    const Entry* entry = nullptr;
    Kind kind = Kind::instruction;
    std::string_view name;     ///< as the book spells it
    std::string_view summary;  ///< one sentence, in plain text
};

/// Finds a name in any case of letters, or else an op code. `M` is both, and gives the mnemonic, multiply.
std::optional<Topic> find(const Book& book, std::string_view name);

/// Finds the instruction with this op code, which is one character in Pierce A. `M` gives move.
std::optional<Topic> find_op_code(const Book& book, std::string_view op_code);

/// A topic for every name, in the book's order.
std::vector<Topic> topics(const Book& book);

/// Up to five names that are spelt like `typed`, or whose summaries have it as a word. The best comes first.
std::vector<std::string_view> suggestions(const Book& book, std::string_view typed);

/// The ways to write the topic's name, the usual one first.
std::vector<Form> forms(const Topic& topic);

/// The d-characters to choose from. Empty if the name brings its own, takes none, or takes any character.
std::span<const DCharacter> d_characters(const Topic& topic);

/// The whole entry for a terminal, in lines of at most `width` columns, except for examples.
std::string plain_text(const Topic& topic, int width = 79);

/// The whole entry in Markdown, for an editor to show.
std::string markdown(const Topic& topic);

/// Every name with its summary, chapter by chapter, for a terminal.
std::string contents_text(const Book& book, int width = 79);

/// The whole book as a page of the manual.
std::string manual_page(const Book& book);

}  // namespace ispra::reference
