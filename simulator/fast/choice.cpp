#include "simulator/fast/choice.hpp"

#include "simulator/fast/handler.hpp"
#include "simulator/fast/kernels/add.hpp"
#include "simulator/fast/kernels/addresses.hpp"
#include "simulator/fast/kernels/editing.hpp"
#include "simulator/fast/kernels/logic.hpp"
#include "simulator/fast/kernels/moves.hpp"
#include "simulator/fast/kernels/multiply_divide.hpp"

namespace ispra::simulator::fast {
namespace {

template <typename Kernel, int length, Addressing addressing>
Handler handler_if_suited(const Decoded& decoded) {
    const bool suits = Fetch<Kernel::op, length, addressing>::template suits<Kernel, true>(decoded.now);
    return suits ? handle<Kernel, length, addressing> : nullptr;
}

template <typename Kernel, int length>
Handler handler_of_length(const Decoded& decoded) {
    using enum Addressing;
    if constexpr (length >= 7) {
        if (decoded.addressing == indexed_b) return handler_if_suited<Kernel, length, indexed_b>(decoded);
        if (decoded.addressing == indexed_both)
            return handler_if_suited<Kernel, length, indexed_both>(decoded);
    }
    if constexpr (length >= 4) {
        if (decoded.addressing == indexed_a) return handler_if_suited<Kernel, length, indexed_a>(decoded);
        if (decoded.addressing == live) return handler_if_suited<Kernel, length, live>(decoded);
    }
    return handler_if_suited<Kernel, length, fixed>(decoded);
}

/// The kernel's handler, if the instruction has one of these lengths.
template <typename Kernel, int... lengths>
Handler handler_for(const Decoded& decoded) {
    Handler found = nullptr;
    ((found = decoded.length == lengths ? handler_of_length<Kernel, lengths>(decoded) : found), ...);
    return found;
}

template <typename Kernel>
Handler two_address(const Decoded& decoded) {
    const Handler handler = handler_for<Kernel, 1, 4, 7>(decoded);
    if constexpr (HasOtherwise<Kernel>) {
        if (handler == nullptr) return two_address<typename Kernel::Otherwise>(decoded);
    }
    return handler;
}

/// The handler for two addresses and fields of this length, if there is one.
template <template <int> typename Kernel>
Handler sized(const Decoded& decoded, int field_length) {
    static constexpr auto choosers = []<int... index>(std::integer_sequence<int, index...>) {
        return std::array{&handler_of_length<Kernel<index + 1>, 7>...};
    }
    (std::make_integer_sequence<int, longest_word>());
    const bool has_size = decoded.steady && decoded.length == 7 && field_length <= longest_word;
    return has_size ? choosers[field_length - 1](decoded) : nullptr;
}

Handler either(Handler first, Handler second) { return first != nullptr ? first : second; }

/// More than 16 if the field is long, or outside storage.
int short_length(const Execution& now, Address units) {
    return now.cpu.storage.holds(units) ? length_in(lanes_at(now.at(units))) : lane_count + 1;
}

/// Only indicators that can be tested without waiting for a device, and that the model is sure to know.
Handler branch_on_indicator(const Decoded& decoded) {
    const Processor& cpu = decoded.now.cpu;
    const Character d = decoded.now.a_register.character();
    if (d == '/'_bcd) return handler_for<BranchIf<compared<Comparison::low, Comparison::high>>, 5>(decoded);
    if (cpu.has(Feature::high_low_equal)) {
        if (d == 'S'_bcd) return handler_for<BranchIf<compared<Comparison::equal>>, 5>(decoded);
        if (d == 'T'_bcd) return handler_for<BranchIf<compared<Comparison::low>>, 5>(decoded);
        if (d == 'U'_bcd) return handler_for<BranchIf<compared<Comparison::high>>, 5>(decoded);
    }
    return can_test_at_once(cpu, d) && !cpu.model().rules ? handler_for<BranchIf<test_indicator>, 5>(decoded)
                                                          : nullptr;
}

Handler branch_handler(const Decoded& decoded) {
    if (decoded.length == 4) return handler_for<BranchIf<always>, 4>(decoded);
    if (decoded.length == 5) return branch_on_indicator(decoded);
    return handler_for<BranchOnPosition<Op::branch>, 1, 7, 8>(decoded);
}

}  // namespace

Handler choose_handler(const Decoded& decoded) {
    const Execution& now = decoded.now;
    const int a_length = short_length(now, now.a);
    const int b_length = short_length(now, now.b);
    switch (now.op) {
    case Op::add:
        return either(a_length == 1 ? sized<Count>(decoded, b_length) : nullptr,
                      two_address<ShortAdd>(decoded));
    case Op::subtract: return two_address<ShortAdd>(decoded);
    case Op::zero_and_add:
    case Op::zero_and_subtract: return two_address<ShortZeroAndAdd>(decoded);
    case Op::multiply: return two_address<ShortMultiply>(decoded);
    case Op::divide: return two_address<ShortDivide>(decoded);
    case Op::modify_address: return two_address<ModifyAddress>(decoded);
    case Op::store_a_address: return handler_for<StoreAddress<Op::store_a_address>, 4>(decoded);
    case Op::store_b_address: return two_address<StoreAddress<Op::store_b_address>>(decoded);
    case Op::move:
        return either(sized<Move>(decoded, std::min(a_length, b_length)), two_address<ShortMove>(decoded));
    case Op::load: return either(sized<Load>(decoded, a_length), two_address<ShortLoad>(decoded));
    case Op::move_numeric: return two_address<MoveBits<Op::move_numeric>>(decoded);
    case Op::move_zone: return two_address<MoveBits<Op::move_zone>>(decoded);
    case Op::move_record: return two_address<MoveRecord>(decoded);
    case Op::move_suppress_zeros: return two_address<ShortSuppress>(decoded);
    case Op::edit: return two_address<ShortEdit>(decoded);
    case Op::compare:
        return either(sized<Compare>(decoded, std::min(a_length, b_length)),
                      two_address<ShortCompare>(decoded));
    case Op::clear_storage:
        return decoded.length == 7 ? handler_for<ClearStorage<true>, 7>(decoded)
                                   : handler_for<ClearStorage<false>, 1, 4>(decoded);
    case Op::set_word_mark: return two_address<Mark<Op::set_word_mark>>(decoded);
    case Op::clear_word_mark: return two_address<Mark<Op::clear_word_mark>>(decoded);
    case Op::branch: return branch_handler(decoded);
    case Op::branch_word_mark_zone:
        return handler_for<BranchOnPosition<Op::branch_word_mark_zone>, 1, 8>(decoded);
    case Op::branch_bit_equal: return handler_for<BranchOnPosition<Op::branch_bit_equal>, 1, 8>(decoded);
    case Op::no_operation:
        return decoded.length >= 7 ? handler_for<NoOperation<true>, 7, 8>(decoded)
                                   : handler_for<NoOperation<false>, 1, 4, 5>(decoded);
    default: return nullptr;
    }
}

}  // namespace ispra::simulator::fast
