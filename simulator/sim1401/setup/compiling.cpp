#include "simulator/sim1401/setup/compiling.hpp"

#include <sstream>

#include "assembler/program/sources.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"
#include "simulator/monitor/job_cards.hpp"

namespace ispra::program {
namespace {

constexpr int most_programs = 100;

/// The cards of an assembled program. When the first is fed, the run takes on its labels and its encoding.
class ProgramDeck final : public simulator::Hopper {
public:
    ProgramDeck(const assembler::Assembly& assembly, const std::string& name,
                std::function<void()> on_first_card)
        : cards_(assembly.deck, name + " (assembled)"), on_first_card_(std::move(on_first_card)) {}

    std::optional<DeckLine> take() override {
        if (on_first_card_) std::exchange(on_first_card_, nullptr)();
        return cards_.take();
    }

    bool is_empty() override { return cards_.is_empty(); }

private:
    simulator::CardStack cards_;
    std::function<void()> on_first_card_;
};

std::vector<DeckLine> lines_of(const assembler::Source& source) {
    std::istringstream in(source.text);
    LineReader reader(in, source.name);
    std::vector<DeckLine> lines;
    while (const auto text = reader.next()) lines.push_back({std::string(*text), {}, reader.place()});
    return lines;
}

void add_cards(simulator::Decks& decks, std::span<const DeckLine> lines, Charset charset) {
    auto cards = std::make_unique<simulator::CardStack>();
    for (const DeckLine& line : lines) cards->add({line.text, charset, line.place});
    decks.add(std::move(cards));
}

bool starts_program(const DeckLine& line) { return simulator::is_program_card(line.text); }
bool is_blank_line(const DeckLine& line) { return trim(line.text).empty(); }

int line_of_ctl(const SymbolMap& symbols) {
    const auto found = std::ranges::find_if(symbols.lines, [](const SymbolMap::Line& line) {
        return line.text.size() > 5 && line.text[5] != '*' &&
               to_upper(line.text.substr(0, 20)).find("CTL") != std::string::npos;
    });
    return found == symbols.lines.end() ? 0 : found->number;
}

}  // namespace

void Compiler::add_source(simulator::Decks& decks, const std::string& path) {
    session_.files.claim_input(path, "a source");
    const assembler::Source source = read_source(path);
    if (layout_ == SourceLayout::one_program) {
        add_program(decks, path, source);
        if (source.text.find("\n(PROG)") != std::string::npos)
            tell(printable(source.name) +
                 ": note: only its first program is run; --control U runs them all, with their data");
        return;
    }
    const std::vector<DeckLine> lines = lines_of(source);
    for (auto first = lines.begin(); first != lines.end();) {
        const auto end = std::find_if(first, lines.end(), starts_program);
        if (!std::all_of(first, end, is_blank_line)) add_with_data(decks, path, {first, end});
        first = end == lines.end() ? end : end + 1;
    }
}

void Compiler::add_with_data(simulator::Decks& decks, const std::string& path,
                             std::span<const DeckLine> lines) {
    const Place& start = lines.front().place;
    if (programs_ == most_programs)
        throw InputError(start, fmt::format("a job can compile at most {} programs", most_programs));
    add_cards(decks, std::array{DeckLine{"(PROG)", {}, start}}, Charset::pierce_a);

    std::string text(start.line - 1, '\n');  // so that messages give the file's own line numbers
    for (const DeckLine& line : lines) text += line.text + '\n';
    const assembler::Assembly assembly = add_program(decks, path, {start.file, text});
    if (assembly.succeeded())
        add_cards(decks, lines.subspan(assembly.end_line - start.line + 1), assembly.charset);
}

assembler::Assembly Compiler::add_program(simulator::Decks& decks, const std::string& path,
                                          const assembler::Source& source) {
    assembler::Options options;
    options.charset = session_.line.input_charset();
    options.default_storage_size = session_.machine.cpu.storage.size();
    options.find_macro = macro_finder(
        {.source = path, .folders = session_.line.values("include"), .on_read = [&](const std::string& file) {
             session_.files.claim_input(file, "a macro");
         }});
    if (layout_ == SourceLayout::compile_and_go)
        options.warnings[assembler::Warning::after_end] = assembler::WarningLevels::Level::off;
    if (session_.machine.cpu.model().starts_with_noise) options.storage_size = options.default_storage_size;

    assembler::Assembly assembly = assemble(source, options);
    show_diagnostics(assembly.diagnostics);
    failed_ = failed_ || !assembly.succeeded();
    check_fit(assembly, source.name);

    if (programs_++ == 0) session_.source = simulator::SourceMap(assembly.symbols);
    decks.add(std::make_unique<ProgramDeck>(
        assembly, source.name,
        [&session = session_, shared = charset_, symbols = assembly.symbols, charset = assembly.charset] {
            session.source = simulator::SourceMap(symbols);
            *shared = charset;
        }));
    return assembly;
}

void Compiler::check_fit(const assembler::Assembly& assembly, const std::string& file) {
    const simulator::Processor& cpu = session_.machine.cpu;
    if (assembly.requested_storage.value_or(0) <= cpu.storage.size()) return;
    failed_ = true;
    tell(fmt::format("{}: error: CTL asks for {} positions, but {}",
                     Place{file, line_of_ctl(assembly.symbols), 21}.text(), *assembly.requested_storage,
                     cpu.model().rules ? "the cetis model has 8000; use --model 1401, or CTL 4411"
                                       : fmt::format("--memory gives {}", cpu.storage.size())));
}

}  // namespace ispra::program
