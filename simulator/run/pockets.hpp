#pragma once

#include <iosfwd>
#include <map>

#include "simulator/devices/devices.hpp"

namespace ispra::simulator {

/// Writes the cards that drop into the 1402's pockets to their streams.
class Pockets {
public:
    Pockets(Devices& devices, std::map<Stacker, std::ostream*> streams);
    Pockets(const Pockets&) = delete;
    Pockets& operator=(const Pockets&) = delete;

    /// Into the normal punch pocket.
    void punch(std::string_view card);

    /// Punched cards that had nowhere to go.
    std::int64_t cards_not_kept() const { return cards_not_kept_; }

private:
    bool stack(Stacker stacker, std::string_view card);

    std::map<Stacker, std::ostream*> streams_;
    std::int64_t cards_not_kept_ = 0;
};

}  // namespace ispra::simulator
