// Every example of an instruction is assembled and run, and must do what its description says.

#include <algorithm>
#include <array>
#include <optional>
#include <set>
#include <sstream>

#include "assembler/assemble.hpp"
#include "common/object/memory_image.hpp"
#include "common/reference/examples.hpp"
#include "reading.hpp"
#include "simulator/machine/machine.hpp"

namespace ispra::reference {
namespace {

using namespace simulator;

std::unique_ptr<Hopper> one_card(const std::string& text) {
    auto cards = std::make_unique<CardStack>();
    cards->add({text, Charset::pierce_a, {"example"}});
    return cards;
}

/// A machine that has run one example, with a scratch tape on unit 1 and a scratch pack on drive 0.
class Trial {
public:
    explicit Trial(const Example& example) : example_(example) {
        load();
        connect_devices();
        before_.assign(cpu_.storage.cells().begin(), cpu_.storage.cells().end());
        for (int steps = 0; !stop_ && cpu_.registers.i >= start && cpu_.registers.i < finish_; ++steps) {
            REQUIRE(steps < 100);
            const Cycles earlier = cpu_.counts.cycles;
            stop_ = machine_.step();
            last_cycles_ = static_cast<int>((cpu_.counts.cycles - earlier).count());
        }
        machine_.devices.run_out_cards();
    }

    int last_cycles() const { return last_cycles_; }

    std::string contents(int first, std::size_t length) const {
        return contents_of(cpu_.storage.from(Address(first)).first(length));
    }

    /// What is shown must be right, and no other data may have changed.
    void check_storage() {
        for (const Stretch& stretch : example_.storage) {
            const Cells after = cells_of(stretch.after);
            CHECK(contents(stretch.first, cells_of(stretch.before).size()) == std::string(stretch.after));
            std::ranges::copy(after, before_.begin() + stretch.first);
        }
        for (Address at(1); cpu_.storage.holds(at); ++at) {
            const bool is_free = at == Address(100) || (at >= start && at < finish_);
            if (!is_free && cpu_.storage[at] != before_[at.value()]) FAIL_CHECK("it changes ", at.value());
        }
    }

    void check_control() const {
        const std::string next = std::to_string(cpu_.registers.i.value());
        if (stop_) CHECK_MESSAGE((stop_->cause == Cause::halt), stop_->detail);
        CHECK(stated(example_, Subject::halts_before) == (stop_ ? next : ""));
        CHECK(stated(example_, Subject::goes_to) == (cpu_.registers.i == finish_ ? "" : next));
        const std::string registers = stated(example_, Subject::registers);
        if (registers.empty()) return;
        const Terms actual{{"A", cpu_.registers.a.value()}, {"B", cpu_.registers.b.value()}};
        for (const auto& term : terms_in(registers)) CHECK(actual.at(term.first) == term.second);
    }

    void check_devices() const {
        const std::string printed = stated(example_, Subject::printed);
        CHECK(paper_.str() == (printed.empty() ? "" : printed + '\n'));
        CHECK(punched_ == stated(example_, Subject::punched));
        CHECK(pocket_ == stated(example_, Subject::pocket));
        if (const std::string record = stated(example_, Subject::on_tape); !record.empty()) {
            TapeImage tape(reel_);
            CHECK(to_text(tape.read().frames) == record);
        }
    }

private:
    static constexpr Address start{333};

    void load() {
        std::string source = std::string(example_.source) + "\nFINISH|DCW|#1\n";
        for (const Stretch& stretch : example_.storage) {
            if (*stretch.label == '\0') continue;
            const auto last = stretch.first + std::ssize(cells_of(stretch.before)) - 1;
            source += std::string(stretch.label) + "|EQU|" + std::to_string(last) + '\n';
        }
        const auto assembly = assembler::assemble({"example.s", in_card_columns(source + "|END|333")});
        for (const auto& diagnostic : assembly.diagnostics) FAIL_CHECK(diagnostic_text(diagnostic));
        REQUIRE(assembly.succeeded());
        finish_ = std::ranges::find(assembly.symbols.symbols, "FINISH", &SymbolMap::Symbol::name)->address;
        const MemoryImage image(assembly.program);
        std::ranges::copy(image.cells(), cpu_.storage.cells().begin());
        for (const Stretch& stretch : example_.storage)
            std::ranges::copy(cells_of(stretch.before), cpu_.storage.at(Address(stretch.first)));
        cpu_.registers.i = start;
    }

    void connect_devices() {
        Devices& devices = machine_.devices;
        devices.printer.load_paper(&paper_);
        devices.tape(1).mount(TapeImage(reel_), Protection::writable, [](const Notice&) {});
        devices.disks[0].mount(pack_, Protection::writable);
        devices.punch.stackers().connect([this](Stacker, std::string_view line) { punched_ += line; });
        devices.reader.stackers().connect([this](Stacker stacker, std::string_view) {
            pocket_ = std::array{"", "1", "8/2", "4", ""}.at(static_cast<std::size_t>(stacker));
        });
        for (const Fact& fact : example_.facts) {
            if (fact.subject == Subject::card) devices.reader.load(one_card(fact.value));
            if (fact.subject == Subject::card_in_punch) devices.punch.load(one_card(fact.value));
            if (fact.subject == Subject::switch_on)
                cpu_.switches.set_sense(read_glyph(*fact.value).value(), true);
        }
    }

    const Example& example_;
    std::ostringstream paper_;
    std::string punched_;
    std::string pocket_;
    std::shared_ptr<MemoryMedium> reel_ = std::make_shared<MemoryMedium>();
    Pack1311 pack_{std::make_shared<MemoryMedium>()};
    Machine machine_{{}, Engine::cycle};
    Processor& cpu_ = machine_.cpu;
    Address finish_;
    Cells before_;
    std::optional<Stop> stop_;
    int last_cycles_ = 0;
};

/// Empty if the formula has a term that is not given.
std::optional<int> evaluate(std::string_view formula, const Terms& terms) {
    int sum = 0;
    for (const std::string_view addend : split(formula, "+")) {
        int product = 1;
        for (const std::string_view word : split(addend, " ")) {
            const std::string factor(word);
            if (factor[0] == 'L' && !terms.contains(factor)) return std::nullopt;
            product *= factor[0] == 'L' ? terms.at(factor) : std::stoi(factor);
        }
        sum += product;
    }
    return sum;
}

std::set<std::string> formulas_of(const Entry& entry) {
    std::set<std::string> formulas;
    for (const std::string_view piece : split(entry.timing, "`")) {
        if (piece.starts_with("LI + ")) formulas.emplace(piece);
    }
    return formulas;
}

TEST_CASE("each example does what it says, and each timing formula is borne out by one") {
    for_each_entry(ibm1401(), Kind::instruction, [](const Entry& entry) {
        std::set<std::string> borne_out;
        for (const Example& example : entry.examples) {
            INFO(std::string(example.source));
            Trial trial(example);
            trial.check_storage();
            trial.check_control();
            trial.check_devices();

            const std::string cycles = stated(example, Subject::cycles);
            if (cycles.empty()) continue;
            CHECK(trial.last_cycles() == std::stoi(cycles));
            int fitting = 0;
            for (const std::string& formula : formulas_of(entry)) {
                if (evaluate(formula, terms_in(cycles)) != trial.last_cycles()) continue;
                borne_out.insert(formula);
                ++fitting;
            }
            CHECK(fitting == 1);
        }
        CHECK(borne_out.size() == formulas_of(entry).size());
    });
}

TEST_CASE("each row of a table of samples is right") {
    for_each_entry(ibm1401(), Kind::instruction, [](const Entry& entry) {
        for (const Sample& sample : entry.samples) {
            INFO(std::string(sample.remark));
            const std::string source = '|' + std::string(entry.names.begin()->name) + "|FROM,TO";
            const std::string a = '^' + std::string(sample.a);
            const std::string b = '^' + std::string(sample.b);
            const std::initializer_list<Stretch> storage = {{"FROM", 500, a.c_str()}, {"TO", 600, b.c_str()}};
            const Example example{"", source.c_str(), storage};
            std::string result = Trial(example).contents(600, b.size() - 1);
            std::erase(result, '^');
            CHECK(result == std::string(sample.result));
        }
    });
}

}  // namespace
}  // namespace ispra::reference
