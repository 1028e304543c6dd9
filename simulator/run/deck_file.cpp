#include "simulator/run/deck_file.hpp"

#include "common/cards/deck_reader.hpp"
#include "simulator/run/remarks.hpp"

namespace ispra::simulator {
namespace {

class DeckFile final : public Hopper {
public:
    DeckFile(const Input& deck, const RunDescription& description, SharedCharset charset)
        : name_(deck.name()), stream_(deck.open()), description_(description), charset_(std::move(charset)) {}

    std::optional<DeckLine> take() override {
        auto line = reader().next();
        *charset_ = reader().charset();
        return line;
    }

    bool is_empty() override { return reader().at_end(); }

private:
    /// Made when first wanted, by when the deck before this one has shown its encoding.
    DeckReader& reader() {
        if (!reader_)
            reader_.emplace(*stream_, name_, description_.input_charset, notices_as_remarks(description_),
                            *charset_);
        return *reader_;
    }

    std::string name_;
    std::shared_ptr<std::istream> stream_;
    const RunDescription& description_;
    SharedCharset charset_;
    std::optional<DeckReader> reader_;
};

}  // namespace

std::unique_ptr<Hopper> open_deck(const Input& deck, const RunDescription& description,
                                  SharedCharset charset) {
    return std::make_unique<DeckFile>(deck, description, std::move(charset));
}

}  // namespace ispra::simulator
