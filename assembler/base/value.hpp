#pragma once

#include <optional>

#include "common/ibm1410/address.hpp"

namespace ispra::assembler {

/// What a symbol or an operand stands for.
struct Value {
    Address address;
    Index index = Index::none;
    std::optional<AddressField> device;  ///< if set, the rest means nothing

    /// As a 1401 instruction holds it.
    AddressField characters() const { return device ? *device : encode_address(address.wrapped(), index); }

    /// As a 1410 instruction holds an address.
    ibm1410::AddressField five_characters() const {
        return ibm1410::address_field(ibm1410::five_digits(address), static_cast<int>(index));
    }
};

}  // namespace ispra::assembler
