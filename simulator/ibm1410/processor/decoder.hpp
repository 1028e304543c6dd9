#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "common/ibm1410/instruction.hpp"
#include "simulator/ibm1410/processor/error_stops.hpp"

namespace ispra::ibm1410 {

/// An instruction, and what fetching it does to the registers.
struct Decoded {
    Instruction instruction;
    bool loads_a : 1 = false;
    bool loads_b : 1 = false;
    bool copies_a_to_b : 1 = false;
    bool loads_d : 1 = false;
    bool is_interruptible : 1 = false;
};

/// Decodes instructions, and remembers them. Each is compared with storage whenever it is used again, so
/// nobody need say when storage changes, and the memory is no part of the machine's state.
class Decoder {
public:
    /// Stops the machine if there is no good instruction at `address`. The result lasts until the next call.
    const Decoded& read(const Storage& storage, Address address) {
        if (!storage.holds(address)) stop_at_bad_instruction(storage, address);
        Entry& entry = entries_[static_cast<unsigned>(address.value()) % entries_.size()];
        const Window now = window_at(storage.at(address));
        const auto changes =
            ((now[0] & entry.mask[0]) ^ entry.text[0]) | ((now[1] & entry.mask[1]) ^ entry.text[1]);
        if (changes != 0) [[unlikely]]
            fill(entry, storage, address);
        return entry.decoded;
    }

private:
    /// Sixteen cells: enough for any instruction but a long no-operation, and for the word mark that ends it.
    using Window = std::array<std::uint64_t, 2>;
    static_assert(sizeof(Window) <= Storage::margin);

    /// As it is made, it matches nothing.
    struct alignas(64) Entry {
        Window mask{};  ///< the bits that matter
        Window text{1, 1};
        Decoded decoded;
    };

    static Window window_at(const Cell* first) {
        Window window;
        std::memcpy(window.data(), first, sizeof window);
        return window;
    }

    static void fill(Entry& entry, const Storage& storage, Address address);

    std::array<Entry, 4096> entries_;
};

}  // namespace ispra::ibm1410
