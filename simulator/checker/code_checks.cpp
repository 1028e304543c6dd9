#include "simulator/checker/code_checks.hpp"

#include <algorithm>
#include <utility>

namespace ispra::simulator::checking {
namespace {

/// The codes of reading, printing and punching are digits, so any number may pass for one of those.
bool is_digit_op(Op op) { return op <= Op::start_punch_feed; }

/// Whether constants and nothing else stand between this position and an instruction.
bool is_among_code(const Layout& layout, Address position) {
    const Declaration* next = layout.at(position);
    while (next != nullptr && next->kind == Declaration::Kind::constant) next = layout.at(next->last + 1);
    return next != nullptr && next->is_code();
}

/// An instruction may be written as a constant, or built in an area.
bool is_meant_as_code(const Scene& scene, const Declaration& data) {
    const Step& step = scene.step;
    const Operation* operation = find_operation(step.op());
    if (step.was_stopped || operation == nullptr || data.kind == Declaration::Kind::literal) return false;
    const Event& writer = scene.shadow[step.event.address].written_by;
    if (writer)
        return !is_arithmetic(writer.op) &&
               (!is_digit_op(step.op()) || data.is_area() || !scene.layout.is_operand(data.last));
    if (!data.name.empty() && (scene.layout.is_operand(data.last) || is_digit_op(step.op()))) return false;
    if (step.op() == Op::halt || step.op() == Op::branch) return operation->suits_length(step.length);
    return (step.op() == Op::no_operation || operation->suits_length(step.length)) &&
           is_among_code(scene.layout, data.first);
}

/// Without a map: whether the machine has stopped on a constant that the program has been using as a field.
bool is_unmapped_constant(const Scene& scene) {
    const Address first = scene.step.event.address;
    if (!scene.shadow[first].mark.was_loaded || scene.step.cycles.empty() ||
        !scene.step.cycles.front().b_register.word_mark())
        return false;
    return find_operation(scene.step.op()) == nullptr && !scene.shadow[first].content.read_by;
}

/// Whether the character comes with a word mark and is an op code, as when a whole instruction is moved.
bool brings_op_code(const Scene& scene, const StorageCycle& source) {
    const Op op = op_of(source.b_register.character());
    if (scene.layout.is_code(source.star))
        return scene.layout.at(source.star)->first == source.star || source.b_register.word_mark();
    return source.b_register.word_mark() && find_operation(op) != nullptr &&
           (!is_digit_op(op) || !scene.layout.is_known());
}

/// LCA into an address leaves a word mark there, which ends the instruction.
bool check_split(const Scene& scene) {
    const Event& event = scene.step.event;
    const Declaration* code = scene.layout.at(event.address);
    const Address end = event.address + scene.step.length;
    if (code == nullptr || !code->is_code() || end > code->last) return false;
    const MarkHistory& mark = scene.shadow[end].mark;
    if (mark.set_by.op != Op::load || mark.cleared_by || !scene.cpu.storage[end].word_mark() ||
        scene.shadow[event.address].written_by.time >= mark.set_by.time)
        return false;
    scene.ledger.report({Check::code_overwrite, mark.set_by.address, Side::b}, [&] {
        return Finding{
            Check::code_overwrite,
            scene.layout.label(event.address),
            scene.at(mark.set_by,
                     fmt::format("this puts a word mark in the middle of {}; MCW would leave the marks alone",
                                 scene.layout.words(event.address))),
            {scene.at(event, "the instruction that is cut short is here")}};
    });
    return true;
}

}  // namespace

bool CodeChecks::inspect_fetch(const Scene& scene) {
    const Event& event = scene.step.event;
    const Address end = event.address + std::max(scene.step.length, 1);
    bool is_unsound = false;
    for (auto each = damage_.lower_bound(event.address); each != damage_.end() && each->first < end;
         each = damage_.erase(each)) {
        const auto& [position, damage] = *each;
        const Trail& trail = scene.shadow[position];
        const bool is_mended =
            trail.written_by.time != damage.store.time || trail.mark.set_by.time > damage.store.time;
        if (is_mended || (scene.layout.is_known() && !scene.layout.is_code(position))) continue;
        report(scene, position, damage);
        is_unsound = true;
    }
    is_unsound = is_unsound || check_split(scene) || check_control(scene);
    previous_ = event;
    after_previous_ = end;
    return is_unsound;
}

bool CodeChecks::check_control(const Scene& scene) {
    const Event& event = scene.step.event;
    if (!scene.cpu.storage.holds(event.address)) return false;
    const Declaration* data = scene.layout.at(event.address);
    const bool is_data = scene.layout.is_known()
                             ? data != nullptr && !data->is_code() && !is_meant_as_code(scene, *data)
                             : is_unmapped_constant(scene);
    if (std::exchange(is_in_data_, is_data) || !is_data) return is_data;
    scene.ledger.report(scene.key(Check::runs_into_data), [&] {
        std::vector<Finding::Comment> notes;
        if (previous_) {
            notes.push_back(scene.at(
                previous_, after_previous_ == event.address
                               ? "the machine goes straight on from here; a branch or a halt may be missing"
                               : "this instruction branched there"));
        }
        return scene.finding(Check::runs_into_data, event.address,
                             fmt::format("control runs into {}, which is data and not an instruction",
                                         scene.layout.words(event.address)),
                             std::move(notes));
    });
    return true;
}

bool CodeChecks::inspect_stores(const Scene& scene) {
    const Step& step = scene.step;
    if (step.op() == Op::set_word_mark || step.op() == Op::clear_word_mark) return false;
    const bool loads_from_device = step.is_transfer && step.op() == Op::load;
    const bool stores_in_a = step.op() == Op::store_a_address || step.op() == Op::store_b_address;
    const Address field = step.is_transfer ? step.b_range.first : stores_in_a ? step.a.units : step.b.units;
    const Declaration* declared = scene.layout.at(field);
    // CS takes no notice of fields, and is the usual way to be rid of instructions.
    const bool starts_in_field = declared != nullptr && !declared->is_code() && !declared->name.empty() &&
                                 step.op() != Op::clear_storage;
    const StorageCycle* source = nullptr;
    for (const StorageCycle& cycle : step.cycles) {
        if (cycle.phase == Phase::a) source = &cycle;
        if (cycle.stored == cycle.b_register || !cycle.b_register.word_mark() || cycle.star == field ||
            loads_from_device)
            continue;
        if (!scene.shadow[cycle.star].mark.was_loaded) continue;
        const Damage damage{step.event, field, cycle.b_register, cycle.stored};
        if (starts_in_field && scene.layout.is_code(cycle.star)) {
            report(scene, cycle.star, damage);
            return true;
        }
        if (!step.copies() || source == nullptr || !brings_op_code(scene, *source))
            damage_.insert_or_assign(cycle.star, damage);
    }
    return false;
}

void CodeChecks::report(const Scene& scene, Address op_code, const Damage& damage) {
    scene.ledger.report({Check::code_overwrite, damage.store.address, Side::b}, [&] {
        const Layout& layout = scene.layout;
        const auto shown = [](Cell cell) { return glyph(cell.character(), Charset::pierce_a); };
        const std::string victim =
            layout.is_code(op_code) ? layout.words(op_code) : fmt::format("the instruction at {}", op_code);
        const bool is_within = layout.is_code(damage.field) || !layout.is_known();
        const std::string cause =
            is_within ? fmt::format("the store at {}", damage.field) : layout.words(damage.field);
        const std::string harm = damage.after.word_mark()
                                     ? fmt::format("changes its op code from '{}' to '{}'",
                                                   shown(damage.before), shown(damage.after))
                                     : "wipes out its word mark";
        std::vector notes{
            layout.comment(layout.line_at(op_code), op_code, "the instruction that is spoiled is here")};
        const Declaration* field = layout.at(damage.field);
        if (field != nullptr && !is_within && op_code < field->first &&
            damage.store.op != Op::clear_storage) {
            const MarkHistory& mark = scene.shadow[field->first].mark;
            notes.insert(notes.begin(),
                         mark.cleared_by && mark.cleared_by.time != damage.store.time
                             ? scene.at(mark.cleared_by,
                                        fmt::format("the word mark at {} was cleared here", field->first))
                             : layout.comment(field->line, field->first,
                                              fmt::format("{} is declared here, with {}", cause,
                                                          mark.was_loaded
                                                              ? fmt::format("a length of {}", field->length())
                                                              : "no word mark")));
        }
        return Finding{Check::code_overwrite, layout.label(damage.field),
                       scene.at(damage.store, fmt::format("{} runs into {}, and {}", cause, victim, harm)),
                       std::move(notes)};
    });
}

}  // namespace ispra::simulator::checking
