#include <cstdint>

#include "common/recognition/text_signs.hpp"
#include "common/text/strings.hpp"

namespace ispra::signs {
namespace {

/// How much one line says for a command file. Cards may well read GO, or SET 12.
enum class Weight : std::uint8_t { none, command, fitting_operands, names_device };

bool abbreviates(std::string_view word, std::string_view command, std::size_t shortest) {
    return word.size() >= shortest && command.starts_with(word);
}

bool is_device(std::string_view word) {
    if (word.size() == 3 && word[2] >= '0' && word[2] <= '9') word.remove_suffix(1);
    return is_among(word, {"CPU", "CDR", "CDP", "STKR", "LPT", "INQ", "MT", "DP"}) ||
           word.starts_with("STKR");
}

bool is_number_or_register(std::string_view word) {
    return !word.empty() &&
           (word.find_first_not_of("0123456789-:/,") == std::string_view::npos ||
            is_among(word, {"IS", "AS", "BS", "STATE"}) || (word.size() == 3 && word.starts_with("SS")));
}

Weight weight_of(std::vector<std::string> words) {
    const std::string verb = words[0];
    std::erase_if(words, [](const std::string& word) { return word.size() > 1 && word[0] == '-'; });
    const std::string_view operand = words.size() > 1 ? std::string_view(words[1]) : "";
    const auto is = [&](std::string_view command, std::size_t shortest) {
        return abbreviates(verb, command, shortest);
    };

    if (is("ATTACH", 1) || is("DETACH", 3) || is("BOOT", 1) || is("SET", 1) || is("SHOW", 2) ||
        is("RESET", 1)) {
        if (is_device(operand) ||
            (is("SET", 2) && is_among(operand, {"CONSOLE", "THROTTLE", "ENV", "NOTHROTTLE"})))
            return Weight::names_device;
        if (verb.size() > 1) return Weight::command;
    }
    if (is("DEPOSIT", 1) || is("EXAMINE", 1) || is("BREAK", 2) || is("NOBREAK", 3)) {
        if (is_device(operand)) return Weight::names_device;
        if (is_number_or_register(operand))
            return verb.size() > 1 ? Weight::fitting_operands : Weight::command;
    }
    if (is("DO", 2) || is("LOAD", 1)) {
        const bool names_file = operand.find_first_of("./%") != std::string_view::npos;
        if (names_file) return verb.size() > 1 ? Weight::fitting_operands : Weight::command;
    }
    const bool is_command = verb.starts_with('!') || is("GO", 1) || is("RUN", 2) || is("CONTINUE", 1) ||
                            is("QUIT", 1) || is("EXIT", 3) || is("STEP", 2) || is("ECHO", 2) ||
                            is_among(verb, {"BYE", "DO", "LOAD", "SAVE", "RESTORE", "GET", "ASSERT", "IF",
                                            "ON", "GOTO", "CALL", "RETURN", "EXPECT", "SEND", "CD", "ECHOF"});
    return is_command ? Weight::command : Weight::none;
}

}  // namespace

bool is_simh_script(const Lines& lines, bool named_so) {
    std::size_t filled = 0;
    std::size_t commands = 0;
    Weight best = Weight::none;
    bool quits = false;
    bool echoes = false;
    for (const std::string& line : lines) {
        const std::vector<std::string> words = first_words(line);
        if (words.empty() || words[0].starts_with(';') || words[0].starts_with('#')) continue;
        const Weight weight = weight_of(words);
        ++filled;
        if (weight != Weight::none) ++commands;
        if (filled == lines_that_rule_out && commands == 0) return false;
        best = std::max(best, weight);
        quits = words.size() == 1 && is_among(words[0], {"Q", "QUIT", "EXIT", "BYE"});
        echoes = echoes || trim(line).starts_with("echo ");
    }
    if (named_so) return commands > 0 || filled == 0;
    if (best == Weight::names_device) return commands * 2 >= filled;
    if (quits && filled > 1) return commands * 4 >= filled * 3 || (echoes && commands * 2 >= filled);
    return commands == filled && (best == Weight::fitting_operands || echoes);
}

}  // namespace ispra::signs
