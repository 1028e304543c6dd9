#include "simulator/run/ibm1401/program_file.hpp"

#include "assembler/base/limits.hpp"
#include "common/text/strings.hpp"
#include "simulator/monitor/job_cards.hpp"
#include "simulator/run/spooling.hpp"

namespace ispra::simulator {

/// One reading of the file. Its encoding is for the assembler to tell.
class ProgramFile::Lines {
public:
    explicit Lines(const Input& text)
        : stream_(text.open()), reader_(*stream_, text.name(), Charset::pierce_a, {}) {
        reader_.keep_tabs();
    }

    bool advance() { return reader_.next(line); }

    DeckLine line;

private:
    std::shared_ptr<std::istream> stream_;
    DeckReader reader_;
};

/// The lines after `after`, as far as `last`. The parts of a file take their turns at one reading of it.
class ProgramFile::Data final : public Hopper {
public:
    struct Span {
        std::int64_t after;
        std::int64_t last;
    };

    Data(std::shared_ptr<Lines> lines, Span span, Charset charset, std::shared_ptr<Feed> feed)
        : lines_(std::move(lines)), span_(span), charset_(charset), feed_(std::move(feed)) {}

    std::optional<DeckLine> take() override {
        if (is_empty()) return std::nullopt;
        DeckLine& line = lines_->line;
        do {
            if (!lines_->advance())
                throw InputError({line.place.file}, "the file was cut short during the run");
        } while (line.place.line <= span_.after);
        span_.after = line.place.line;
        if (line.text.find('\t') != std::string::npos) line.text = expand_tabs(line.text);
        if (!line.is_image) line.charset = charset_;
        feed_->pass(line);
        return line;
    }

    bool is_empty() override { return span_.after >= span_.last; }

private:
    std::shared_ptr<Lines> lines_;
    Span span_;
    Charset charset_;
    std::shared_ptr<Feed> feed_;
};

ProgramFile::ProgramFile(const Input& text, const RunDescription& description)
    : text_(text.can_be_read_again() ? text : as_input(spool(text, description))),
      programs_(std::make_shared<Lines>(text_)),
      data_(std::make_shared<Lines>(text_)) {}

bool ProgramFile::next_part() {
    const DeckLine& line = programs_->line;
    while (take_line()) {
    }
    do {
        if (!programs_->advance()) return false;
    } while (is_program_card(line.text) || line.text.find_first_not_of(" \t") == std::string::npos);
    start_ = line.place;
    gathered_ = line.text + '\n';
    lines_gathered_ = 1;
    part_has_ended_ = false;
    return true;
}

/// Only the assembler can tell which line is the END, so it is shown more and more of them until it finds
/// one.
assembler::Assembly ProgramFile::assemble(assembler::Options options) {
    options.first_line = static_cast<int>(start_.line);
    options.warnings[assembler::Warning::after_end] = assembler::WarningLevels::Level::off;
    for (std::size_t wanted = 4096;; wanted *= 4) {
        const auto is_too_long = [this] {
            return lines_gathered_ > assembler::limits::statements ||
                   gathered_.size() > assembler::limits::file_bytes;
        };
        for (; lines_gathered_ < wanted && !is_too_long() && take_line(); ++lines_gathered_)
            gathered_ += programs_->line.text + '\n';
        assembler::Assembly assembly = assembler::assemble({start_.file, gathered_}, options);
        if (assembly.end_line != 0 || part_has_ended_ || is_too_long()) return assembly;
    }
}

std::unique_ptr<Hopper> ProgramFile::data(const assembler::Assembly& program, std::shared_ptr<Feed> feed) {
    std::int64_t last = start_.line + static_cast<std::int64_t>(lines_gathered_) - 1;
    while (take_line()) ++last;
    return std::make_unique<Data>(data_, Data::Span{program.end_line != 0 ? program.end_line : last, last},
                                  program.charset, std::move(feed));
}

bool ProgramFile::take_line() {
    part_has_ended_ = part_has_ended_ || !programs_->advance() || is_program_card(programs_->line.text);
    return !part_has_ended_;
}

void add_programs_and_data(Decks& decks, const HopperFile& file, Compiler& compiler,
                           const RunDescription& description, const std::shared_ptr<Feed>& feed) {
    constexpr int most_programs = ProgramFile::most_programs;
    for (ProgramFile parts(file.text, description); parts.next_part();) {
        if (compiler.programs() == most_programs)
            throw InputError(parts.start(),
                             fmt::format("a job can compile at most {} programs", most_programs));
        auto program_card = std::make_unique<CardStack>();
        program_card->add({"(PROG)", Charset::pierce_a, parts.start()});
        decks.add(std::move(program_card));

        const assembler::Assembly assembly = parts.assemble(compiler.options_for(file));
        compiler.add_program(decks, assembly, file.text.name());
        decks.add(parts.data(assembly, feed));
    }
}

}  // namespace ispra::simulator
