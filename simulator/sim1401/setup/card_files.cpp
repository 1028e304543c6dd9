#include "simulator/sim1401/setup/card_files.hpp"

#include <filesystem>

#include "common/cards/deck_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/sim1401/setup/compiling.hpp"

namespace ispra::program {
namespace {

constexpr auto card_option_table = std::to_array<Option>({
    {"", "", "Decks and sources"},
    charset_option,
    output_charset_option,
    {"include,I", "DIR", "look for macros here, after the source's own folder", Option::Use::repeated},
    {"symbols", "FILE", "the deck's symbol map, so that messages can name labels and lines"},
});

class DeckFile final : public simulator::Hopper {
public:
    DeckFile(InputFile& file, std::optional<Charset> given, std::shared_ptr<Charset> shared)
        : file_(file), given_(given), shared_(std::move(shared)) {}

    std::optional<DeckLine> take() override {
        auto line = reader().next();
        *shared_ = reader().charset();
        return line;
    }

    bool is_empty() override { return reader().at_end(); }

private:
    /// Made when first wanted, by when the deck before this one has shown its encoding.
    DeckReader& reader() {
        if (!reader_) reader_.emplace(file_.stream(), file_.name(), given_, show_notice, *shared_);
        return *reader_;
    }

    InputFile& file_;
    std::optional<Charset> given_;
    std::shared_ptr<Charset> shared_;
    std::optional<DeckReader> reader_;
};

bool is_source(const std::string& path, const CommandLine& line) {
    // The Virtual Data Center keeps a source as a deck, which a compiler loaded from tape will want as it is.
    if (path.ends_with(".s.vdc.cd")) return !loads_from_tape(line);
    const std::string extension = to_upper(std::filesystem::path(path).extension().string());
    return extension == ".S" || extension == ".AUT" || extension == ".SPS";
}

}  // namespace

std::span<const Option> card_options() { return card_option_table; }

std::unique_ptr<simulator::Hopper> open_deck(const CommandLine& line, OpenFiles& files,
                                             const std::string& path, std::shared_ptr<Charset> charset) {
    if (!charset) charset = std::make_shared<Charset>();
    return std::make_unique<DeckFile>(files.input(path, "a deck"), line.input_charset(), std::move(charset));
}

std::unique_ptr<simulator::Hopper> named_cards(Session& session, SourceLayout layout,
                                               std::shared_ptr<Charset> charset) {
    if (const auto path = session.line.value("symbols")) {
        InputFile& file = session.files.input(*path, "the symbol map");
        session.source = simulator::SourceMap(read_symbol_map(file.stream(), file.name()));
    }
    if (!charset) charset = std::make_shared<Charset>();
    auto decks = std::make_unique<simulator::Decks>();
    Compiler compiler(session, layout, charset);
    for (const std::string& path : session.line.operands()) {
        if (is_source(path, session.line)) {
            compiler.add_source(*decks, path);
        } else {
            decks->add(open_deck(session.line, session.files, path, charset));
        }
    }
    if (compiler.failed()) throw AssemblyFailed();
    return decks;
}

}  // namespace ispra::program
