#pragma once

// What a SimH command file says, once it has been read and found good.

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "common/characters/cell.hpp"
#include "common/machine/address.hpp"
#include "common/machine/features.hpp"
#include "common/media/tape_format.hpp"
#include "common/text/errors.hpp"

namespace ispra::simulator::simh {

enum class Device : std::uint8_t { cpu, inq, cdr, cdp, stkr, lpt, mt, dp };

/// A unit as SimH names it: `cdr`, `stkr4`, `mt1`.
struct UnitName {
    Device device = Device::cpu;
    int number = 0;

    bool writes_text() const {
        return device == Device::cdp || device == Device::stkr || device == Device::lpt;
    }
    bool takes_medium() const { return device == Device::mt || device == Device::dp; }
    std::string text() const;

    bool operator==(const UnitName&) const = default;
    bool operator<(const UnitName& other) const {
        return device != other.device ? device < other.device : number < other.number;
    }
};

/// What becomes of a file that exists already.
enum class OldFile : std::uint8_t { used, read_only, emptied, appended_to };

struct Attach {
    UnitName unit;
    std::string path;
    OldFile old_file = OldFile::used;
    bool must_exist = false;
};

struct Detach {
    std::optional<UnitName> unit;  ///< empty for all of them
};

struct SetFeature {
    Feature feature;
    bool installed;
};

struct SetStorageSize {
    int positions;
};

/// A setting of a unit that is either on or off.
struct SetFlag {
    enum class Flag : std::uint8_t { old_conversions, fortran, chain_of_48, locked, standard_input };

    UnitName unit;
    Flag flag;
    bool on;
};

struct SetTapeFormat {
    UnitName unit;
    TapeContainer container;
};

struct SetTapeCapacity {
    UnitName unit;
    int megabytes;  ///< 0 for a reel without an end
};

struct LoadCarriageTape {
    std::string path;
};

/// Puts the reader's deck back in the hopper from its first card.
struct RestartDeck {};

/// In the order in which SimH lists them.
enum class Register : std::uint8_t {
    is,
    as,
    bs,
    aserr,
    bserr,
    d,
    ssa,
    ssb,
    ssc,
    ssd,
    sse,
    ssf,
    ssg,
    equ,
    uneq,
    high,
    low,
    ovf,
    iochk,
    prchk,
    hbpend,
    wru,
};

struct Range {
    Address first;
    std::optional<Address> last;  ///< empty for the top of storage
};

struct DepositStorage {
    Range range;
    Cells cells;  ///< repeated until the range is full
};

struct DepositRegister {
    Register name;
    int value;
};

struct ExamineStorage {
    enum class Form : std::uint8_t { number, character, field, rows, instruction };

    Range range;
    Form form;
    int radix;
};

struct ExamineRegister {
    Register name;
    int radix;
};

struct Reset {
    std::optional<Device> device;  ///< empty for all of them
};

struct Boot {
    UnitName unit;
    bool rewinds = true;
};

struct Go {
    std::optional<Address> address;
};

struct Command;
using Commands = std::vector<Command>;

struct Break {
    std::optional<Range> range;  ///< empty for wherever IS points
    std::int64_t count = 0;      ///< the arrival at which it first stops the machine
    Commands actions;
};

struct NoBreak {
    std::optional<Range> range;
};

struct Echo {
    std::string text;
};

struct Quit {};

struct Command {
    Place place;
    std::variant<Attach, Detach, SetFeature, SetStorageSize, SetFlag, SetTapeFormat, SetTapeCapacity,
                 LoadCarriageTape, RestartDeck, DepositStorage, DepositRegister, ExamineStorage,
                 ExamineRegister, Reset, Boot, Go, Break, NoBreak, Echo, Quit>
        what;

    bool starts_machine() const {
        return std::holds_alternative<Boot>(what) || std::holds_alternative<Go>(what);
    }
};

/// A command file, with the commands of each `do` in the place of that `do`.
struct Script {
    Commands commands;
    std::vector<std::string> files;  ///< the command files that it came from
    bool unlocks_tapes = false;      ///< some command is `set mtN writeenabled`
};

}  // namespace ispra::simulator::simh
