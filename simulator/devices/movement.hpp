#pragma once

#include <cstdint>
#include <functional>

namespace ispra::simulator {

/// What a tape unit or a disk has just done, for a front end that shows them at work.
struct Movement {
    enum class Kind : std::uint8_t { read, write, write_mark, backspace, rewind, unload, seek };

    Kind kind;
    std::int64_t
        head;  ///< the records and marks that a tape has passed, or the sector that a disk has reached
};

struct MovementWatcher {
    std::function<void(Movement)> hear;

    void tell(Movement::Kind kind, std::int64_t head) const {
        if (hear) hear({kind, head});
    }
};

}  // namespace ispra::simulator
