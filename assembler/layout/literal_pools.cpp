#include "assembler/layout/literal_pools.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "assembler/base/limits.hpp"
#include "assembler/statements/operand_syntax.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

class LiteralPool {
public:
    LiteralPool(Charset charset, bool share_long) : charset_(charset), share_long_(share_long) {}

    /// How many constants have been made, in all pools.
    std::size_t count() const { return count_; }
    void collect(Statement& statement) {
        if (auto* instruction = std::get_if<Instruction>(&statement.body)) {
            collect_operands(*instruction);
        } else if (auto* instruction_1410 = std::get_if<Instruction1410>(&statement.body)) {
            collect_operands(*instruction_1410);
        } else if (auto* definition = std::get_if<Definition>(&statement.body)) {
            if (auto* constant = std::get_if<AddressConstant>(&definition->constant))
                collect(constant->address);
        }
    }

    /// Gives up the constants collected so far. Sharing starts afresh.
    std::vector<Statement> take() {
        shared_.clear();
        return std::exchange(waiting_, {});
    }

private:
    template <typename Kind>
    void collect_operands(Kind& instruction) {
        if (instruction.a) collect(*instruction.a);
        if (instruction.b) collect(*instruction.b);
    }

    void collect(Operand& operand) {
        if (operand.base != Operand::Base::literal) return;
        const std::shared_ptr<Literal> literal = std::move(operand.literal);
        operand.base = Operand::Base::symbol;
        const bool named = !operand.name.empty();
        if (!named) operand.name = '#' + std::to_string(count_);
        if (literal->shared || (share_long_ && std::holds_alternative<Text>(literal->constant))) {
            const auto [earlier, is_new] =
                shared_.try_emplace(spelling(std::get<Text>(literal->constant)), operand.name);
            operand.name = earlier->second;
            if (!is_new) return;
        }
        ++count_;
        std::string_view text = operand.span.text;
        if (operand.span.line->is_for_1410())
            text = parse_operand(text, MachineType::ibm1410).without_terms().text;
        const std::string_view name = text.substr(0, named ? text.find_first_of("#=") : 0);
        // The constant takes its place before any literal inside it.
        const std::size_t place = waiting_.size();
        waiting_.emplace_back();
        Statement constant{Definition{std::move(literal->constant), true, std::nullopt, true},
                           operand.span.line,
                           operand.name,
                           name,
                           text.substr(0, 0),
                           text};
        collect(constant);
        waiting_[place] = std::move(constant);
    }

    /// Two glyphs for one character, such as + and &, are one spelling.
    std::string spelling(const Text& text) const {
        std::string result(1, !text.sign ? '@' : text.sign == Zone::b ? '-' : '&');
        for (const char written : text.glyphs) {
            const auto character = read_glyph(written, charset_);
            result += character ? glyph(*character) : written;
        }
        return result;
    }

    Charset charset_;
    bool share_long_;
    std::vector<Statement> waiting_;
    std::unordered_map<std::string, std::string> shared_;  ///< labels by spelling
    std::size_t count_ = 0;
};

struct PlacedPool {
    std::size_t before;  ///< the statement that it goes in front of
    std::vector<Statement> constants;
};

/// IBM's assembler puts the pool of an EX or END ahead of a JOB that comes just before it.
std::size_t place_before(std::size_t transfer, const std::vector<Statement>& statements) {
    std::size_t at = transfer;
    while (at > 0 && statements[at - 1].is<Comment>()) --at;
    return at > 1 && statements[at - 1].is<Job>() && !statements[at - 2].is<Transfer>() ? at - 1 : transfer;
}

/// Works from the end, so that no statement moves twice.
void insert_pools(std::vector<PlacedPool>& pools, std::vector<Statement>& statements) {
    auto unmoved = static_cast<std::ptrdiff_t>(statements.size());
    std::size_t total = statements.size();
    for (const PlacedPool& pool : pools) total += pool.constants.size();
    statements.resize(total);
    auto room = statements.end();
    for (auto pool = pools.rbegin(); room != statements.begin() + unmoved; ++pool) {
        const auto before = static_cast<std::ptrdiff_t>(pool->before);
        room = std::move_backward(statements.begin() + before, statements.begin() + unmoved, room);
        room = std::ranges::move_backward(pool->constants, room).out;
        unmoved = before;
    }
}

}  // namespace

void place_literals(Program& program, Charset charset, bool share_long, Reporter& reporter) {
    std::vector<Statement>& statements = program.statements;
    LiteralPool pool(charset, share_long);
    std::vector<PlacedPool> pools;
    for (std::size_t at = 0; at < statements.size(); ++at) {
        const auto* transfer = statements[at].as<Transfer>();
        const auto* origin = statements[at].as<Origin>();
        if (transfer != nullptr && transfer->places_pool)
            pools.push_back({place_before(at, statements), pool.take()});
        if (origin != nullptr && origin->places_pool) pools.push_back({at + 1, pool.take()});
        pool.collect(statements[at]);
        if (statements.size() + pool.count() > limits::statements) {
            reporter.refuse(statements[at].span(), "with its literals, the program has more than " +
                                                       counted(limits::statements, "statement"));
        }
    }
    pools.push_back({statements.size(), pool.take()});  // any are left only if END is faulty or missing
    insert_pools(pools, statements);
}

}  // namespace ispra::assembler
