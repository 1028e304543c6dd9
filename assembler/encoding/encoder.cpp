#include "assembler/encoding/encoder.hpp"

#include <algorithm>
#include <utility>

#include "assembler/base/limits.hpp"
#include "assembler/encoding/closing_marks.hpp"
#include "assembler/encoding/x_control.hpp"
#include "assembler/statements/operand_syntax.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// What IBM's assembler lists for an address that it does not know.
constexpr Character unknown_digit = '#'_bcd;

/// DA clears its records in pieces of this length.
constexpr int clearing_piece = 19;

class Encoder {
public:
    Encoder(const Program& program, const Layout& layout, Charset charset, int storage_size,
            Reporter& reporter)
        : machine_(program.machine),
          statements_(program.statements),
          layout_(layout),
          charset_(charset),
          reporter_(reporter) {
        if (is_1410()) closing_marks_.emplace(storage_size);
    }

    EncodedProgram run() && {
        result_.encodings.resize(statements_.size());
        result_.object.overlays.emplace_back().items.reserve(
            std::min<std::size_t>(statements_.size(), address_space));
        for (; at_ < statements_.size(); ++at_) {
            const Statement& statement = statements_[at_];
            if (!statement.is<AreaField>() && !statement.is<Comment>() && !statement.is<MacroCall>())
                close_area();
            encoding().overlay = static_cast<int>(result_.object.overlays.size()) - 1;
            const auto extent = layout_.extent(at_);
            first_ = extent ? extent->first : Address();
            if (closing_marks_ && extent)
                closing_marks_->pass(*extent, statement.is_instruction() || statement.is<Chain>());
            const int items_before = items_;
            std::visit([this](const auto& body) { encode(body); }, statement.body);
            if (items_ != items_before) encoding().item = items_before;
        }
        return std::move(result_);
    }

private:
    struct OpenArea {
        Area area;
        Address first;

        Address record(int number) const { return first + number * area.stride(); }
    };

    bool is_1410() const { return machine_ == MachineType::ibm1410; }
    const Statement& statement() const { return statements_[at_]; }
    Encoding& encoding() { return result_.encodings[at_]; }
    Overlay& overlay() { return result_.object.overlays.back(); }

    /// Most kinds of statement load nothing and have no operands.
    template <typename Body>
    void encode(const Body& /*body*/) {}

    void encode(const Instruction& instruction) {
        auto& code = encoding().code;
        code.push_back(op_character(instruction.op));
        if (instruction.a) append(encoding().a = evaluate(*instruction.a));
        if (instruction.b) append(encoding().b = evaluate(*instruction.b));
        if (!instruction.written_d.empty()) {
            code.push_back(characters(instruction.written_d)[0]);
        } else if (instruction.has_d()) {
            code.push_back(*instruction.mnemonic->d);
        }
        load(Field{first_, encoding().characters()});
    }

    void encode(const Instruction1410& instruction) {
        auto& code = encoding().code;
        code.push_back(instruction.op);
        if (instruction.has_x) {
            const AddressField x =
                x_control(instruction, instruction.a ? evaluate(*instruction.a) : std::nullopt, reporter_);
            code.insert(code.end(), x.begin(), x.end());
        } else if (instruction.a) {
            append(encoding().a = storage_address(*instruction.a));
        }
        if (instruction.b) append(encoding().b = storage_address(*instruction.b));
        if (instruction.has_d())
            code.push_back(instruction.implied_d ? *instruction.implied_d
                                                 : characters(instruction.written_d)[0]);
        const bool is_hidden = std::exchange(hidden_, std::nullopt) == first_;
        if (instruction.hides_next) hidden_ = first_ + 1;
        load(Field{first_, encoding().characters(), !is_hidden});
    }

    void encode(const Chain& chain) {
        encoding().code = {op_character(chain.op)};
        for (int link = 0; link < chain.count; ++link) load(Field{first_ + link, encoding().characters()});
    }

    void encode(const Definition& definition) {
        Characters value = std::visit([this](const auto& constant) { return this->value_of(constant); },
                                      definition.constant);
        load(Field{first_, std::move(value), definition.word_mark});
        if (definition.group_mark) load(Field{first_ + definition.constant_length(), {group_mark}});
    }

    Characters value_of(const Text& text) {
        notice_tab({statement().line, text.glyphs});
        Characters value = characters(text.glyphs);
        if (text.sign) value.back() = with_zone(value.back(), *text.sign);
        return value;
    }

    void notice_tab(Span constant) {
        const SourceLine& line = *constant.line;
        if (!constant.was_typed_with_tab() || (line.file->layout.tab_stops_seen && !line.by_words)) return;
        reporter_
            .warning(Warning::columns, constant,
                     fmt::format("this constant holds a tab, and is taken to have {}",
                                 counted(constant.text.size(), "character")))
            .note(fmt::format("tabs are taken to stop every {} columns; type blanks to be sure",
                              usual_tab_width));
    }

    static Characters value_of(const Blanks& blanks) { return Characters(blanks.count, blank); }

    Characters value_of(const AddressConstant& constant) {
        std::optional<Value>& value = encoding().a =
            is_1410() ? storage_address(constant.address) : evaluate(constant.address);
        if (value && constant.complement)
            value->address = target_of(machine_).wrapped(Address(-value->address.value()));
        append(value);
        if (constant.sign) encoding().code.back() = with_zone(encoding().code.back(), *constant.sign);
        return encoding().characters();
    }

    void encode(const Area& area) {
        open_area_ = OpenArea{area, first_};
        const int cleared = area.cleared ? area.records * area.stride() : 0;
        for (int done = 0; done < cleared; done += clearing_piece) {
            load(Field{first_ + done, Characters(std::min(clearing_piece, cleared - done), blank), false});
        }
        mark_records(1);
    }

    void encode(const AreaField& field) {
        if (is_1410() && field.from == 1) return;  // each of its marks would take a card to set again
        if (field.from && open_area_) mark_records(*field.from);
    }

    void mark_records(int position) {
        for (int number = 0; number < open_area_->area.records; ++number) {
            load(WordMark{open_area_->record(number) + (position - 1)});
        }
    }

    /// The record marks and the group mark come after the word marks of all the fields.
    void close_area() {
        const auto open = std::exchange(open_area_, std::nullopt);
        if (!open) return;
        for (int number = 1; open->area.record_marks && number <= open->area.records; ++number) {
            load(Field{open->record(number) - 1, {record_mark}, false});
        }
        if (open->area.group_mark) load(Field{open->record(open->area.records), {group_mark}});
    }

    void encode(const Equate& equate) { encoding().a = evaluate(equate.value); }

    void encode(const Origin& origin) {
        if (origin.address) encoding().a = storage_address(*origin.address);
    }

    void encode(const Transfer& transfer) {
        encoding().a = storage_address(transfer.entry);
        if (encoding().a && encoding().a->index != Index::none) {
            reporter_.error(Flag::address, transfer.entry.span, "an entry point cannot be indexed");
        }
        if (closing_marks_) {
            for (const Address position : closing_marks_->take()) load(WordMark{position});
        }
        overlay().entry = encoding().a.value_or(Value{}).address;
        if (!transfer.ends_program) result_.object.overlays.emplace_back();
    }

    void encode(const Control& /*control*/) { heading_is_over_ = true; }

    Identification identification_of(std::string_view glyphs) const {
        Identification identification{};
        for (std::size_t column = 0; column < glyphs.size(); ++column)
            identification[column] = read_glyph(glyphs[column], charset_).value_or(blank);
        return identification;
    }

    void encode(const Renumbering& renumbering) {
        load(NewJob{identification_of(renumbering.identification), true});
    }

    /// Only a JOB that heads an Autocoder program names the loader's cards too.
    void encode(const Job& job) {
        const Identification identification = identification_of(job.identification);
        const bool starts_program = !std::exchange(heading_is_over_, true) && encoding().overlay == 0 &&
                                    items_ == 0 && statement().language == Language::autocoder;
        if (starts_program || (at_ > 0 && statements_[at_ - 1].is<Transfer>())) {
            overlay().identification = identification;
        } else {
            load(NewJob{identification});
        }
    }

    void load(LoadItem&& item) {
        const auto* field = std::get_if<Field>(&item);
        positions_ += field == nullptr ? 1 : field->characters.size();
        if (positions_ > limits::positions_loaded) {
            reporter_.refuse(statement().span(),
                             "the program loads more than " + counted(limits::positions_loaded, "position"));
        }
        overlay().items.push_back(std::move(item));
        ++items_;
    }

    void append(const std::optional<Value>& value) {
        const auto add = [this](const auto& field) {
            auto& code = encoding().code;
            code.resize(code.size() + field.size(), boost::container::default_init);
            std::ranges::copy(field, code.data() + code.size() - field.size());
        };
        if (!value) {
            encoding().code.insert(encoding().code.end(), target_of(machine_).address_length, unknown_digit);
        } else if (is_1410()) {
            add(value->five_characters());
        } else {
            add(value->characters());
        }
    }

    Characters characters(std::string_view glyphs) {
        Characters result(glyphs.size());
        for (std::size_t at = 0; at < glyphs.size(); ++at) {
            const auto character = read_glyph(glyphs[at] == '\t' ? ' ' : glyphs[at], charset_);
            if (character) {
                result[at] = *character;
                continue;
            }
            const Span where{statement().line, glyphs.substr(at, 1)};
            reporter_.error(Flag::statement, where,
                            fmt::format("{} is not one of the {}'s 64 characters",
                                        describe_glyph(where.written()), name(machine_)));
            break;
        }
        return result;
    }

    std::optional<Value> storage_address(const Operand& operand) {
        auto value = evaluate(operand);
        if (!value || !value->device) return value;
        reporter_.error(Flag::address, operand.span, "an address in storage is needed here, not a device");
        return std::nullopt;
    }

    void refer_to_symbol(const Operand& operand) {
        const auto definition = layout_.symbols().find(operand.name);
        if (!definition && layout_.symbols().register_named(operand)) return;
        if (!definition)
            return layout_.symbols().report_undefined(operand, statements_[at_].language, reporter_);
        result_.references.push_back({*definition, at_});
        if (const std::string& label = statements_[*definition].label; label.size() < operand.name.size()) {
            reporter_.warning(Warning::cut_name, operand.span,
                              fmt::format("'{}' is not defined, and is taken as '{}'", operand.name, label));
        }
    }

    void refer_to_registers(const Operand& operand) {
        for (const OperandSyntax::Term& term : parse_operand(operand.span.text, machine_).terms) {
            if (!term.is_label()) continue;
            const Span where{operand.span.line, term.text.substr(1)};
            const Operand label{where, Operand::Base::symbol,
                                suffixed(where.text, statement().suffix, machine_)};
            refer_to_symbol(label);
            const auto definition = layout_.symbols().find(label.name);
            if (!definition || statements_[*definition].is<Faulty>() ||
                layout_.symbols().register_equated(label.name))
                continue;
            reporter_
                .error(Flag::address, where,
                       fmt::format("'{}' is not equated to an index register", where.text))
                .note(
                    "an address can be adjusted only by a number; EQU X1 makes a label stand for a register");
        }
    }

    std::optional<Value> evaluate(const Operand& operand) {
        if (operand.base == Operand::Base::symbol) refer_to_symbol(operand);
        if (operand.indexed_by_label) refer_to_registers(operand);
        const auto evaluation = layout_.evaluate(operand, at_);
        if (!evaluation) return std::nullopt;
        const auto [value, sum] = *evaluation;
        if (value.device && (operand.offset != 0 || operand.index)) {
            reporter_.error(Flag::address, operand.span, "a device cannot be adjusted or indexed");
        } else if (value.address != sum && sum != target_of(machine_).wrapped(sum) && operand.offset != 0) {
            if (is_1410() && value.index != Index::none) return value;  // the register will bring it back
            const auto notes = reporter_.warning(
                Warning::address_wrap, operand.span,
                fmt::format("this comes to {}, and is assembled as {}", sum, value.address));
            if (sum < Address(0) && !is_1410())
                notes.note(fmt::format("the sign is dropped; to count down from 0, write {}", sum.wrapped()));
        }
        return value;
    }

    MachineType machine_;
    std::span<const Statement> statements_;
    const Layout& layout_;
    Charset charset_;
    Reporter& reporter_;
    EncodedProgram result_;
    std::size_t at_ = 0;  ///< the statement in hand
    Address first_;       ///< its first position
    std::optional<OpenArea> open_area_;
    std::optional<ClosingMarks> closing_marks_;  ///< only for the 1410
    std::optional<Address> hidden_;              ///< the position after a NOPWM
    bool heading_is_over_ = false;
    int items_ = 0;
    std::size_t positions_ = 0;
};

}  // namespace

EncodedProgram encode(const Program& program, const Layout& layout, Charset charset, int storage_size,
                      Reporter& reporter) {
    return Encoder(program, layout, charset, storage_size, reporter).run();
}

AssembledStatements gather(const Program& program, const Layout& layout, const EncodedProgram& encoded) {
    AssembledStatements all;
    all.reserve(program.statements.size());
    for (std::size_t at = 0; at < program.statements.size(); ++at) {
        all.push_back(
            {program.statements[at], encoded.encodings[at], layout.extent(at), layout.label_value(at)});
    }
    return all;
}

}  // namespace ispra::assembler
