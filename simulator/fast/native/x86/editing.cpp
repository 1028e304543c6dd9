// Zero suppression is simple when the data is only digits and blanks: it ends at the first digit from 1 to 9.

#include <cstdlib>
#include <span>

#include "simulator/fast/kernels/kernel.hpp"
#include "simulator/fast/native/x86/kernels.hpp"

namespace ispra::simulator::fast {
namespace {

/// Sixteen lanes of ones and then of zeros. A load from its midst gives a mask of any length.
constexpr std::array<Sixteen, 2> leading_lanes{in_lanes(0, lane_count, 0xFF), Sixteen{}};

/// Loads the A field into xmm0, and without its sign and word mark into xmm1.
void take_digits(Emitter& x, const Located& a, int length) {
    x.load_field(x86::xmm0, a, length);
    check_field(x, x86::xmm0, Cell::word_mark_bit, false);
    x.vpand(x86::xmm1, x86::xmm0,
            x.constant(in_lanes(0, length - 1, Cell::character_bits) |
                       in_lanes(length - 1, length, numeric_bits)));
    x.vpcmpgtb(x86::xmm2, x86::xmm1, x.constant(in_lanes(0, lane_count, code(digit(0)))));
    x.vptest(x86::xmm2, x86::xmm2);
    x.jnz(x.unusual);
}

/// Blanks those lanes of `text` that come before the first significant one of `digits`, and are
/// `suppressible`.
void suppress_leading(Emitter& x, const x86::Xmm& text, const x86::Xmm& digits, const Sixteen& suppressible) {
    look_up(x, x86::xmm2, in_lanes(1, 10, 0x80), digits);
    x.vpmovmskb(x86::eax, x86::xmm2);
    x.or_(x86::eax, 1 << lane_count);
    x.tzcnt(x86::eax, x86::eax);
    x.neg(x86::rax);
    x86::Mem mask = x.element(leading_lanes.back().data(), x86::rax, 1);
    mask.setSize(lane_count);
    x.vmovdqu(x86::xmm2, mask);
    x.vpand(x86::xmm2, x86::xmm2, x.constant(suppressible));
    x.vpandn(text, x86::xmm2, text);
}

/// An edit's plan, with its lanes counted from the control word's first position.
struct Layout {
    int length = 0;
    Sixteen control{};
    Sixteen sources = in_lanes(0, lane_count, no_lane);  ///< the position of the data that each lane takes
    Sixteen constants_if_plus{};
    Sixteen constants_if_minus{};
    Sixteen suppressible{};
    bool is_simple = true;

    explicit Layout(const EditPlan& plan) : length(length_in(plan.control)) {
        bool has_data = false;
        for (int place = 0; place < length; ++place) {
            const int lane = lane_count - length + place;
            control.at(place) = plan.control[lane];
            constants_if_plus.at(place) = plan.constants_if_plus[lane];
            constants_if_minus.at(place) = plan.constants_if_minus[lane];
            for (const EditPlan::Run& run : std::span(plan.runs).first(plan.run_count)) {
                if (run.bits[lane] != 0)
                    sources.at(place) = lane + run.shift - (lane_count - plan.data_length);
            }
            has_data = has_data || sources.at(place) != no_lane;
            if (place < plan.rescan_length) weigh(place, has_data);
        }
    }

    /// A constant must not end suppression, nor start it again once there has been data.
    void weigh(int place, bool follows_data) {
        const Character constant = character_of(constants_if_minus.at(place));
        const bool is_comma = constant == ','_bcd;
        const bool passes = constant == blank || constant == '-'_bcd || is_comma;
        is_simple = is_simple &&
                    (passes || (!follows_data && code(constant) > code(digit(0)) && constant != '.'_bcd));
        suppressible.at(place) = is_comma || sources.at(place) != no_lane ? 0xFF : 0;
    }
};

}  // namespace

bool emit_suppress(Emitter& x, const Step& step) {
    const int length = step.site->hints.a_length.last();
    const Site& site = *step.site;
    if (!site.a.varies() && !site.b.varies() && overtakes(Address(site.a.base), Address(site.b.base), length))
        return false;
    const auto operands = locate_operands(x, site, length, length, length);
    if (!operands) return false;
    x.check_apart(operands->a, length, operands->b, length);
    take_digits(x, operands->a, length);
    x.vpextrb(x.memory(x.cpu.registers.a_register), x86::xmm0, 0);
    suppress_leading(x, x86::xmm1, x86::xmm1, in_lanes(0, length, 0xFF));
    x.store_field(operands->b, length, x86::xmm1);
    conclude(x, step, *operands, 0, length + 1, Cycles(3 * length));
    return true;
}

bool emit_edit(Emitter& x, const Step& step) {
    const Site& site = *step.site;
    const EditPlan& plan = *site.hints.edit;
    if (!plan.is_usable || plan.data_length > lane_count) return false;
    const Layout layout(plan);
    const int length = layout.length;
    const bool may_overlap =
        site.a.varies() || site.b.varies() || std::abs(site.a.base - site.b.base) < length;
    const auto operands = layout.is_simple && !may_overlap
                              ? locate_operands(x, site, plan.data_length, length, length)
                              : std::nullopt;
    if (!operands) return false;

    x.load_field(x86::xmm3, operands->b, length);
    x.vpxor(x86::xmm3, x86::xmm3, x.constant(layout.control));
    x.vptest(x86::xmm3, x86::xmm3);
    x.jnz(x.unusual);
    take_digits(x, operands->a, plan.data_length);
    const int unread = plan.data_length - plan.a_cycles;
    x.vpextrb(x.memory(x.cpu.registers.a_register), x86::xmm0, unread);

    x.vpshufb(x86::xmm1, x86::xmm1, x.constant(layout.sources));
    x.vpor(x86::xmm3, x86::xmm1, x.constant(layout.constants_if_plus));
    if (layout.constants_if_minus != layout.constants_if_plus) {
        x.vpshufb(x86::xmm0, x86::xmm0, x.constant(in_lanes(0, lane_count, plan.data_length - 1)));
        x.vpand(x86::xmm0, x86::xmm0, x.constant(in_lanes(0, lane_count, zone_bits)));
        x.vpcmpeqb(x86::xmm0, x86::xmm0, x.constant(in_lanes(0, lane_count, 040)));
        x.vpand(x86::xmm0, x86::xmm0, x.constant(layout.constants_if_minus));
        x.vpor(x86::xmm3, x86::xmm3, x86::xmm0);
    }
    if (plan.rescan_length > 0) suppress_leading(x, x86::xmm3, x86::xmm1, layout.suppressible);
    x.store_field(operands->b, length, x86::xmm3);
    conclude(x, step, *operands, unread, plan.rescan_length > 0 ? plan.rescan_length + 1 : 0,
             Cycles(plan.a_cycles + length + plan.rescan_length));
    return true;
}

}  // namespace ispra::simulator::fast
