#pragma once

#include <optional>

#include "simulator/fast/blocks/block_cache.hpp"
#include "simulator/fast/blocks/reading.hpp"

namespace ispra::simulator::fast {

/// Makes a block of the instructions that the machine runs next. It sees each one just before it runs, so it
/// knows how long the fields are and which way the branches go.
class Translator {
public:
    Translator(Processor& cpu, BlockCache& cache);

    /// Adds the instruction that is about to run, or returns false if the block must end before it. `general`
    /// is its general handler, which is used if no quick step fits or if its fields are `irregular`.
    bool add(const Fetched& fetched, Handler general, bool irregular);

    /// Takes the path to where that instruction has led. Returns false if the block cannot go on there.
    bool follow(Address next);

    int length() const { return static_cast<int>(block_.sites.size()); }
    bool is_spoilt() const { return block_.is_dropped; }

    /// For when the instruction that was added last did not complete.
    void spoil() { block_.is_dropped = true; }

    void finish();

private:
    /// Which parts of an instruction are read from storage each time it runs.
    struct LiveParts {
        bool a = false;
        bool b = false;
        bool d = false;
    };

    LiveParts live_parts(const Instruction& instruction) const;
    bool is_live_address(Address first) const;
    bool guard(const Instruction& instruction, LiveParts live);
    Reading read(const Fetched& fetched, LiveParts live);
    Loaded read_address(Address first, bool is_live, Address now);
    Loaded left_in(const Address& address_register, std::optional<Address> constant) const;

    bool suits(const QuickPlan& plan) const;
    void add_quick(QuickPlan plan, const Reading& reading, Site& site);
    void add_general(Handler handler, const Reading& reading, Site& site);
    void keep_numbers(const QuickPlan& plan);

    Exit exit_to(Address target, const Constants& constants) const;
    void append(Step step);
    void drop_unseen_registers(const Reading& reading);
    void count(Site& site, Cycles time);

    Processor& cpu_;
    BlockCache& cache_;
    Claims& claims_ = cache_.context.claims;
    Block& block_;

    Address next_;
    Constants constants_;
    Tally cost_ = {};
    bool has_ended_ = false;

    /// The last instruction, if it is a test. As it stands, the block is left if it branches.
    struct Turn {
        Address target;
        Constants after_branch;
    };
    std::optional<Turn> turn_;
};

/// What a branch leaves in the B-address register.
inline Address return_address(const Processor& cpu, Address following) {
    return cpu.has(Feature::store_address) ? following : garbled({});
}

}  // namespace ispra::simulator::fast
