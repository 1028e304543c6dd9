#pragma once

#include <unordered_map>

#include "simulator/checker/scene.hpp"

namespace ispra::simulator::checking {

/// Finds fields that are longer or shorter than they were meant to be.
class FieldChecks {
public:
    /// Returns whether an operand took in more than its field.
    bool inspect(const Scene& scene);

    /// How an operand of one instruction went before.
    struct Habit {
        std::int64_t time = 0;
        Address units;
        Address high;
        bool ended_at_mark = false;
        Address furthest;          ///< the lowest position that it has reached from `units`
        int stride = 0;            ///< from the `units` before
        bool is_in_table = false;  ///< that stride was from one entry of a table to another
        int steps_beyond = 0;      ///< the table's end
    };

private:
    bool inspect_operand(const Scene& scene, const Scan& scan);

    std::unordered_map<int, Habit> habits_;
    std::set<Address> joints_;  ///< where a product has been seen to take in the field before it
};

// Each of these returns whether it found something.

/// The operand went past the word mark that used to end it, or past the start that was declared for it.
bool check_overrun(const Scene& scene, const Scan& scan, const FieldChecks::Habit& habit,
                   const std::set<Address>& joints);

/// The B field of a multiply or a divide, which pass over word marks.
bool check_product(const Scene& scene, std::set<Address>& joints);
bool check_quotient(const Scene& scene);

/// A computed address has gone through a table and out at its end.
bool check_stepping(const Scene& scene, const Scan& scan, FieldChecks::Habit& habit);

void check_stray_mark(const Scene& scene, const Scan& scan, const FieldChecks::Habit& habit);

}  // namespace ispra::simulator::checking
