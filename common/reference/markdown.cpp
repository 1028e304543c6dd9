#include "common/reference/blocks.hpp"
#include "common/reference/reference.hpp"

namespace ispra::reference {
namespace {

/// Outside backquotes, the marks that Markdown would act on get a backslash.
std::string escaped(std::string_view prose) {
    constexpr std::string_view marks = "\\*_<[|~$";
    std::string text;
    bool in_code = false;
    for (const char each : prose) {
        in_code = in_code != (each == '`');
        if (!in_code && marks.find(each) != std::string_view::npos) text += '\\';
        text += each;
    }
    return text;
}

std::string blocks_markdown(const Blocks& blocks) {
    std::string text;
    bool in_list = false;
    for (const Block& block : blocks) {
        const bool is_item = block.style == Block::Style::item;
        if (!is_item || !in_list) text += '\n';
        in_list = is_item;
        if (block.style == Block::Style::display) {
            text += "```text\n" + block.text + "```\n";
            continue;
        }
        if (is_item) text += "- ";
        if (!block.caption.empty())
            text += "**" + std::string(block.caption) + (block.text.empty() ? ".**" : ".** ");
        text += escaped(block.text) + '\n';
    }
    return text;
}

/// The fragment by which a link finds a heading.
std::string anchor(std::string_view heading) {
    std::string text;
    for (const char each : heading) {
        if (each == ' ' || each == '-') text += '-';
        if (each >= 'A' && each <= 'Z') text += static_cast<char>(each - 'A' + 'a');
        if ((each >= 'a' && each <= 'z') || (each >= '0' && each <= '9')) text += each;
    }
    return text;
}

std::string index_table(const Book& book) {
    std::string text = "\n| Subject | Names |\n| --- | --- |\n";
    for (const Chapter* chapter : book.chapters) {
        text += "| " + std::string(chapter->title) + " |";
        for (const Entry& entry : chapter->entries) {
            for (const Name& name : entry.names)
                text += " [" + std::string(name.name) + "](#" + anchor(entry.title) + ')';
        }
        text += " |\n";
    }
    return text;
}

}  // namespace

std::string markdown(const Topic& topic) {
    return "**" + std::string(topic.name) + "**: " + escaped(topic.summary) + '\n' +
           blocks_markdown(topic_blocks(topic));
}

std::string manual_page(const Book& book) {
    std::string text = "# " + std::string(book.title) + '\n' + index_table(book) +
                       blocks_markdown(prose_blocks(book.introduction));
    for (const Chapter* chapter : book.chapters) {
        text += "\n## " + std::string(chapter->title) + '\n';
        for (const Entry& entry : chapter->entries)
            text += "\n### " + std::string(entry.title) + '\n' +
                    blocks_markdown(entry_blocks(entry, chapter->kind));
    }
    return text;
}

}  // namespace ispra::reference
