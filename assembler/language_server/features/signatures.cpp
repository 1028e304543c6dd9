#include "assembler/language_server/features/signatures.hpp"

#include <algorithm>

#include "assembler/language_server/features/cursor.hpp"

namespace ispra::language_server {
namespace {

Signature signature_of(const reference::Form& form) {
    Signature signature{std::string(form.name), form.meaning, {}};
    if (form.operands.empty()) return signature;
    signature.text.append(" ").append(form.operands);
    for (std::size_t start = form.name.size() + 1; start < signature.text.size();) {
        const std::size_t end = std::min(signature.text.find(',', start), signature.text.size());
        signature.operands.push_back({start, end - start});
        start = end + 1;
    }
    return signature;
}

}  // namespace

std::optional<SignatureHelp> signature_help(const Document& document, Position position) {
    const Cursor cursor = cursor_at(document, position);
    const auto topic = cursor.field >= Cursor::Field::operand ? document.topic(cursor.line) : std::nullopt;
    if (!topic) return std::nullopt;
    SignatureHelp help;
    for (const reference::Form& form : reference::forms(*topic))
        help.signatures.push_back(signature_of(form));
    if (help.signatures.empty()) return std::nullopt;

    // SPS has the d-character in a column of its own, however many addresses come before it.
    const bool is_last =
        cursor.field == Cursor::Field::d_character && cursor.line.language == assembler::Language::sps;
    const auto fitting = std::ranges::find_if(help.signatures, [&](const Signature& each) {
        return is_last ? each.text.ends_with('d') : std::ssize(each.operands) > cursor.operand;
    });
    help.operand = cursor.operand;
    if (fitting == help.signatures.end()) return help;
    help.active = fitting - help.signatures.begin();
    if (is_last) help.operand = fitting->operands.size() - 1;
    return help;
}

}  // namespace ispra::language_server
