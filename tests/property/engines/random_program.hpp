#pragma once

#include <random>
#include <string>
#include <utility>
#include <vector>

#include "simulator/processor/storage.hpp"

namespace ispra::simulator {

class Dice {
public:
    explicit Dice(std::uint64_t seed) : engine_(seed) {}

    int from(int least, int most) { return least + static_cast<int>(engine_() % (most - least + 1)); }
    bool one_in(int times) { return from(1, times) == 1; }

    template <typename Range>
    auto pick(const Range& range) {
        return range[from(0, static_cast<int>(std::size(range)) - 1)];
    }

private:
    std::mt19937_64 engine_;
};

/// A loop of random instructions that work on random fields, and on one another. The fields lie at both ends
/// of storage as well as in the middle, and hold bad digits as well as good.
class RandomProgram {
public:
    RandomProgram(Dice& dice, int storage_size);

    const Storage& storage() const { return storage_; }
    Address any_instruction() { return dice_.pick(instructions_); }

private:
    void lay_fields(Address first, Address end);
    std::string field_text(int length);
    void lay_long_numbers(Address first);
    void lay_division(Address first);
    void write_instruction(Address at, char op, int length);
    Address operand(Address other);
    void put(Address first, std::span<const Character> characters, bool word_mark);

    Dice& dice_;
    Storage storage_;
    std::vector<Address> fields_;  // units positions
    std::vector<Address> instructions_;
    std::vector<std::pair<Address, Address>> divisions_;
};

}  // namespace ispra::simulator
