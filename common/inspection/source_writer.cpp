#include "common/inspection/source_writer.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include <fmt/core.h>

#include "common/characters/charset_evidence.hpp"
#include "common/ibm1410/address.hpp"
#include "common/ibm1410/object/loader.hpp"
#include "common/inspection/instruction_sets.hpp"
#include "common/inspection/statements.hpp"
#include "common/text/strings.hpp"

namespace ispra::inspection {
namespace {

/// A label spells its own value, so one that an earlier overlay has defined serves a later one too.
std::string label_of(const Statement& statement) {
    return fmt::format("{}{}", statement.kind == Statement::Kind::instruction ? 'I' : 'F',
                       statement.named_position());
}

/// The 1410's transfers and rightward moves address the left end of a field, which may have a label too.
std::string left_label_of(const Statement& constant) { return fmt::format("L{}", constant.first); }

/// Writes a program as Autocoder, with each statement's address in columns 1-5.
class SourceWriter {
public:
    explicit SourceWriter(Charset charset) : charset_(charset) {}

    std::vector<std::string> write(const LoadedProgram& loaded) && {
        machine_ = loaded.machine;
        if (machine_ == MachineType::ibm1401) lowest_ = loaded.in_read_area ? read_area : first_loadable;
        write_heading(loaded.program);
        for (const Overlay& overlay : loaded.program.overlays) {
            const bool last = &overlay == &loaded.program.overlays.back();
            write_overlay(overlay, last && !loaded.has_entry ? std::nullopt : std::optional(overlay.entry),
                          last ? "END" : "XFR");
        }
        return std::move(lines_);
    }

private:
    void write_heading(const ObjectProgram& program) {
        const Identification name = program.overlays[0].identification.value_or(Identification{});
        add("", "", "JOB", fmt::format("{:55}{}", "DISASSEMBLED BY DECK1401", to_text(name, charset_)));
        const auto code_among = [&](const auto& sizes) {
            return std::ranges::find(sizes, program.storage_size) - sizes.begin() + 1;
        };
        add("", "", "CTL",
            machine_ == MachineType::ibm1401 ? fmt::format("6{}11", code_among(storage_sizes))
                                             : fmt::format("{0}{0}", code_among(ibm1410::storage_sizes)));
    }

    void write_overlay(const Overlay& overlay, std::optional<Address> entry, std::string_view ending) {
        statements_ = statements_in(overlay, entry, lowest_, machine_);
        // Naming an address is what earns its statement a label, so the operands come first.
        const std::string start = entry ? name_of(*entry) : "";
        std::vector<Disassembly> texts;
        texts.reserve(statements_.size());
        for (const Statement& statement : statements_) texts.push_back(text_of(statement));

        std::optional<Address> counter;
        for (std::size_t at = 0; at < statements_.size(); ++at) {
            const Statement& statement = statements_[at];
            if (counter != statement.first) add("", "", "ORG", fmt::format("{}", statement.first));
            const std::string label = define_labels(statement);
            add(fmt::format("{}", statement.first), label, texts[at].mnemonic, texts[at].operands);
            // The 1410's DA marks only the fields that are listed under it.
            if (statement.kind == Statement::Kind::word_mark && machine_ == MachineType::ibm1410)
                add("", "", "", "1,1");
            counter = statement.last() + 1;
        }
        add("", "", ending, start);
    }

    /// Gives the label field. A label that starts in its second column names the left end.
    std::string define_labels(const Statement& statement) {
        const auto if_wanted = [&](const std::string& label) {
            return used_.contains(label) && defined_.insert(label).second ? label : "";
        };
        std::string label = if_wanted(label_of(statement));
        const std::string left = if_wanted(left_label_of(statement));
        if (left.empty()) return label;
        if (label.empty() && statement.kind == Statement::Kind::constant) return ' ' + left;
        add("", left, "EQU", fmt::format("{}", statement.first));
        return label;
    }

    Disassembly text_of(const Statement& statement) {
        if (statement.kind == Statement::Kind::word_mark) return {"DA", "1X1"};
        if (statement.kind == Statement::Kind::instruction) {
            const auto text = instruction_set(machine_).text(statement.cells, charset_,
                                                             [&](Address at) { return name_of(at); });
            if (text) return *text;
        }
        const std::string mnemonic = statement.cells[0].word_mark() ? "DCW" : "DC";
        const std::string text = to_text(statement.cells, charset_);
        if (trim(text).empty()) return {mnemonic, fmt::format("#{}", text.size())};
        return {mnemonic,
                text.find_first_not_of("0123456789") == std::string::npos ? text : '@' + text + '@'};
    }

    std::string name_of(Address address) {
        const Statement* statement = statement_at(statements_, address);
        if (statement == nullptr) return fmt::format("{}", address);
        if (machine_ == MachineType::ibm1410 && address == statement->first &&
            address != statement->named_position())
            return *used_.insert(left_label_of(*statement)).first;
        std::string label = *used_.insert(label_of(*statement)).first;
        const int adjustment = address - statement->named_position();
        if (adjustment == 0) return label;
        return fmt::format("{}{}{}", label, adjustment > 0 ? '&' : '-', std::abs(adjustment));
    }

    void add(std::string_view address, std::string_view label, std::string_view operation,
             std::string_view operands) {
        lines_.emplace_back(trim_right(fmt::format("{:5}{:10}{:5}{}", address, label, operation, operands)));
    }

    Charset charset_;
    MachineType machine_ = MachineType::ibm1401;
    Address lowest_;
    std::vector<Statement> statements_;
    std::set<std::string> used_;
    std::set<std::string> defined_;
    std::vector<std::string> lines_;
};

/// Whether the assembler would tell the encoding of these lines without help or doubt.
bool shows_its_encoding(const std::vector<std::string>& lines, Charset charset) {
    CharsetEvidence evidence("");
    for (const std::string& line : lines) evidence.weigh_source_line(line, 1);
    const auto notice = evidence.notice();
    if (notice && notice->level == Notice::Level::warning) return false;
    if ((evidence.charset() == Charset::simh_old) == (charset == Charset::simh_old)) return true;
    return std::ranges::none_of(lines, [](const std::string& line) {
        return line.find_first_of(ambiguous_glyphs) != std::string::npos;
    });
}

/// What the source cannot do, because the assembler's loader needs the positions.
std::optional<std::string> shortfall_of(const LoadedProgram& loaded) {
    const MemoryImage image = loaded.image();
    if (loaded.machine == MachineType::ibm1410) {
        if (std::ranges::none_of(image.extents(), ibm1410::is_loaders_own)) return std::nullopt;
        return fmt::format(
            "asm1410's loader cannot load position 0 or positions {}, which the program uses, so this source "
            "is only for reading, or for --loader none",
            extent_text(ibm1410::loader_extent));
    }
    if (loaded.in_read_area)
        return "the program runs in positions 1-80, where a loader would run, so this source is only for "
               "reading";
    if (std::ranges::count(image.cells().first(first_loadable.value()), Cell()) == first_loadable.value())
        return std::nullopt;
    return "positions 0-80 are left out, because a loader runs there; deck1401 list --storage shows them";
}

}  // namespace

DisassembledSource source_of(const LoadedProgram& loaded, Charset charset) {
    DisassembledSource source{SourceWriter(charset).write(loaded), shortfall_of(loaded)};
    source.shows_encoding = shows_its_encoding(source.lines, charset);
    return source;
}

}  // namespace ispra::inspection
