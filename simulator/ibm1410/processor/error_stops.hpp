#pragma once

#include <string_view>

#include "simulator/ibm1410/processor/access_log.hpp"
#include "simulator/ibm1410/processor/storage.hpp"

/// The processor's error stops, each with its particulars.
namespace ispra::ibm1410 {

enum class Heading : std::int8_t { left = -1, right = 1 };

[[noreturn]] void stop_beyond_storage(const Storage& storage, Phase phase, Address address);

/// `first` is where the scan began.
[[noreturn]] void stop_off_the_end(const Storage& storage, Phase phase, Address first, Heading direction);

/// For an address at which no instruction can be decoded. It finds out why.
[[noreturn]] void stop_at_bad_instruction(const Storage& storage, Address address);

/// `choices` says what the operation does take.
[[noreturn]] void stop_at_bad_d_character(Character d, std::string_view choices);

}  // namespace ispra::ibm1410
