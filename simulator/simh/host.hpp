#pragma once

#include <iosfwd>
#include <memory>

#include "common/media/medium.hpp"
#include "simulator/devices/device.hpp"
#include "simulator/devices/hopper.hpp"
#include "simulator/processor/stop.hpp"
#include "simulator/simh/commands.hpp"

namespace ispra::simulator::simh {

/// What a command file needs before the machine exists. A failure throws InputError.
class Folder {
public:
    Folder() = default;
    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;
    virtual ~Folder() = default;

    virtual std::shared_ptr<std::istream> open_text(const std::string& path) = 0;
    virtual bool exists(const std::string& path) = 0;

    /// The same text for every name of one file. Empty for a device, which any number of units may share.
    virtual std::string identity(const std::string& path) = 0;

    virtual void notify(const Notice& notice) = 0;
};

/// The files and the user of a command file that is being carried out. A failure throws InputError.
class Host {
public:
    struct Reel {
        std::shared_ptr<Medium> medium;
        Protection protection;
    };

    Host() = default;
    Host(const Host&) = delete;
    Host& operator=(const Host&) = delete;
    virtual ~Host() = default;

    /// The file may be one that is still being written. `-` is standard input.
    virtual std::unique_ptr<Hopper> open_deck(const std::string& path, Charset charset) = 0;

    /// The stream lasts until `close_output` completes the file.
    virtual std::ostream& open_output(const Attach& attach) = 0;
    virtual void close_output(UnitName unit) = 0;

    /// A file that cannot be written comes back read-only, whatever was asked.
    virtual Reel open_tape(const Attach& attach, Protection protection) = 0;
    virtual void mount_pack(const Attach& attach, Protection protection) = 0;

    /// What `echo` and `examine` show, in whole lines.
    virtual void show(std::string_view lines) = 0;

    virtual void stopped(const Stop& stop) = 0;
    virtual void reached_breakpoint(Address address) = 0;
};

}  // namespace ispra::simulator::simh
