// RunControl's breakpoints, displays, fields and alterations.

#include "simulator/debugger/control/run_control.hpp"

namespace ispra::simulator::debugger {

RunControl::RunControl(std::unique_ptr<Target> debugged, const SourceMap& its_source, ControlOptions given)
    : source(its_source),
      names(source, debugged->core().storage()),
      target_(std::move(debugged)),
      options_(std::move(given)) {
    if (!options_.load) options_.load = [this] { return target_->load(); };
    if (!options_.explain)
        options_.explain = [this](const Stop& stop) { return target_->explain(stop, source); };
    if (!options_.is_interrupted) options_.is_interrupted = [] { return false; };
}

MachineView RunControl::view() const {
    State state;
    target_->core().read(state);
    return {storage(), state.all_registers()};
}

Journal& RunControl::loaded() {
    if (!journal)
        throw CommandError(0, "nothing is loaded yet; 'start' loads the program and stops before it");
    return *journal;
}

const Breakpoint& RunControl::break_at(std::string_view place, std::string_view condition) {
    Arguments arguments(place);
    const Field field = read_place(arguments);
    arguments.finish();
    return add({Breakpoint::Kind::lasting, field.name, {field.address, field.address}}, condition);
}

const Breakpoint& RunControl::watch(std::string_view field, std::string_view condition) {
    Breakpoint watchpoint = watchpoint_on(find(field));
    watchpoint.typed = field;
    return add(std::move(watchpoint), condition);
}

const Breakpoint& RunControl::add(Breakpoint breakpoint, std::string_view condition) {
    if (Arguments arguments(condition); !arguments.at_end()) {
        breakpoint.condition = Condition(arguments, names, options_.charset);
        arguments.finish();
    }
    return add(std::move(breakpoint));
}

const Breakpoint& RunControl::add(Breakpoint breakpoint) {
    constexpr std::size_t most_breakpoints = 1000;
    if (breakpoints.all().size() >= most_breakpoints)
        throw CommandError(0, fmt::format("there can be at most {} breakpoints", most_breakpoints));
    breakpoint.program = program();
    return breakpoints.add(std::move(breakpoint));
}

const Displayed& RunControl::add_display(Arguments& arguments) {
    constexpr std::size_t most_displays = 100;
    std::string typed = Arguments(arguments).rest().text;
    Operand variable = read_variable(arguments, names);
    arguments.finish();
    if (displays_.size() >= most_displays)
        throw CommandError(0, fmt::format("there can be at most {} displays", most_displays));
    displays_.push_back({++last_display_number_, std::move(typed), std::move(variable), program()});
    return displays_.back();
}

void RunControl::remove_display(int number) {
    std::erase_if(displays_, [&](const Displayed& displayed) { return displayed.number == number; });
}

Breakpoint RunControl::watchpoint_on(const Field& field, bool word_marks_only) const {
    const bool has_no_word_marks_yet = !journal || journal->now().loading.in_progress;
    const bool is_one_position = field.length == 0 && (word_marks_only || has_no_word_marks_yet);
    const Extent extent =
        is_one_position ? Extent{field.address, field.address} : field.declared_in(storage());
    return {Breakpoint::Kind::watch, field.name, extent, word_marks_only};
}

Field RunControl::read_place(Arguments& arguments) const {
    Arguments after = arguments;
    const auto location = after.location();
    const bool is_in_loader = journal && journal->now().loading.in_progress;
    if (!location || is_in_loader || !names.can_only_be_line(*location)) return names.read_field(arguments);
    arguments = after;
    return names.field_at({Location::Kind::line, location->whole, "", location->number});
}

Field RunControl::find(std::string_view field) const {
    Arguments arguments(field);
    return names.read_last_field(arguments);
}

FieldValue RunControl::read(std::string_view field) const {
    const Field found = find(field);
    const Extent extent = found.found_in(storage());
    const auto cells = extent.in(storage());
    FieldValue value{extent, {cells.begin(), cells.end()}, to_text(cells, options_.charset)};
    if (!is_text(found, view())) value.number = number_in(found, view());
    return value;
}

const Entry& RunControl::alter(const std::function<void()>& change) {
    Journal& record = loaded();
    forget_ahead();
    latest_stop.reset();
    const Entry& entry = record.alter(change);
    if (entry.after.next() != entry.address) unpassed_halt_.reset();  // it has been sent somewhere else
    return entry;
}

void RunControl::forget_ahead() {
    if (!journal || journal->ahead() == 0) return;
    journal->forget_ahead();
    unpassed_halt_.reset();
    latest_stop.reset();
}

Stop RunControl::leave() {
    if (journal) journal->go_to_latest();
    follow_program();
    if (latest_stop) return *latest_stop;
    return {Cause::interrupted, "the debugger ran it no further", {}, next_instruction(view().registers)};
}

}  // namespace ispra::simulator::debugger
