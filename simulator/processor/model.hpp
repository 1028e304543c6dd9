#pragma once

#include <memory>
#include <string>

#include "common/machine/address.hpp"
#include "common/machine/operations.hpp"

namespace ispra::simulator {

class Processor;
class Storage;

/// Checks that some model makes and the real machine does not.
class Rules {
public:
    Rules() = default;
    Rules(const Rules&) = delete;
    Rules& operator=(const Rules&) = delete;
    virtual ~Rules() = default;

    /// Called when an instruction has been read and is about to be carried out. Throws Stopped to refuse it.
    virtual void inspect(const Processor& cpu) const = 0;

    /// Whether `inspect` may refuse an instruction of this operation that it has passed before, although
    /// every address is still all digits and within storage. If not, the fast engine asks only once.
    virtual bool concern(Op op) const = 0;

    // The fast engine needs one of these two answers before it takes such an instruction.

    /// Whether the operation always passes if no numeric part in its fields is above 10.
    virtual bool pass_digits(Op /*op*/) const { return false; }

    /// Whether the fields that end at `a` and `b` would pass, for an instruction of this length.
    virtual bool pass_fields(const Storage& /*storage*/, Op /*op*/, int /*length*/, Address /*a*/,
                             Address /*b*/) const {
        return false;
    }
};

/// Which 1401 this is.
struct Model {
    int storage_size = address_space;
    Features features;
    /// No instruction or field may reach below this, though CLEAR STORAGE may.
    Address lowest_address{0};
    std::shared_ptr<const Rules> rules;
    /// What messages call it.
    std::string name = "1401";
    /// Its size and features are part of what it is, so advice names another model and not a setting.
    bool is_fixed = false;
    /// Storage holds noise at first, so a deck has to clear all of it, whatever its CTL card says.
    bool starts_with_noise = false;
};

}  // namespace ispra::simulator
