#include "simulator/simh/interpreter.hpp"

#include <algorithm>
#include <istream>

#include "common/text/strings.hpp"
#include "simulator/simh/breakpoints.hpp"
#include "simulator/simh/file_rules.hpp"
#include "simulator/simh/registers.hpp"
#include "simulator/simh/storage_text.hpp"

namespace ispra::simulator::simh {
namespace {

/// Tabs are the only control characters that `echo` passes on.
std::string echoed(std::string_view text) {
    std::string line;
    for (std::size_t tab = 0; (tab = text.find('\t')) != std::string_view::npos; text.remove_prefix(tab + 1))
        line += printable(text.substr(0, tab)) + '\t';
    return line + printable(text) + '\n';
}

class Interpreter {
public:
    Interpreter(const Script& script, Machine& machine, Folder& folder, Host& host, Conditions conditions)
        : script_(script),
          machine_(machine),
          cpu_(machine.cpu),
          folder_(folder),
          host_(host),
          limit_(conditions.instruction_limit),
          units_(machine.devices, host, std::move(conditions.units),
                 [&folder](const Notice& notice) { folder.notify(notice); }),
          breakpoints_(machine, conditions.engine) {}

    Ending obey() {
        FileRules rules(script_, folder_);
        (*this)(Reset{Device::cpu});
        for (std::span<const Command> commands = script_.commands; !has_ended_;) {
            std::span<const Command>& queue = actions_.empty() ? commands : actions_;
            if (queue.empty()) break;
            const Command& command = queue.front();
            queue = queue.subspan(1);
            place_ = command.place;
            rules.admit(command);
            std::visit(*this, command.what);
        }
        units_.detach_outputs();
        return ending_;
    }

    void operator()(const Attach& attach) { units_.attach(attach, script_.unlocks_tapes); }
    void operator()(const Detach& detach) { detach.unit ? units_.detach(*detach.unit) : units_.detach_all(); }
    void operator()(const SetFlag& setting) { units_.set(setting); }
    void operator()(const SetTapeFormat& setting) { units_.set_format(setting.unit, setting.container); }
    void operator()(const RestartDeck& /*restart*/) { units_.restart_deck(); }
    void operator()(const DepositRegister& deposit) { registers_.set(deposit.name, deposit.value); }
    void operator()(const ExamineRegister& what) { host_.show(registers_.line(what.name, what.radix)); }
    void operator()(const Echo& echo) { host_.show(echoed(echo.text)); }
    void operator()(const Quit& /*quit*/) { has_ended_ = true; }

    void operator()(const SetFeature& setting) {
        Model model = cpu_.model();
        setting.installed ? model.features.install(setting.feature) : model.features.remove(setting.feature);
        breakpoints_.refit(std::move(model));
    }

    /// SimH asks before it drops what storage holds, and takes no answer for no.
    void operator()(const SetStorageSize& setting) {
        constexpr int most_without_modify_address = 4000;
        const auto dropped = cpu_.storage.from(Address(setting.positions));
        if (std::ranges::any_of(dropped, [](Cell cell) { return cell != Cell(); }))
            return warn("storage keeps its size, for the positions that it would lose are not blank");
        Model model = cpu_.model();
        model.storage_size = setting.positions;
        breakpoints_.refit(std::move(model));
        (*this)(SetFeature{Feature::modify_address, setting.positions > most_without_modify_address});
    }

    void operator()(const SetTapeCapacity& setting) {
        constexpr int frames_to_the_foot = 12 * static_cast<int>(Density::high);
        std::optional<int>& feet = machine_.devices.tape(setting.unit.number).settings.reel_feet;
        feet.reset();
        if (setting.megabytes > 0) feet = setting.megabytes * 1'000'000 / frames_to_the_foot;
    }

    void operator()(const LoadCarriageTape& load) {
        units_.fit(CarriageTape::read(*folder_.open_text(load.path), load.path));
    }

    void operator()(const DepositStorage& deposit) {
        const Address last = last_of(deposit.range);
        const auto length = static_cast<int>(deposit.cells.size());
        for (Address at = deposit.range.first; at <= last; at += length) {
            require_position(at + length - 1);
            std::ranges::copy(deposit.cells, cpu_.storage.at(at));
        }
    }

    void operator()(const ExamineStorage& examine) {
        host_.show(storage_text(cpu_.storage, examine.range.first, last_of(examine.range), examine,
                                units_.charset()));
    }

    void operator()(const Reset& reset) {
        const auto resets = [&reset](Device device) { return reset.device.value_or(device) == device; };
        if (resets(Device::cpu)) {
            cpu_.registers = {.i = cpu_.registers.i, .a = garbled({}), .b = garbled({}), .a_register = {}};
            cpu_.indicators = {};
        }
        if (resets(Device::lpt)) units_.align_carriage();
        if (resets(Device::cdr)) machine_.devices.reader.take_error();
        if (resets(Device::cdp)) machine_.devices.punch.take_error();
        if (resets(Device::mt))
            machine_.adapters.test_indicator('K'_bcd);  // end of file, which a test resets
    }

    void operator()(const Boot& boot) {
        const auto stop = boot.unit.device == Device::cdr ? machine_.load_cards() : load_tape(boot);
        stop ? end_run(*stop) : start();
    }

    void operator()(const Go& go) {
        if (go.address && cpu_.registers.branch_on_start && go.address != cpu_.registers.a) {
            warn(fmt::format("as in SimH, the last halt's branch to {} comes first; to start at {}, use run",
                             register_text(cpu_.registers.a), *go.address));
        }
        cpu_.registers.i = go.address.value_or(cpu_.registers.i);
        start();
    }

    void operator()(const Break& command) {
        for (const Address address : addresses_in(command.range)) breakpoints_.set(address, command);
    }

    void operator()(const NoBreak& command) {
        for (const Address address : addresses_in(command.range)) breakpoints_.clear(address);
    }

private:
    /// The TAPE LOAD key reads unit 1, so the operator dials that number on the unit for a moment.
    std::optional<Stop> load_tape(const Boot& boot) {
        TapeUnit& chosen = machine_.devices.tape(boot.unit.number);
        if (boot.rewinds && chosen.is_ready()) chosen.rewind();
        if (boot.unit.number == 1) return machine_.load_tape();
        std::swap(chosen, machine_.devices.tape(1));
        auto stop = machine_.load_tape();
        std::swap(chosen, machine_.devices.tape(1));
        return stop;
    }

    void start() {
        const auto end = breakpoints_.run(limit_);
        if (const auto* stop = std::get_if<Stop>(&end)) return end_run(*stop);
        ending_ = {{Cause::interrupted, "breakpoint", {}, cpu_.registers.i}, true};
        actions_ = *std::get<const Commands*>(end);
        host_.reached_breakpoint(cpu_.registers.i);
    }

    void end_run(const Stop& stop) {
        ending_ = {stop};
        has_ended_ = outcome(stop.cause) == Outcome::cut_short;
        host_.stopped(stop);
    }

    std::vector<Address> addresses_in(const std::optional<Range>& range) const {
        if (!range) return {cpu_.registers.i};
        std::vector<Address> addresses;
        for (Address at = range->first; at <= range->last.value_or(cpu_.storage.top()); ++at)
            addresses.push_back(at);
        return addresses;
    }

    Address last_of(const Range& range) const {
        const Address last = range.last.value_or(cpu_.storage.top());
        require_position(last);
        return last;
    }

    void require_position(Address address) const {
        if (cpu_.storage.holds(address)) return;
        throw InputError(place_, fmt::format("there is no position {}, for storage ends at {}", address,
                                             cpu_.storage.top()));
    }

    void warn(std::string message) { folder_.notify({Notice::Level::warning, place_, std::move(message)}); }

    const Script& script_;
    Machine& machine_;
    Processor& cpu_;
    Folder& folder_;
    Host& host_;
    std::int64_t limit_;
    Units units_;
    Breakpoints breakpoints_;
    NamedRegisters registers_{cpu_};
    std::span<const Command> actions_;  ///< what is left of the last breakpoint's
    Place place_;
    Ending ending_;
    bool has_ended_ = false;
};

}  // namespace

Ending obey(const Script& script, Machine& machine, Folder& folder, Host& host, Conditions conditions) {
    return Interpreter(script, machine, folder, host, std::move(conditions)).obey();
}

Charset console_charset(const Script& script, Charset initial) {
    bool is_old = initial == Charset::simh_old;
    bool is_fortran = initial == Charset::pierce_h;
    for (const Command& command : script.commands) {
        if (command.starts_machine()) break;
        const auto* set = std::get_if<SetFlag>(&command.what);
        if (set != nullptr && set->flag == SetFlag::Flag::old_conversions) is_old = set->on;
        if (set != nullptr && set->unit.device == Device::inq) is_fortran = set->on;
    }
    if (is_old) return Charset::simh_old;
    return is_fortran ? Charset::pierce_h : Charset::pierce_a;
}

}  // namespace ispra::simulator::simh
