#include "simulator/run/compiling.hpp"

#include <algorithm>
#include <istream>

#include "assembler/base/limits.hpp"
#include "common/recognition/recognition.hpp"
#include "common/text/strings.hpp"
#include "simulator/monitor/job_cards.hpp"
#include "simulator/run/remarks.hpp"
#include "simulator/run/typed_glyphs.hpp"

namespace ispra::simulator {
namespace {

/// The cards of an assembled program. When the first is fed, the run takes on its labels and its encoding.
class ProgramDeck final : public Hopper {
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
    CardStack cards_;
    std::function<void()> on_first_card_;
};

assembler::Source whole_source(const Input& input) {
    constexpr std::size_t chunk = 65536;
    const auto stream = input.open();
    std::string text;
    for (std::size_t size = 0; size == text.size() && size <= assembler::limits::file_bytes; size += chunk) {
        text.resize(size + chunk);
        text.resize(size + stream->rdbuf()->sgetn(&text[size], chunk));
    }
    if (text.size() > assembler::limits::file_bytes) {
        throw InputError({input.name()}, fmt::format("a source cannot be larger than {} MiB",
                                                     assembler::limits::file_bytes >> 20U));
    }
    return {input.name(), std::move(text)};
}

bool has_program_card(const std::string& text) {
    for (std::size_t end = text.find('\n'); end != std::string::npos; end = text.find('\n', end + 1)) {
        if (is_program_card(std::string_view(text).substr(end + 1))) return true;
    }
    return false;
}

void remark_on_other_machine(const assembler::Source& source, MachineType machine,
                             const RunDescription& description) {
    const MachineType likely = recognise(source.text, source.name).machine.value_or(machine);
    if (likely == machine) return;
    remark(description, {assembler::Severity::note,
                         {source.name},
                         fmt::format("its mnemonics are those of the {}", name(likely)),
                         Advice{Advice::Remedy::use_other_machine}});
}

int line_of_ctl(const SymbolMap& symbols) {
    const auto found = std::ranges::find_if(symbols.lines, [](const SymbolMap::Line& line) {
        return line.text.size() > 5 && line.text[5] != '*' &&
               to_upper(line.text.substr(0, 20)).find("CTL") != std::string::npos;
    });
    return found == symbols.lines.end() ? 0 : found->number;
}

}  // namespace

Compiler::Compiler(const RunDescription& description, Target target, SourceMap& running,
                   std::shared_ptr<Feed> feed)
    : description_(description), target_(std::move(target)), running_(running), feed_(std::move(feed)) {
    if (!description.symbols) return;
    if (description.symbols->machine != target_.machine) {
        throw RunRefused(
            fmt::format("the symbol map is of a program for the {}", name(description.symbols->machine)),
            Advice{Advice::Remedy::use_other_machine});
    }
    running_ = SourceMap(*description.symbols);
}

void Compiler::add_source(Decks& decks, const HopperFile& file) {
    const assembler::Source source = whole_source(file.text);
    const assembler::Assembly assembly = assemble(source, options_for(file));
    add_program(decks, assembly, source.name);
    if (!assembly.succeeded()) remark_on_other_machine(source, target_.machine, description_);
    if (!has_program_card(source.text)) return;
    remark(description_, {assembler::Severity::note,
                          {source.name},
                          "only its first program is run",
                          Advice{Advice::Remedy::compile_and_go}});
}

void Compiler::require_success() const {
    if (first_error_) throw SourceErrors(*first_error_);
}

assembler::Options Compiler::options_for(const HopperFile& file) const {
    assembler::Options options;
    options.machine = target_.machine;
    options.charset = description_.input_charset;
    options.find_macro = file.find_macro;
    options.any_layout = true;
    options.default_storage_size = target_.storage_size;
    if (target_.overrules_ctl) options.storage_size = target_.storage_size;
    return options;
}

void Compiler::add_program(Decks& decks, const assembler::Assembly& assembly, const std::string& name) {
    if (description_.listeners.diagnostics) description_.listeners.diagnostics(assembly.diagnostics);
    if (description_.listeners.assembled) description_.listeners.assembled(assembly);
    if (!assembly.succeeded()) {
        const auto error = std::ranges::find(assembly.diagnostics, assembler::Severity::error,
                                             &assembler::Diagnostic::severity);
        const bool is_explained = error != assembly.diagnostics.end();
        note_error(is_explained ? error->where.place : Place{name},
                   is_explained ? error->message : "it holds no program");
    }
    check_fit(assembly, name);
    if (feed_->glyphs != nullptr) feed_->glyphs->look_at_constants(assembly);

    if (programs_++ == 0) running_ = SourceMap(assembly.symbols);
    decks.add(std::make_unique<ProgramDeck>(
        assembly, name,
        [&running = running_, feed = feed_, symbols = assembly.symbols, charset = assembly.charset] {
            running = SourceMap(symbols);
            feed->charset = charset;
        }));
}

void Compiler::check_fit(const assembler::Assembly& assembly, const std::string& name) {
    const int wanted = assembly.requested_storage.value_or(0);
    if (wanted <= target_.storage_size) return;
    const bool is_fixed = !target_.fixed_model.empty();
    const Remark misfit{
        assembler::Severity::error,
        {name, line_of_ctl(assembly.symbols), 21},
        fmt::format("CTL asks for {} positions, but the {} has {}", wanted,
                    is_fixed ? target_.fixed_model + " model" : "machine", target_.storage_size),
        Advice{.remedy = is_fixed ? Advice::Remedy::use_model_1401 : Advice::Remedy::enlarge_storage,
               .limit = Advice::Limit::ctl_card,
               .number = wanted}};
    remark(description_, misfit);
    note_error(misfit.place, misfit.message);
}

void Compiler::note_error(const Place& place, const std::string& message) {
    if (!first_error_) first_error_ = fmt::format("{}: error: {}", place.text(), printable(message));
}

}  // namespace ispra::simulator
