#include "assembler/layout/layout.hpp"

#include <algorithm>
#include <array>

namespace ispra::assembler {
namespace {

using Formula = Equations::Formula;
using Unknown = Equations::Unknown;

// Each statement has two unknowns.
constexpr std::size_t unknowns_each = 2;
constexpr Unknown first_position(std::size_t statement) { return unknowns_each * statement; }
constexpr Unknown label_of(std::size_t statement) { return unknowns_each * statement + 1; }

}  // namespace

/// Follows the location counter through the program, and writes down how each address follows from others.
class Layout::Counter {
public:
    explicit Counter(Layout& layout) : layout_(layout), equations_(layout.equations_) {}

    void run() {
        for (; at_ < layout_.statements_.size(); ++at_) {
            std::visit([this](const auto& body) { this->pass(body); }, statement().body);
        }
    }

private:
    /// A location counter as it was left. All but the first start at 0.
    struct RestingCounter {
        Formula next;
        std::optional<Unknown> highest;
    };

    const Statement& statement() const { return layout_.statements_[at_]; }
    Unknown first() const { return first_position(at_); }
    Unknown label() const { return label_of(at_); }

    /// Gives the statement its positions, at the counter unless it has an actual address.
    void place(int label_offset, std::optional<Address> actual = {}, std::optional<Index> index = {}) {
        equations_.define(first(), actual ? Formula{.offset = actual->value()} : next_);
        equations_.define(label(), {first(), statement().names_left_end ? 0 : label_offset, index});
        if (!actual) next_ = {first(), length_of(statement())};
    }

    /// Most kinds of statement have no place.
    template <typename Body>
    void pass(const Body& /*body*/) {}

    void pass(const Instruction& /*instruction*/) { place(0); }
    void pass(const Instruction1410& instruction) { place(0, instruction.first); }
    void pass(const Chain& /*chain*/) { place(0); }
    void pass(const Transfer& /*transfer*/) { equations_.define(first(), next_); }
    void pass(const Reservation& reservation) { place(reservation.length - 1); }

    void pass(const Definition& definition) {
        const int to_label = definition.constant_length() - 1;
        if (!definition.last) return place(to_label);
        place(to_label, std::max(*definition.last - (definition.length() - 1), Address(0)));
    }

    /// A register that holds a whole address is for the fields alone.
    void pass(const Area& area) {
        place(0, area.first, area.from_zero ? Index::none : area.index);
        area_ = at_;
    }

    void pass(const AreaField& field) {
        if (!area_) return;
        const int from = field.from.value_or(field.to);
        equations_.define(first(), {first_position(*area_), from - 1});
        const Area& area = *layout_.statements_[*area_].as<Area>();
        equations_.define(label(), {area.from_zero ? std::nullopt : std::optional(label_of(*area_)),
                                    (statement().names_left_end ? from : field.to) - 1, area.index});
    }

    void pass(const Equate& equate) {
        equations_.define(first(), next_);
        if (const auto value = layout_.formula(equate.value, at_)) equations_.define(label(), *value);
    }

    void pass(const Origin& origin) {
        equations_.define(label(), next_);
        highest_ = equations_.add({.base = label(), .at_least = highest_});
        if (auto address = origin.address ? layout_.formula(*origin.address, at_) : Formula{highest_}) {
            address->index = Index::none;
            equations_.define(first(), *address);
        }
        next_ = {first()};
    }

    void pass(const CounterChange& change) {
        resting_.at(counter_) = {next_, highest_};
        counter_ = change.counter;
        next_ = resting_.at(counter_).next;
        highest_ = resting_.at(counter_).highest;
    }

    /// What would have followed from a faulty DA or ORG is left without an address.
    void pass(const Faulty& /*faulty*/) {
        if (statement().operation_text == "DA") area_.reset();
        if (statement().operation_text == "ORG") next_ = {first()};
    }

    const Layout& layout_;
    Equations& equations_;
    std::size_t at_ = 0;
    Formula next_{.offset = target_of(layout_.machine_).first_free_position};
    std::optional<Unknown> highest_;   ///< on reaching any ORG so far
    std::optional<std::size_t> area_;  ///< the latest DA
    std::size_t counter_ = 0;
    std::array<RestingCounter, location_counters> resting_{};
};

Layout::Layout(const Program& program, Reporter& reporter)
    : machine_(program.machine),
      statements_(program.statements),
      symbols_(program, reporter),
      equations_(unknowns_each * statements_.size(), machine_) {
    Counter(*this).run();
    for (const Unknown unknown : equations_.solve()) {
        const std::size_t at = unknown / unknowns_each;
        if (at >= statements_.size()) break;
        const Statement& statement = statements_[at];
        if (statement.is<Equate>() && unknown == label_of(at)) {
            reporter.error(Flag::symbol, statement.span(),
                           fmt::format("'{}' is defined in terms of itself", statement.label));
        } else if (statement.is<Origin>() && unknown == first_position(at)) {
            reporter.error(Flag::symbol, statement.span(),
                           "this origin depends on an address that it sets itself");
        }
    }
}

std::optional<Formula> Layout::formula(const Operand& operand, std::size_t statement) const {
    Formula result{
        .offset = operand.offset, .index = operand.index, .reduce = true, .round_up = operand.round_up};
    if (operand.indexed_by_label) {
        result.index = symbols_.last_index(operand, statements_[statement].suffix);
        if (!result.index) return std::nullopt;
    }
    if (operand.base == Operand::Base::symbol) {
        if (const auto definition = symbols_.find(operand.name)) {
            result.base = label_of(*definition);
        } else if (const auto index = symbols_.register_named(operand)) {
            result.offset += ibm1410::index_units(*index).value();
        } else {
            return std::nullopt;
        }
    } else if (operand.base == Operand::Base::device) {
        const Characters name = to_characters(operand.name);
        result.device = {name[0], name[1], name[2]};
    } else if (operand.base == Operand::Base::here) {
        // An asterisk is the statement's own last position, or the one before the counter if it takes none.
        // For ORG it is the counter itself, as its label is, and must not wrap round from the top of storage.
        // The 1410's EQU takes it for the counter too.
        const Statement& holder = statements_[statement];
        result.reduce = !holder.is<Origin>();
        result.base = holder.is<Origin>() ? label_of(statement) : first_position(statement);
        const bool is_counter =
            holder.is<Origin>() || (holder.is<Equate>() && machine_ == MachineType::ibm1410);
        result.offset += is_counter ? 0 : length_of(holder) - 1;
    }
    return result;
}

std::optional<Extent> Layout::extent(std::size_t statement) const {
    const std::optional<Value>& first = equations_.value(first_position(statement));
    if (!first || first->device) return std::nullopt;
    return Extent{first->address, length_of(statements_[statement])};
}

const std::optional<Value>& Layout::label_value(std::size_t statement) const {
    return equations_.value(label_of(statement));
}

std::optional<Layout::Evaluation> Layout::evaluate(const Operand& operand, std::size_t statement) const {
    const auto how = formula(operand, statement);
    const auto value = how ? equations_.evaluate(*how) : std::nullopt;
    if (!value) return std::nullopt;
    return Evaluation{*value, (how->base ? equations_.value(*how->base)->address : Address(0)) + how->offset};
}

}  // namespace ispra::assembler
