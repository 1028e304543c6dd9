#pragma once

#include <map>
#include <vector>

#include "assembler/assemble.hpp"
#include "simulator/cetis/cetis.hpp"
#include "simulator/checker/finding.hpp"
#include "simulator/run/advice.hpp"
#include "simulator/run/input.hpp"

namespace ispra::simulator {

class AnyRun;
class Run;

/// One of the files whose cards go into the reader's hopper.
struct HopperFile {
    /// The run recognises an unknown file, and puts it where it belongs: a tape goes on a tape unit, and a
    /// job that comes first is run as one. manual/simulator.md has the rules.
    enum class Kind : std::uint8_t { deck, source, unknown };

    Kind kind;
    Input text;
    assembler::MacroFinder find_macro = {};  ///< for a source
    /// The same bytes as a read-only medium, for a tape or a pack. Without it they are copied.
    std::function<std::shared_ptr<Medium>()> open_image = {};

    static HopperFile deck(std::string name, std::string cards) {
        return {Kind::deck, {std::move(name), std::move(cards)}};
    }
    static HopperFile source(std::string name, std::string lines) {
        return {Kind::source, {std::move(name), std::move(lines)}};
    }
    static HopperFile unknown(std::string name, std::string bytes) {
        return {Kind::unknown, {std::move(name), std::move(bytes)}};
    }
};

/// A reel on a tape unit, a pack on a 1311, or the disks of the 1405.
struct Mount {
    Unit unit;
    /// Null for a blank one that is not kept. An empty tape takes its container from the end of its name.
    std::shared_ptr<Medium> medium;
    Protection protection = Protection::read_only;
    /// Gives the medium again for a new run. With this, a run need not hold on to one that it has unloaded.
    std::function<std::shared_ptr<Medium>()> reopen = {};

    static Mount tape(int unit, std::shared_ptr<Medium> reel, Protection protection) {
        return {{Unit::Kind::tape, unit}, std::move(reel), protection};
    }
};

/// Where cards are written.
struct CardOutput {
    std::ostream* stream = nullptr;
    bool as_images = false;  ///< in the .cbn form, and not as lines of text
};

/// Everything that decides a run of either machine, each of which refuses what only the other has. The
/// streams that it points to must outlast the run; where one is null, nothing is written.
struct RunDescription {
    enum class ModelName : std::uint8_t { ibm_1401, cetis };
    enum class LoadKey : std::uint8_t { cards, tape };

    struct Computer {
        std::optional<ModelName> model;    ///< empty: cetis for a job, and otherwise the 1401
        std::optional<int> storage_size;   ///< empty: as large as the model can be
        std::map<Feature, bool> features;  ///< those put in (true) or taken out (false)
        std::uint32_t seed = CetisOptions().seed;
        Engine engine = Engine::fast;
        std::optional<Chain> chain;  ///< empty: all 64 characters, in the output encoding
        std::optional<Input> carriage_tape;
        std::map<int, int> reel_feet;  ///< by tape unit; the other reels have no end
    };

    /// A Euratom job. Its control card takes the place of `switches`. LoadKey::tape adds T and 1 to it.
    struct Job {
        std::optional<Input> file;  ///< a control card, and then cards that go before the hopper's
        std::string control_card;   ///< if there is no file
        std::string control_card_name = "control card";
        bool is_doubtful = false;  ///< the file was taken for a job only because it starts with an empty line
    };

    // A place is a decimal address or a label, as the debugger reads them.

    /// Storage is filled from memory cards before anything is loaded.
    struct Restore {
        Input cards;
        std::string start =
            {};  ///< a place; if empty, a transfer card decides, or else the load key is pressed
        std::optional<Address> otherwise_start = std::nullopt;  ///< in place of pressing the key
    };

    /// Text that goes into storage once the program has been loaded. It starts at an address or an
    /// instruction, and ends at the label of a data field. A word separator sets a word mark; none is
    /// cleared.
    struct Deposit {
        std::string place;
        std::string text;
    };

    struct Outputs {
        std::ostream* printer = nullptr;  ///< a job's whole listing goes here
        /// A punched card whose pocket has no stream goes with those of the normal punch pocket.
        std::map<Stacker, CardOutput> pockets;
        CardOutput memory_cards;       ///< all of storage, however the run ends
        std::ostream* dump = nullptr;  ///< not for a job, whose listing ends with one
        std::ostream* report = nullptr;
        // Either trace slows the machine to the speed of Engine::cycle.
        std::ostream* trace = nullptr;
        std::ostream* cycle_trace = nullptr;
        std::ostream* profile = nullptr;
        Charset charset = Charset::pierce_a;
    };

    /// How the run speaks to its user. Any may be left empty.
    struct Listeners {
        std::function<void(const std::vector<assembler::Diagnostic>&)> diagnostics;  ///< of each program
        std::function<void(const Remark&)> remark;
        std::function<void(const Run&, const Stop&)> halt_passed;  ///< not in a job
        // A job with H shows a message at each halt. If `starts` is empty, it then asks whether to go on.
        std::function<void(std::string_view)> operator_message;
        std::function<bool()> wants_start;
        /// As `halt_passed`, which only a 1401 calls, but for either machine.
        std::function<void(const AnyRun&, const Stop&)> start_pressed;
        std::function<void(const assembler::Assembly&)> assembled;  ///< each program, even with errors
        /// The cards for the reader on channel 1, before any is read. Those that it takes are not read.
        std::function<void(Hopper&)> hopper_filled;
    };

    /// The run looks for the mistakes of manual/checking.md, at the speed of Engine::cycle. That cannot be
    /// done under the debugger, or with a trace of cycles.
    struct Checking {
        Checks turned_off;
    };

    /// What is on the 1410's second channel, apart from `mounts`. The rest of the description is of the
    /// first.
    struct SecondChannel {
        std::vector<Input> decks;
        std::optional<Input> carriage_tape;
        std::optional<Input> paper_tape;
        std::map<int, int> reel_feet;
        std::ostream* printer = nullptr;
        std::map<Stacker, CardOutput> pockets;
    };

    Computer computer;
    Switches switches;
    LoadKey load_key = LoadKey::cards;
    std::optional<Job> job;

    std::vector<HopperFile> hopper;
    std::optional<SymbolMap> symbols;      ///< for a deck, so that messages can name its labels and lines
    std::optional<Charset> input_charset;  ///< empty: told from each file
    std::vector<Mount> mounts;
    std::optional<Input> paper_tape;
    std::optional<Input> punch_feed;

    /// Gives a blank medium with this name. Without it they are kept in memory.
    std::function<std::shared_ptr<Medium>(std::string name)> scratch_medium;

    std::optional<Restore> restore;
    std::vector<Deposit> deposits;

    /// Until the machine halts twice at one place, with nothing read, written or changed between.
    static constexpr std::int64_t every_halt = Machine::no_limit;
    std::optional<std::int64_t> starts;  ///< at how many halts to press START
    std::int64_t instruction_limit = Machine::no_limit;

    Outputs outputs;
    Listeners listeners;
    std::optional<Checking> checking;

    // For the 1410 alone.
    SecondChannel second_channel;
    std::optional<Unit>
        priority_switch;  ///< the reader, punch, printer or 1011 that may interrupt the program
};

}  // namespace ispra::simulator
