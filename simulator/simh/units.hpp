#pragma once

#include <map>
#include <set>

#include "simulator/devices/devices.hpp"
#include "simulator/simh/host.hpp"

namespace ispra::simulator::simh {

/// The devices, with SimH's settings and the files that are attached to them. What the printer and the
/// pockets wrote to at first is what they write to while they have no file.
class Units {
public:
    struct Initial {
        Charset charset = Charset::pierce_a;
        std::ostream* paper = nullptr;
        CarriageTape carriage_tape = {};
    };

    Units(Devices& devices, Host& host, Initial initial, Notify notify);
    Units(const Units&) = delete;
    Units& operator=(const Units&) = delete;
    ~Units();

    /// `may_be_unlocked` is whether a later command can let a locked tape be written.
    void attach(const Attach& attach, bool may_be_unlocked);
    void detach(UnitName unit);

    /// Completes every file of the printer and the punch.
    void detach_outputs();
    void detach_all();

    void set(const SetFlag& setting);
    void set_format(UnitName unit, TapeContainer container) { formats_[unit] = container; }
    void fit(CarriageTape tape);

    /// SimH takes the form to be at its top after each reset, and in each new file.
    void align_carriage();
    void restart_deck();

    Charset charset(UnitName unit = {}) const;

private:
    using Flag = SetFlag::Flag;

    bool has(UnitName unit, Flag flag) const { return flags_.contains({unit, flag}); }
    void mount_tape(const Attach& attach, bool may_be_unlocked);
    void fit_chain();
    void stack(Stacker stacker, std::string_view card, bool is_punched);
    void run_out_cards();

    Devices& devices_;
    Host& host_;
    Initial initial_;
    Notify notify_;
    CardInTransit first_read_pockets_;
    CardInTransit first_punch_pockets_;
    std::set<std::pair<UnitName, Flag>> flags_;
    std::map<UnitName, TapeContainer> formats_;
    std::map<UnitName, std::ostream*> outputs_;
    std::optional<std::string> deck_;
    std::shared_ptr<Charset> conversions_ = std::make_shared<Charset>();  ///< the deck in the hopper sees it
    std::shared_ptr<std::set<int>> locked_tapes_ = std::make_shared<std::set<int>>();  ///< and the reels this
};

}  // namespace ispra::simulator::simh
