#include "common/reference/entry.hpp"
#include "common/reference/reference.hpp"

namespace ispra::reference {

std::string plain_text(const Topic& topic, int) {
    return std::string(topic.name) + ": " + std::string(topic.summary) + "\n\n" +
           std::string(topic.entry->text) + '\n';
}

std::string markdown(const Topic& topic) { return plain_text(topic); }

std::string contents_text(const Book& book, int) {
    std::string text;
    for (const Topic& topic : topics(book))
        text += std::string(topic.name) + "  " + std::string(topic.summary) + '\n';
    return text;
}

}  // namespace ispra::reference
