#pragma once

// What the cetis model demands of the fields of an operation. The fast engine asks at every multiply, so an
// objection is plain data and nothing is thrown.

#include <optional>
#include <string_view>

#include "common/machine/operations.hpp"
#include "simulator/processor/storage.hpp"

namespace ispra::simulator {

inline constexpr std::string_view bad_character_message = "BAD CHARACTER IN ADDRESS";

struct Objection {
    std::string_view message;  ///< the 7090's own
    std::string_view detail;
};

/// The three positions that end at `units`; empty unless they are an address.
std::optional<TaggedAddress> stored_address(const Storage& storage, Address units);

std::optional<Objection> objection_to_fields(const Storage& storage, Op op, int length, Address a, Address b);

}  // namespace ispra::simulator
