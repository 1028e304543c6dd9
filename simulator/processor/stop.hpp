#pragma once

#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "common/machine/address.hpp"

namespace ispra::simulator {

enum class Cause : std::uint8_t {
    halt,

    no_word_mark,       ///< on what should be an op code
    invalid_op,         ///< the character is no op code
    invalid_length,     ///< the instruction ends in the middle of an address
    invalid_d,          ///< the operation has no such d-character
    missing_feature,    ///< the operation needs a feature that is not installed
    invalid_address,    ///< the characters in an address register are no address
    beyond_storage,     ///< the address is one that this machine lacks
    wrap_around,        ///< a field or an instruction ran off an end of storage
    parity_check,       ///< see Stop::light
    no_such_device,     ///< the device address, or what was asked of the device
    empty_record,       ///< a tape record would have no characters
    write_protected,    ///< the tape or pack was mounted read-only
    reader_check,       ///< a card that is not valid BCD, with the I/O check stop switch on
    unpunched_channel,  ///< a skip that would never end
    unsupported,        ///< no source says what the real machine does
    model_rule,         ///< the real machine would go on, but this model does not

    hopper_empty,
    not_ready,  ///< a unit with nothing mounted, or a console with no more to type

    instruction_limit,
    interrupted,

    // Later causes come last, so that the others keep their numbers.
    interlock,  ///< a 1410's channel was used again before its status was tested
};

/// The kinds of stop, in the order of their causes.
enum class Outcome : std::uint8_t { halted, error, waiting, cut_short };

constexpr Outcome outcome(Cause cause) {
    if (cause == Cause::halt) return Outcome::halted;
    if (cause < Cause::hopper_empty || cause == Cause::interlock) return Outcome::error;
    return cause < Cause::instruction_limit ? Outcome::waiting : Outcome::cut_short;
}

/// The name in reports, such as "no-word-mark".
std::string_view name(Cause cause);

/// The units that check themselves, from figure 2 of the Data Flow manual. Each has a light on the console.
enum class Light : std::uint8_t { a_register, b_register, logic, storage, op_register, storage_address };

/// As lettered on the console.
std::string_view name(Light light);

/// Why the machine is not running.
struct Stop {
    Cause cause = Cause::halt;
    std::string detail = {};  ///< the particulars, as a phrase
    std::optional<Light> light = std::nullopt;
    Address instruction = {};  ///< where the instruction begins; the processor fills this in
    std::string rule = {};     ///< for a stop that a model's rules call for: the model's own message

    bool operator==(const Stop&) const = default;
};

/// Carries a stop from the middle of an operation out to Processor::step.
class Stopped : public std::exception {
public:
    explicit Stopped(Stop stop) : stop_(std::move(stop)) {}

    const Stop& stop() const { return stop_; }
    const char* what() const noexcept override { return stop_.detail.c_str(); }

private:
    Stop stop_;
};

[[noreturn]] void stop_machine(Cause cause, std::string detail, std::optional<Light> light = std::nullopt);

}  // namespace ispra::simulator
