#include "simulator/tracing/cycle_story.hpp"

#include <algorithm>

#include "common/characters/appearance.hpp"
#include "common/machine/operations.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator {
namespace {

int characters_read_before(const CycleLog& cycles, std::size_t at) {
    return static_cast<int>(
        std::ranges::count(std::span(cycles).first(at), Phase::instruction, &StorageCycle::phase));
}

/// The I-phase reads one position too many, unless the instruction is one that ends of itself.
int length_read(const CycleLog& cycles) {
    int length = 0;
    for (const StorageCycle& cycle : cycles) {
        if (cycle.phase == Phase::instruction && (length == 0 || !cycle.b_register.word_mark())) ++length;
    }
    return length;
}

std::string spoken(Cell cell) {
    return cell.character() == blank ? "a blank" : '"' + printed_glyph(cell.character()) + '"';
}

std::string instruction_story(const StorageCycle& cycle, int position, int length) {
    const std::string found = fmt::format("Position {} holds {}", cycle.star, spoken(cycle.b_register));
    if (position == 0) {
        return found + (cycle.b_register.word_mark()
                            ? " with a word mark. It is the op code, and goes to the Op register."
                            : " with no word mark, so it cannot be an op code.");
    }
    if (position == length)
        return found + " with a word mark. That is the next op code, so this instruction has all been read.";
    const int addresses = std::min((length - 1) / 3, 2);
    if (position > 3 * addresses) return found + ". It stays in the A register, as the d-character.";
    return fmt::format("{}. It is the {} of the {} address, and goes to that address register.", found,
                       std::array{"hundreds", "tens", "units"}.at((position - 1) % 3),
                       position <= 3 ? 'A' : 'B');
}

/// Empty if the position is as it was.
std::string alteration_story(const StorageCycle& cycle) {
    if (cycle.stored.character() != cycle.b_register.character())
        return fmt::format(" It is replaced by {}.", spoken(cycle.stored));
    if (cycle.stored.word_mark() == cycle.b_register.word_mark()) return {};
    return cycle.stored.word_mark() ? " It is given a word mark." : " Its word mark is cleared.";
}

bool is_of_addition(const StorageCycle& cycle) {
    return static_cast<Op>(cycle.op) == Op::add || static_cast<Op>(cycle.op) == Op::subtract;
}

/// The first A- and B-cycles of an add or a subtract do no more than that.
bool compares_signs(const CycleLog& cycles, std::size_t at) {
    const Phase phase = cycles[at].phase;
    const auto earlier = std::span(cycles).first(at);
    return is_of_addition(cycles[at]) && (phase == Phase::a || phase == Phase::b) &&
           std::ranges::find(earlier, phase, &StorageCycle::phase) == earlier.end();
}

std::string sign_story(const StorageCycle& cycle) {
    const std::string found =
        fmt::format("The units position of the {} field holds {} at {}, so the sign is {}.",
                    cycle.phase == Phase::a ? 'A' : 'B', spoken(cycle.b_register), cycle.star,
                    is_minus(cycle.b_register.character()) ? "minus" : "plus");
    if (cycle.phase == Phase::a)
        return found + " Only the sign is wanted yet, so the A address stays where it is.";
    return found +
           " The two signs decide whether the digits are added as they are, or one field is complemented." +
           alteration_story(cycle);
}

std::string b_story(const StorageCycle& cycle) {
    const std::string a = spoken(cycle.registers.a_register);
    const std::string b = fmt::format("{} at {}", spoken(cycle.b_register), cycle.star);
    switch (static_cast<Op>(cycle.op)) {
    case Op::move:
    case Op::load: return fmt::format("The A register has {}, which takes the place of {}.", a, b);
    case Op::compare: return fmt::format("The A register has {}, which is compared with {}.", a, b);
    case Op::add:
    case Op::subtract:
        return fmt::format(
            "The adder takes {}, with the A field's digit if there is one and any carry, and puts back {}.",
            b, spoken(cycle.stored));
    default: return fmt::format("The B register reads {}.{}", b, alteration_story(cycle));
    }
}

/// Operations on single positions pay no heed to word marks.
std::string word_mark_story(const CycleLog& cycles, std::size_t at) {
    const StorageCycle& cycle = cycles[at];
    const auto is_alike = [&](const StorageCycle& other) { return other.phase == cycle.phase; };
    if (!cycle.b_register.word_mark() || std::ranges::any_of(std::span(cycles).subspan(at + 1), is_alike))
        return {};
    const bool walks_a_field = std::ranges::any_of(std::span(cycles).first(at), is_alike);
    const Op op = static_cast<Op>(cycle.op);
    if (!walks_a_field || op == Op::clear_storage || op == Op::store_a_address || op == Op::store_b_address ||
        op == Op::modify_address)
        return {};
    return fmt::format(" The word mark there ends the {} field.", cycle.phase == Phase::a ? 'A' : 'B');
}

/// A device's characters reach storage by way of the A register.
FlowPart origin_of_stored(const CycleLog& cycles, std::size_t at) {
    const StorageCycle& cycle = cycles[at];
    const Op op = static_cast<Op>(cycle.op);
    const bool is_b_cycle = cycle.phase == Phase::b;
    if (cycle.phase == Phase::transfer || (is_b_cycle && (op == Op::move || op == Op::load)))
        return FlowPart::a_register;
    if (is_b_cycle && is_of_addition(cycle) && !compares_signs(cycles, at)) return FlowPart::logic;
    return cycle.stored.character() == cycle.b_register.character() ? FlowPart::b_register : FlowPart::logic;
}

}  // namespace

/// An instruction with no word mark after it repeats I-8.
std::string cycle_name(const CycleLog& cycles, std::size_t at) {
    switch (cycles[at].phase) {
    case Phase::instruction: {
        const int position = characters_read_before(cycles, at);
        return position == 0 ? "I-Op" : fmt::format("I-{}", std::min(position, 8));
    }
    case Phase::index: return "index";
    case Phase::a: return "A";
    case Phase::b: return "B";
    case Phase::reverse_scan: return "reverse";
    case Phase::internal: return "internal";
    case Phase::transfer: break;
    }
    return "device";
}

std::string cycle_story(const CycleLog& cycles, std::size_t at) {
    const StorageCycle& cycle = cycles[at];
    if (compares_signs(cycles, at)) return sign_story(cycle);
    const std::string found = fmt::format("{} at {}", spoken(cycle.b_register), cycle.star);
    switch (cycle.phase) {
    case Phase::instruction:
        return instruction_story(cycle, characters_read_before(cycles, at), length_read(cycles));
    case Phase::index:
        return fmt::format("The address is indexed, so {}, in the index register, is added to it.", found);
    case Phase::a:
        return fmt::format("The A address leads to {}, which is read out.{}{}", found,
                           alteration_story(cycle), word_mark_story(cycles, at));
    case Phase::b: return b_story(cycle) + word_mark_story(cycles, at);
    case Phase::reverse_scan:
        return fmt::format("The machine has turned round, and reads {} on its way to the right.{}", found,
                           alteration_story(cycle));
    case Phase::internal:
        return fmt::format(
            "The machine takes {} more, which IBM's timing allows for and its Data Flow manual does not "
            "describe.",
            counted(cycle.time.count(), "cycle"));
    case Phase::transfer: break;
    }
    return fmt::format("A device puts {} into position {}.", spoken(cycle.stored), cycle.star);
}

std::string_view access_name(const StorageCycle& cycle) {
    return std::array{"I", "index", "A", "B", "B", "internal", "device"}.at(
        static_cast<std::size_t>(cycle.phase));
}

std::string access_story(const StorageCycle& cycle) {
    const std::string_view whole = std::array{"the instruction",
                                              "an index register",
                                              "the A field",
                                              "the B field",
                                              "the B field",
                                              "",
                                              "the area that a channel fills"}
                                       .at(static_cast<std::size_t>(cycle.phase));
    return fmt::format("Position {} is part of {}, and holds {}{}.{}", cycle.star, whole,
                       spoken(cycle.b_register), cycle.b_register.word_mark() ? " with a word mark" : "",
                       alteration_story(cycle));
}

std::vector<std::pair<FlowPart, FlowPart>> cycle_paths(const CycleLog& cycles, std::size_t at) {
    using enum FlowPart;
    const StorageCycle& cycle = cycles[at];
    if (cycle.phase == Phase::internal) return {};
    std::vector<std::pair<FlowPart, FlowPart>> paths = {{star, storage}, {storage, b_register}};
    if (cycle.phase == Phase::instruction) {
        const int position = characters_read_before(cycles, at);
        paths.emplace_back(i_address, star);
        if (position < length_read(cycles))
            paths.emplace_back(b_register, position == 0 ? op_register : a_register);
    } else if (cycle.phase == Phase::a) {
        paths.insert(paths.end(), {{a_address, star}, {b_register, a_register}});
    } else if (cycle.phase != Phase::index) {
        paths.emplace_back(b_address, star);
    }
    const FlowPart origin = origin_of_stored(cycles, at);
    if (origin == logic || (cycle.phase == Phase::b && static_cast<Op>(cycle.op) == Op::compare))
        paths.insert(paths.end(), {{a_register, logic}, {b_register, logic}});
    paths.emplace_back(origin, storage);
    return paths;
}

}  // namespace ispra::simulator
