#pragma once

// The library says what would help. The front end says how to get it, with its own options or buttons.

#include <optional>
#include <stdexcept>
#include <string>

#include "assembler/diagnostics/diagnostic.hpp"
#include "simulator/devices/device.hpp"

namespace ispra::simulator {

/// A change to a run's description that would get it past some trouble.
struct Advice {
    enum class Remedy : std::uint8_t {
        use_model_1401,     ///< which is free of `limit`
        install_feature,    ///< the one that was taken out
        enlarge_storage,    ///< to `number` positions, if that is known
        fit_carriage_tape,  ///< one that has a hole in the channel
        mount,              ///< something on `unit`
        allow_writing,      ///< on `unit`
        mount_next_reel,    ///< on `unit`, which the program has unloaded
        name_tape,          ///< `unit`, on the control card
        end_punch_feed,     ///< with a card that the program knows for the last
        keep_punched_cards,
        ask_at_halts,    ///< H on the control card
        compile_and_go,  ///< U on the control card
        run_as_job_or_source,
        put_deck_in_job,
        choose_unit,             ///< for `file`, of the same kind as `unit`
        convert_tape_to_deck,    ///< if its records are cards
        read_source_as_cards,    ///< `file`
        punch_channel,           ///< `number`, in the carriage tape
        print_as_typed,          ///< with the glyphs of the H chain
        press_start,             ///< at `number` halts
        press_start_in_job,      ///< the same, which takes H on the control card
        read_before_final_halt,  ///< since START leads only to the same halt
        restore_memory,          ///< from `file`, with an address to start at
        restore_memory_in_job,   ///< with = on the control card
        choose_start,            ///< at which an instruction begins
        read_source_as_data,     ///< `file`, for the program that is loaded from tape
        use_other_machine,       ///< the 1410 for the 1401, or the reverse
        press_inquiry,           ///< the 1410's INQUIRY REQUEST key
    };

    /// What a fixed model will not do.
    enum class Limit : std::uint8_t { rule, feature, address, storage_size, ctl_card, carriage_tape };

    Remedy remedy;
    Unit unit = {};
    Limit limit = Limit::rule;
    std::int64_t number = 0;
    std::string file = {};
};

/// Something that the user should know about a run.
struct Remark {
    assembler::Severity severity = assembler::Severity::warning;
    Place place;  ///< it has no file if the remark is about the run as a whole
    std::string message;
    std::optional<Advice> advice;
    bool is_routine = false;  ///< a user who has asked for quiet can do without it
};

/// The description asks for something that cannot be.
class RunRefused : public std::runtime_error {
public:
    explicit RunRefused(const std::string& cause, std::optional<Advice> advice = std::nullopt)
        : std::runtime_error(cause), advice_(std::move(advice)) {}

    const std::optional<Advice>& advice() const { return advice_; }

private:
    std::optional<Advice> advice_;
};

/// A source has errors, of which this gives the first. The description's listeners have heard them all.
class SourceErrors : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace ispra::simulator
