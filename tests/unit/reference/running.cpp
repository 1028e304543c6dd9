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
#include "simulator/ibm1410/machine/machine.hpp"
#include "simulator/machine/machine.hpp"

namespace ispra::reference {
namespace {

using namespace simulator;

std::unique_ptr<Hopper> one_card(const std::string& text) {
    auto cards = std::make_unique<CardStack>();
    cards->add({text, Charset::pierce_a, {"example"}});
    return cards;
}

/// Reads what the machine types, and never answers.
class Onlooker : public Operator {
public:
    explicit Onlooker(std::string& sheet) : sheet_(sheet) {}

    bool has_request() override { return false; }
    Inquiry type_inquiry() override { return {.cancelled = true}; }
    void show(std::span<const Character> line) override { sheet_ += to_text(line); }

private:
    std::string& sheet_;
};

struct Rig1401 {
    static constexpr MachineType type = MachineType::ibm1401;
    static constexpr Address start{333};
    static const Book& book() { return ibm1401(); }

    /// The card reader and the punch leave their own marks at 0 and 100.
    static bool is_the_machines_own(Address at) { return at == Address(0) || at == Address(100); }

    Devices& devices() { return machine.devices; }
    double cycles() const { return static_cast<double>(machine.cpu.counts.cycles.count()); }

    Machine machine{{}, Engine::cycle};
};

struct Rig1410 {
    static constexpr MachineType type = MachineType::ibm1410;
    static constexpr Address start{500};
    static const Book& book() { return ibm1410(); }
    static bool is_the_machines_own(Address /*at*/) { return false; }

    Devices& devices() { return machine.devices(); }
    double cycles() const {
        const ibm1410::Counts& counts = machine.cpu.counts;
        return std::chrono::duration<double, std::nano>(counts.time - counts.waited) / ibm1410::storage_cycle;
    }

    ibm1410::Machine machine;
};

/// A machine that has run one example, with a scratch tape on unit 1 and a scratch pack on drive 0.
template <typename Rig>
class Trial {
public:
    explicit Trial(const Example& example) : example_(example) {
        load();
        connect_devices();
        before_.assign(cpu_.storage.cells().begin(), cpu_.storage.cells().end());
        for (int steps = 0; !stop_ && cpu_.registers.i >= start && cpu_.registers.i < finish_; ++steps) {
            REQUIRE(steps < 1000);
            const double earlier = rig_.cycles();
            stop_ = rig_.machine.step();
            last_cycles_ = rig_.cycles() - earlier;
        }
        rig_.devices().run_out_cards();
    }

    double last_cycles() const { return last_cycles_; }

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
        for (Address at(0); cpu_.storage.holds(at); ++at) {
            const bool is_free = Rig::is_the_machines_own(at) || (at >= start && at < finish_);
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
        CHECK(sheet_ == stated(example_, Subject::on_console));
        CHECK(punched_ == stated(example_, Subject::punched));
        CHECK(pocket_ == stated(example_, Subject::pocket));
        if (const std::string record = stated(example_, Subject::on_tape); !record.empty()) {
            TapeImage tape(reel_);
            CHECK(to_text(tape.read().frames) == record);
        }
    }

private:
    static constexpr Address start = Rig::start;

    void load() {
        std::string source = std::string(example_.source) + "\nFINISH|DCW|#1\n";
        for (const Stretch& stretch : example_.storage) {
            if (*stretch.label == '\0') continue;
            const auto last = stretch.first + std::ssize(cells_of(stretch.before)) - 1;
            source += std::string(stretch.label) + "|EQU|" + std::to_string(last) + '\n';
        }
        source += "|END|" + std::to_string(start.value());
        const auto assembly =
            assembler::assemble({"example.s", in_card_columns(source)}, {.machine = Rig::type});
        for (const auto& diagnostic : assembly.diagnostics) FAIL_CHECK(diagnostic_text(diagnostic));
        REQUIRE(assembly.succeeded());
        finish_ = std::ranges::find(assembly.symbols.symbols, "FINISH", &SymbolMap::Symbol::name)->address;
        MemoryImage image(cpu_.storage.size());
        image.load(assembly.program.overlays.front());
        std::ranges::copy(image.cells(), cpu_.storage.cells().begin());
        for (const Stretch& stretch : example_.storage)
            std::ranges::copy(cells_of(stretch.before), cpu_.storage.at(Address(stretch.first)));
        cpu_.registers.i = start;
    }

    void connect_devices() {
        Devices& devices = rig_.devices();
        devices.printer.load_paper(&paper_);
        devices.tape(1).mount(TapeImage(reel_), Protection::writable, [](const Notice&) {});
        devices.console.seat(std::make_unique<Onlooker>(sheet_));
        devices.disks[0].mount(pack_, Protection::writable);
        devices.punch.stackers().connect([this](Stacker, std::string_view line) { punched_ += line; });
        devices.reader.stackers().connect([this](Stacker stacker, std::string_view) {
            pocket_ = std::array{"", "1", "8/2", "4", ""}.at(static_cast<std::size_t>(stacker));
        });
        for (const Fact& fact : example_.facts) {
            if (fact.subject == Subject::card) devices.reader.load(one_card(fact.value));
            if (fact.subject == Subject::card_in_punch) devices.punch.load(one_card(fact.value));
            if constexpr (Rig::type == MachineType::ibm1401) {
                if (fact.subject == Subject::switch_on)
                    cpu_.switches.set_sense(read_glyph(*fact.value).value(), true);
            }
        }
    }

    const Example& example_;
    std::ostringstream paper_;
    std::string punched_;
    std::string pocket_;
    std::string sheet_;
    std::shared_ptr<MemoryMedium> reel_ = std::make_shared<MemoryMedium>();
    Pack1311 pack_{std::make_shared<MemoryMedium>()};
    Rig rig_;
    decltype(rig_.machine.cpu)& cpu_ = rig_.machine.cpu;
    Address finish_;
    Cells before_;
    std::optional<Stop> stop_;
    double last_cycles_ = 0;
};

/// Empty if the formula has a term that is not given.
std::optional<double> evaluate(std::string_view formula, const Terms& terms) {
    double sum = 0;
    for (const std::string_view addend : split(formula, "+")) {
        double product = 1;
        for (const std::string_view word : split(addend, " ")) {
            const std::string factor(word);
            if (factor[0] == 'L' && !terms.contains(factor)) return std::nullopt;
            product *= factor[0] == 'L' ? terms.at(factor) : std::stod(factor);
        }
        sum += product;
    }
    return sum;
}

std::set<std::string> formulas_of(const Entry& entry) {
    std::set<std::string> formulas;
    for (const std::string_view piece : split(entry.timing, "`")) {
        if (piece == "LI" || piece.starts_with("LI + ")) formulas.emplace(piece);
    }
    return formulas;
}

TEST_CASE_TEMPLATE("each example does what it says, and each timing formula is borne out by one", Rig,
                   Rig1401, Rig1410) {
    for_each_entry(Rig::book(), Kind::instruction, [](const Entry& entry) {
        std::set<std::string> borne_out;
        for (const Example& example : entry.examples) {
            INFO(std::string(example.source));
            Trial<Rig> trial(example);
            trial.check_storage();
            trial.check_control();
            trial.check_devices();

            const std::string cycles = stated(example, Subject::cycles);
            if (cycles.empty()) continue;
            CHECK(trial.last_cycles() == std::stod(cycles));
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

TEST_CASE_TEMPLATE("each row of a table of samples is right", Rig, Rig1401, Rig1410) {
    for_each_entry(Rig::book(), Kind::instruction, [](const Entry& entry) {
        for (const Sample& sample : entry.samples) {
            INFO(std::string(sample.remark));
            const std::string source = '|' + std::string(entry.names.begin()->name) + "|FROM,TO";
            const std::string a = '^' + std::string(sample.a);
            const std::string b = '^' + std::string(sample.b);
            const std::initializer_list<Stretch> storage = {{"FROM", 700, a.c_str()}, {"TO", 800, b.c_str()}};
            const Example example{"", source.c_str(), storage};
            std::string result = Trial<Rig>(example).contents(800, b.size() - 1);
            std::erase(result, '^');
            CHECK(result == std::string(sample.result));
        }
    });
}

}  // namespace
}  // namespace ispra::reference
