#include "simulator/simh/settings.hpp"

#include <array>

#include "common/media/tape_names.hpp"
#include "common/text/strings.hpp"

namespace ispra::simulator::simh {
namespace {

using Flag = SetFlag::Flag;

/// Takes one parameter. As in SimH, an abbreviation stands for the first name that it fits.
class Parameter {
public:
    Parameter(Words& words, UnitName unit, Commands& commands)
        : words_(words), unit_(unit), commands_(commands), name_(words.word(",=")), place_(words.place()) {}

    void read() {
        switch (unit_.device) {
        case Device::cpu: read_for_cpu(); break;
        case Device::lpt: read_for_printer(); break;
        case Device::mt: read_for_tape(); break;
        case Device::cdr: offer_flag("DEFAULT", "NODEFAULT", Flag::standard_input); break;
        case Device::dp: offer_harmless({"ADDROFF", "ADDRON"}); break;
        case Device::cdp:
        case Device::stkr:
        case Device::inq: offer_flag("FORTRAN", "BUSINESS", Flag::fortran); break;
        }
        if (unit_.device == Device::cdp) offer_harmless({"DEFAULT", "NODEFAULT"});
        if (unit_.takes_medium() && is("DISABLED")) add(Detach{unit_});
        offer_harmless({"ENABLED", "NODEBUG"});
        require_known(unit_.text());
    }

    /// The keys that steer SimH itself have no use here.
    void read_for_console() {
        offer_harmless({"WRU", "BRK", "DEL", "PCHAR", "NOTELNET", "NOLOG", "NODEBUG"});
        require_known("console");
    }

private:
    bool is(std::string_view name) {
        offered_ += fmt::format("{}{}", offered_.empty() ? "" : ", ", name);
        const bool fits = !is_known_ && abbreviates(name_, name);
        is_known_ = is_known_ || fits;
        return fits;
    }

    template <typename What>
    void add(What what) {
        commands_.push_back({place_, what});
    }

    void offer_flag(std::string_view on, std::string_view off, Flag flag) {
        if (is(on)) add(SetFlag{unit_, flag, true});
        if (is(off)) add(SetFlag{unit_, flag, false});
    }

    void offer_feature(const std::string& name, std::initializer_list<Feature> features) {
        for (const bool installed : {true, false}) {
            if (!is(installed ? name : "NO" + name)) continue;
            for (const Feature feature : features) add(SetFeature{feature, installed});
        }
    }

    void offer_harmless(std::initializer_list<std::string_view> names) {
        for (const std::string_view name : names) {
            if (is(name) && words_.take_joined('=')) words_.word(",");
        }
    }

    void require_value() {
        if (!words_.take_joined('=')) words_.refuse("an equals sign and a value must follow this");
    }

    void require_known(const std::string& device) const {
        if (is_known_) return;
        throw InputError(place_, fmt::format("this is not among the settings of {}: {}", device, offered_));
    }

    void read_for_cpu() {
        offer_feature("XSA", {Feature::indexing, Feature::store_address});
        offer_feature("HLE", {Feature::high_low_equal});
        offer_feature("BBE", {Feature::bit_test});
        offer_feature("MR", {Feature::move_record});
        offer_feature("EPE", {Feature::expanded_edit});
        offer_feature("MDV", {Feature::multiply_divide});
        for (const int thousands : {4, 8, 12, 16}) {
            if (is(fmt::format("{}K", thousands))) add(SetStorageSize{1000 * thousands});
        }
        offer_harmless({"HISTORY"});
        offer_flag("OLDCONVERSIONS", "NEWCONVERSIONS", Flag::old_conversions);
    }

    void read_for_printer() {
        offer_flag("48", "64", Flag::chain_of_48);
        offer_flag("FORTRAN", "BUSINESS", Flag::fortran);
        for (const std::string_view chain : {"PCF", "PCA", "PCH"}) {
            if (!is(chain)) continue;
            add(SetFlag{unit_, Flag::chain_of_48, chain != "PCF"});
            add(SetFlag{unit_, Flag::fortran, chain == "PCH"});
        }
        offer_harmless({"DEFAULT", "NODEFAULT"});
    }

    void read_for_tape() {
        constexpr int most_megabytes = 2000;
        offer_flag("LOCKED", "WRITEENABLED", Flag::locked);
        if (is("FORMAT")) {
            require_value();
            add(SetTapeFormat{unit_, read_tape_format(words_)});
        }
        if (is("CAPACITY")) {
            require_value();
            add(SetTapeCapacity{unit_, words_.number("a number of megabytes", most_megabytes, 10, ",")});
        }
    }

    Words& words_;
    UnitName unit_;
    Commands& commands_;
    std::string name_;
    Place place_;
    std::string offered_;
    bool is_known_ = false;
};

}  // namespace

Commands read_settings(Words& words) {
    const std::string subject = Words(words).word();
    if (subject == "THROTTLE" || subject == "NOTHROTTLE") return {};
    const bool is_console = subject.size() > 1 && abbreviates(subject, "CONSOLE");
    if (is_console) words.word();
    const UnitName unit = is_console ? UnitName() : words.unit();
    if (words.at_end()) words.refuse("a setting is missing here");
    Commands commands;
    while (!words.at_end()) {
        Parameter parameter(words, unit, commands);
        is_console ? parameter.read_for_console() : parameter.read();
        words.take(',');
    }
    return commands;
}

TapeContainer read_tape_format(Words& words) {
    const std::string name = words.word(",");
    const auto container = container_named_by(name == "SIMH" ? "tape.tap" : "tape." + name);
    if (!container || is_text(*container)) words.refuse("the tape formats are SIMH, E11, TPC and P7B");
    return *container;
}

}  // namespace ispra::simulator::simh
