#include "common/reference/blocks.hpp"

#include <algorithm>

#include "common/reference/examples.hpp"
#include "common/reference/words.hpp"

namespace ispra::reference {
namespace {

std::string typed(std::string_view text) { return '`' + std::string(text) + '`'; }

void add_prose(Blocks& blocks, std::string_view caption, std::string_view prose) {
    for (Block& block : prose_blocks(prose)) {
        block.caption = caption;
        caption = {};
        blocks.push_back(std::move(block));
    }
}

void add_caption(Blocks& blocks, std::string_view caption) {
    blocks.push_back({Block::Style::paragraph, "", caption});
}

void add_item(Blocks& blocks, std::string_view term, std::string_view meaning) {
    blocks.push_back({Block::Style::item, typed(term) + ": " + std::string(meaning)});
}

/// As in "`A` or `B`", given " or ".
std::string typed_names(std::string_view names, std::string_view between) {
    std::string text;
    for (const std::string_view name : split(names, " "))
        text.append(text.empty() ? "" : between) += typed(name);
    return text;
}

/// The op code, the synonyms and the variants, as sentences with a blank before each.
std::string particulars(const Name& name) {
    const std::string_view code = name.code;
    std::string text;
    if (!code.empty()) text += " The op code is " + typed(code.substr(0, 1));
    if (code.size() > 1)
        text += ", and the d-character is " + (code[1] == ' ' ? "a blank" : typed(code.substr(1)));
    if (!code.empty()) text += '.';
    if (*name.synonyms != '\0')
        text += " It is written " + typed(name.name) + " or " + typed_names(name.synonyms, " or ") + '.';
    if (*name.variants != '\0') text += " It varies as " + typed_names(name.variants, ", ") + '.';
    return text;
}

/// `shown` is the name to show in a form that holds for them all.
void add_forms(Blocks& blocks, const Entry& entry, std::string_view shown) {
    if (entry.forms.size() > 0) add_caption(blocks, "Forms");
    for (const Usage& form : entry.forms) {
        std::string written(*form.name == '\0' ? shown : form.name);
        if (*form.operands != '\0') written.append(" ") += form.operands;
        add_item(blocks, written, form.meaning);
    }
    if (!entry.d_characters.empty()) add_caption(blocks, "The d-characters");
    for (const DCharacter& d : entry.d_characters) add_item(blocks, d.character, d.meaning);
}

void add_description(Blocks& blocks, const Entry& entry, Kind kind, std::string_view shown) {
    add_prose(blocks, "", entry.text);
    add_forms(blocks, entry, shown);
    add_prose(blocks, "Word marks", entry.word_marks);
    add_prose(blocks, "Registers afterwards", entry.registers);
    add_prose(blocks, "Time", entry.timing);
    if (kind == Kind::instruction)
        add_prose(blocks, "Feature", entry.feature.empty() ? "None is needed." : entry.feature);
    for (const Example& example : entry.examples) {
        add_prose(blocks, "Example", example.story);
        blocks.push_back({Block::Style::display, example_text(example, kind)});
    }
    if (entry.samples.size() == 0) return;
    add_prose(blocks, "More examples", "Each field here has a word mark on its leftmost character.");
    blocks.push_back({Block::Style::display, samples_text({entry.samples.begin(), entry.samples.size()})});
}

}  // namespace

Blocks prose_blocks(std::string_view prose) {
    Blocks blocks;
    for (const std::string_view line : split(prose, "\n")) {
        const bool is_item = line.starts_with("- ");
        blocks.push_back({is_item ? Block::Style::item : Block::Style::paragraph,
                          std::string(line.substr(is_item ? 2 : 0))});
    }
    return blocks;
}

Blocks entry_blocks(const Entry& entry, Kind kind) {
    Blocks blocks;
    for (const Name& name : entry.names) add_item(blocks, name.name, name.summary + particulars(name));
    add_description(blocks, entry, kind, entry.names.begin()->name);
    return blocks;
}

Blocks topic_blocks(const Topic& topic) {
    const Entry& entry = *topic.entry;
    const Name& name = name_of(topic);
    std::string opening = particulars(name);
    if (const auto other = find_op_code(*topic.book, topic.name); other && other->name != topic.name)
        opening +=
            " In storage, the op code " + typed(topic.name) + " stands for " + typed(other->name) + '.';

    Blocks blocks;
    if (!opening.empty()) blocks.push_back({Block::Style::paragraph, opening.substr(1)});
    add_description(blocks, entry, topic.kind, topic.name);
    if (std::ranges::any_of(entry.examples, [](const Example& each) { return each.storage.size() > 0; }))
        add_prose(blocks, "", "In the examples, `b` is a blank, and `^` stands under a word mark.");
    if (topic.kind == Kind::instruction) add_prose(blocks, "", topic.book->reminder);
    return blocks;
}

}  // namespace ispra::reference
