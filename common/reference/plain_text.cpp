#include <algorithm>

#include "common/reference/blocks.hpp"
#include "common/reference/reference.hpp"
#include "common/reference/words.hpp"

namespace ispra::reference {
namespace {

/// Stands for a blank at which a line must not be broken.
constexpr char tie = '\t';

/// What is typed stands bare, unless it could be taken for the sentence's own punctuation.
std::string without_backquotes(std::string_view prose) {
    std::string text;
    for (std::size_t open = prose.find('`'); open != std::string_view::npos; open = prose.find('`')) {
        const std::size_t close = prose.find('`', open + 1);
        std::string code(prose.substr(open + 1, close - open - 1));
        std::ranges::replace(code, ' ', tie);
        const bool is_mark =
            code.size() == 1 && (code[0] < '0' || code[0] > '9') && (code[0] < 'A' || code[0] > 'Z');
        text.append(prose.substr(0, open)) += is_mark ? '\'' + code + '\'' : code;
        prose.remove_prefix(close + 1);
    }
    return text.append(prose);
}

/// `lead` starts the first line, and the others are indented as far.
std::string wrapped(std::string lead, std::string_view words, int width) {
    const std::size_t margin = lead.size();
    std::string text = std::move(lead);
    std::size_t column = margin;
    for (const std::string_view word : split(words, " ")) {
        if (column > margin && static_cast<int>(column + word.size()) >= width) {
            text += '\n' + std::string(margin, ' ');
            column = margin;
        } else if (column > margin) {
            text += ' ';
            ++column;
        }
        text += word;
        column += word.size();
    }
    std::ranges::replace(text, tie, ' ');
    return text + '\n';
}

std::string indented(std::string_view lines) {
    std::string text;
    for (const char each : lines) {
        if (each != '\n' && (text.empty() || text.back() == '\n')) text += "    ";
        text += each;
    }
    return text;
}

std::string blocks_text(const Blocks& blocks, int width) {
    std::string text;
    bool in_list = false;
    for (const Block& block : blocks) {
        const bool is_item = block.style == Block::Style::item;
        if (!is_item || !in_list) text += '\n';
        in_list = is_item || block.text.empty();
        if (block.style == Block::Style::display) {
            text += indented(block.text);
        } else {
            const std::string caption = block.caption.empty() ? "" : std::string(block.caption) + ": ";
            text += wrapped(is_item ? "  - " : "", caption + without_backquotes(block.text), width);
        }
    }
    return text;
}

}  // namespace

std::string plain_text(const Topic& topic, int width) {
    return wrapped(std::string(topic.name) + ": ", topic.summary, width) +
           blocks_text(topic_blocks(topic), width);
}

std::string contents_text(const Book& book, int width) {
    std::size_t margin = 0;
    for (const Topic& topic : topics(book)) margin = std::max(margin, topic.name.size() + 4);
    std::string text;
    for (const Chapter* chapter : book.chapters) {
        if (!text.empty()) text += '\n';
        text.append(chapter->title) += '\n';
        for (const Entry& entry : chapter->entries) {
            for (const Name& name : entry.names) {
                std::string lead = std::string("  ") + name.name;
                lead.resize(margin, ' ');
                text += wrapped(lead, name.summary, width);
            }
        }
    }
    return text;
}

}  // namespace ispra::reference
