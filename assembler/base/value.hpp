#pragma once

#include <optional>

#include "common/machine/address.hpp"

namespace ispra::assembler {

/// What a symbol or an operand stands for.
struct Value {
    Address address;
    Index index = Index::none;
    std::optional<AddressField> device;  ///< if set, the rest means nothing

    AddressField characters() const { return device ? *device : encode_address(address.wrapped(), index); }
};

}  // namespace ispra::assembler
