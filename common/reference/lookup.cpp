#include <algorithm>

#include "common/reference/entry.hpp"
#include "common/reference/reference.hpp"
#include "common/reference/words.hpp"
#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"

namespace ispra::reference {
namespace {

constexpr std::size_t most_suggestions = 5;
constexpr std::size_t longest_name = 40;

bool same_name(std::string_view one, std::string_view other) {
    return std::ranges::equal(one, other, [](char a, char b) { return to_upper(a) == to_upper(b); });
}

bool has_word(std::string_view text, std::string_view word) {
    return std::ranges::any_of(split(text, " ,."),
                               [&](std::string_view each) { return same_name(each, word); });
}

std::string_view main_name(const Topic& topic) { return name_of(topic).name; }

}  // namespace

const Name& name_of(const Topic& topic) {
    return *std::ranges::find_if(topic.entry->names, [&](const Name& name) {
        return name.name == topic.name || has_word(name.synonyms, topic.name) ||
               has_word(name.variants, topic.name);
    });
}

std::vector<Topic> topics(const Book& book) {
    std::vector<Topic> all;
    for (const Chapter* chapter : book.chapters) {
        for (const Entry& entry : chapter->entries) {
            for (const Name& name : entry.names) {
                all.push_back({&book, &entry, chapter->kind, name.name, name.summary});
                for (const Text others : {name.synonyms, name.variants}) {
                    for (const std::string_view other : split(others, " "))
                        all.push_back({&book, &entry, chapter->kind, other, name.summary});
                }
            }
        }
    }
    return all;
}

std::optional<Topic> find(const Book& book, std::string_view name) {
    for (const Topic& topic : topics(book)) {
        if (same_name(topic.name, name)) return topic;
    }
    return find_op_code(book, name);
}

std::optional<Topic> find_op_code(const Book& book, std::string_view op_code) {
    if (op_code.empty()) return std::nullopt;
    for (const Topic& topic : topics(book)) {
        if (same_name(std::string_view(name_of(topic).code).substr(0, 1), op_code)) return topic;
    }
    return std::nullopt;
}

std::vector<std::string_view> suggestions(const Book& book, std::string_view typed) {
    std::vector<std::string_view> names;
    if (typed.empty() || typed.size() > longest_name) return names;
    const std::vector<Topic> all = topics(book);
    const std::string capitals = to_upper(typed);
    const auto offer = [&](auto&& suits) {
        for (const Topic& topic : all) {
            const bool is_new = std::ranges::find(names, topic.name) == names.end();
            if (is_new && names.size() < most_suggestions && suits(topic)) names.push_back(topic.name);
        }
    };
    offer([&](const Topic& topic) { return std::ranges::is_permutation(to_upper(topic.name), capitals); });
    offer([&](const Topic& topic) {
        return main_name(topic) == topic.name && has_word(topic.entry->title, typed) &&
               has_word(topic.summary, typed);
    });
    offer(
        [&](const Topic& topic) { return main_name(topic) == topic.name && has_word(topic.summary, typed); });
    if (!names.empty()) return names;
    offer([&](const Topic& topic) {
        NearestWord nearest(capitals);
        nearest.offer(to_upper(topic.name));
        return nearest.word().has_value();
    });
    return names;
}

std::vector<Form> forms(const Topic& topic) {
    std::vector<Form> own;
    const std::string_view name = main_name(topic);
    for (const Usage& form : topic.entry->forms) {
        if (form.name == name || *form.name == '\0') own.push_back({topic.name, form.operands, form.meaning});
    }
    return own;
}

std::span<const DCharacter> d_characters(const Topic& topic) {
    if (!has_word(topic.entry->d_chosen_by, main_name(topic))) return {};
    return {topic.entry->d_characters.begin(), topic.entry->d_characters.size()};
}

}  // namespace ispra::reference
