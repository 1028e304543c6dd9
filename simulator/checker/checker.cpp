#include "simulator/checker/checker.hpp"

#include <algorithm>
#include <utility>

#include "common/machine/areas.hpp"
#include "simulator/checker/code_checks.hpp"
#include "simulator/checker/field_checks.hpp"
#include "simulator/checker/number_checks.hpp"
#include "simulator/operations/operations.hpp"
#include "simulator/tracing/loading.hpp"

namespace ispra::simulator {
namespace {

/// A run that is cut short may have been about to test a carry or clear a mark from its last few
/// instructions.
constexpr int instructions_of_grace = 20;

}  // namespace

class Checker::Watch {
public:
    Watch(Processor& cpu, const SourceMap& source, Settings settings)
        : cpu_(cpu),
          source_(source),
          deck_name_(std::move(settings.deck_name)),
          layout_({}, deck_name_),
          ledger_(std::move(settings.turned_off)) {
        cpu_.log_cycles(&step_.cycles);
    }
    Watch(const Watch&) = delete;
    Watch& operator=(const Watch&) = delete;
    ~Watch() { cpu_.log_cycles(nullptr); }

    void before() {
        loading_.arrive_at(cpu_.registers.i);
        if (time_++ == 0) begin();
        if (loading_.in_progress) follow_source();
        if (!loading_.in_progress && !is_arranged_) arrange();
        is_arranged_ = !loading_.in_progress;
        step_.cycles.clear();
    }

    void after(const std::optional<Stop>& stop) {
        has_stopped_ = stop.has_value();
        // An instruction that waits for a device has done nothing yet.
        if (stop && outcome(stop->cause) == Outcome::waiting && !is_in_data()) return;
        describe_step(stop);
        if (loading_.in_progress) {
            shadow_.follow_loader(step_);
        } else {
            inspect();
            shadow_.follow(step_);
        }
        loading_.follow(cpu_);
    }

    std::vector<Finding> findings() const {
        return ledger_.findings(has_stopped_ ? time_ : time_ - instructions_of_grace);
    }

private:
    /// Storage that is not blank before the loader has run was restored, and all of it counts as loaded.
    void begin() {
        const bool is_blank =
            std::ranges::all_of(cpu_.storage.from(print_area), [](Cell cell) { return cell == Cell(); });
        if (!loading_.in_progress || !is_blank) shadow_.take_all_as_loaded(cpu_.storage);
        follow_source();
    }

    /// A program may read the first card of the next as data, so the map changes only while a loader runs.
    void follow_source() {
        const SymbolMap::Line* lines = source_.symbols().lines.data();
        if (lines == std::exchange(lines_, lines)) return;
        layout_ = checking::Layout(source_.symbols(), deck_name_);
        shadow_.forget_program();
        ledger_.end_program();
        loading_.overlay = 0;
    }

    void arrange() {
        layout_.arrange(loading_.overlay, cpu_.storage);
        shadow_.classify(layout_, cpu_.storage);
        fields_ = {};
        code_ = {};
    }

    bool is_in_data() const {
        const Address address = cpu_.instruction().address;
        return layout_.at(address) != nullptr && !layout_.is_code(address);
    }

    void describe_step(const std::optional<Stop>& stop) {
        const Instruction& instruction = cpu_.instruction();
        const checking::Declaration* statement = layout_.at(instruction.address);
        step_.event = {time_, instruction.address, statement != nullptr ? statement->line : checking::no_line,
                       instruction.op};
        step_.length = instruction.length;
        step_.is_transfer = works_device(instruction) || moves_binary(instruction);
        step_.was_stopped = stop && outcome(stop->cause) == Outcome::error;
        step_.ran_off_storage = stop && stop->cause == Cause::wrap_around;
        step_.read_cycles();

        const auto is_computed = [&](AddressField field, int offset) {
            return zone(field[1]) != Zone::none || shadow_.address_was_stored(instruction.address + offset);
        };
        step_.a.is_computed = !instruction.has_a_address() || is_computed(instruction.a_field, 1);
        step_.b.is_computed = instruction.has_b_address()
                                  ? is_computed(instruction.b_field, 4)
                                  : step_.a.is_computed || keeps_b_address(instruction.op);
    }

    /// What follows from a mistake is not told as another.
    void inspect() {
        const checking::Scene scene{cpu_, layout_, shadow_, step_, ledger_};
        if (code_.inspect_fetch(scene) || code_.inspect_stores(scene) || fields_.inspect(scene)) return;
        checking::check_numbers(scene);
        checking::follow_carries(scene);
        if (step_.works_on_fields() && !step_.a.is_computed) layout_.add_operand(step_.a.units);
    }

    Processor& cpu_;
    const SourceMap& source_;
    std::string deck_name_;
    const SymbolMap::Line* lines_ = nullptr;  ///< tells one of `source_`'s maps from the next

    Loading loading_;
    bool is_arranged_ = false;
    std::int64_t time_ = 0;
    bool has_stopped_ = false;

    checking::Step step_;
    checking::Layout layout_;
    checking::Shadow shadow_;
    checking::Ledger ledger_;
    checking::FieldChecks fields_;
    checking::CodeChecks code_;
};

Checker::Checker(Machine& machine, const SourceMap& source, Settings settings)
    : watch_(std::make_unique<Watch>(machine.cpu, source, std::move(settings))) {
    machine.add_observer(*this);
}

Checker::~Checker() = default;

void Checker::before_instruction(const Machine& /*machine*/) { watch_->before(); }

void Checker::after_instruction(const Machine& /*machine*/, const std::optional<Stop>& stop) {
    watch_->after(stop);
}

std::vector<Finding> Checker::findings() const { return watch_->findings(); }

}  // namespace ispra::simulator
