#pragma once

#include <memory>
#include <string>

#include "common/program/descriptor.hpp"

namespace ispra::program {

/// Keeps other programs from using a file while this one writes it, and from writing it while this one reads
/// it. The locks are flock(2)'s, so they go with the process however it ends.
class FileLock {
public:
    FileLock() = default;

    /// Throws InputError, naming `name`, if another program is in the way. A program's own locks never clash,
    /// since it may mount a file again before it has let go of it. What cannot be locked, such as a device,
    /// is not.
    FileLock(const Descriptor& file, bool for_writing, const std::string& name);

private:
    struct Hold;

    std::shared_ptr<Hold> hold_;
};

}  // namespace ispra::program
