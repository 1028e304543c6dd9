#include "simulator/simh/state_commands.hpp"

#include "simulator/simh/registers.hpp"
#include "simulator/simh/storage_text.hpp"

namespace ispra::simulator::simh {
namespace {

constexpr std::string_view form_switches = "acdhmos";

struct Target {
    Place place;
    std::variant<Range, Register> what;
};

Register read_register(Words& words) {
    const auto found = register_named(words.word("-:,"));
    if (found) return *found;
    words.refuse(
        "expected an address, ALL, STATE, or a register: IS, AS, BS, ASERR, BSERR, D, SSA to SSG, "
        "EQU, UNEQ, HIGH, LOW, OVF, IOCHK, PRCHK, HBPEND or WRU");
}

void read_target(Words& words, std::vector<Target>& targets) {
    const char initial = words.peek();
    const Place place = words.place();
    const std::string word = Words(words).word(",");
    if ((initial >= '0' && initial <= '9') || word == "ALL") return targets.push_back({place, words.range()});
    Register first = Register::is;
    Register last = Register::wru;
    if (word == "STATE") {
        words.word(",");
    } else {
        first = read_register(words);
        last = words.take_joined('-') || words.take_joined(':') ? read_register(words) : first;
    }
    if (last < first) words.refuse("the range ends before it starts");
    for (int at = static_cast<int>(first); at <= static_cast<int>(last); ++at)
        targets.push_back({place, static_cast<Register>(at)});
}

std::vector<Target> read_targets(Words& words) {
    std::vector<Target> targets;
    do {
        read_target(words, targets);
    } while (words.take_joined(','));
    return targets;
}

Device read_modifiers(Words& words) {
    words.take_switches(form_switches);
    const Device device = words.device().value_or(UnitName()).device;
    if (device == Device::cpu) words.take_switches(form_switches);
    return device;
}

int chosen_radix(const Words& words, int otherwise) {
    if (words.has_switch('o')) return 8;
    if (words.has_switch('d')) return 10;
    return words.has_switch('h') ? 16 : otherwise;
}

ExamineStorage::Form chosen_form(const Words& words) {
    using Form = ExamineStorage::Form;
    if (words.has_switch('c')) return Form::character;
    if (words.has_switch('d')) return Form::rows;
    if (words.has_switch('s')) return Form::field;
    return words.has_switch('m') ? Form::instruction : Form::number;
}

/// SimH's delays and polling intervals change nothing here.
Commands deposit_in_device(Words& words, Device device) {
    constexpr int most_time = (1 << 24) - 1;
    const std::string name = words.word();
    const Place place = words.place();
    const bool restarts = device == Device::cdr && name == "POS";
    if (!restarts && name != "TIME")
        words.refuse("of the devices' registers, only TIME and the reader's POS can be set here");
    if (words.number("a number", most_time) != 0 && restarts)
        words.refuse("the reader's POS can only be set to 0, its first card");
    words.require_end();
    return restarts ? Commands{{place, RestartDeck{}}} : Commands();
}

}  // namespace

Commands read_examine(Words& words) {
    if (read_modifiers(words) != Device::cpu)
        words.refuse("only storage and the processor's registers can be examined here");
    Commands commands;
    for (const Target& target : read_targets(words)) {
        if (const auto* name = std::get_if<Register>(&target.what)) {
            commands.push_back(
                {target.place, ExamineRegister{*name, chosen_radix(words, facts(*name).radix)}});
        } else {
            commands.push_back({target.place, ExamineStorage{std::get<Range>(target.what), chosen_form(words),
                                                             chosen_radix(words, 8)}});
        }
    }
    words.require_end();
    return commands;
}

Commands read_deposit(Words& words, Charset charset, const Notify& notify) {
    if (const Device device = read_modifiers(words); device != Device::cpu)
        return deposit_in_device(words, device);
    Commands commands;
    std::optional<Cells> cells;
    for (const Target& target : read_targets(words)) {
        Words value = words;
        if (const auto* name = std::get_if<Register>(&target.what)) {
            const RegisterFacts known = facts(*name);
            const int number = value.number("a value for " + std::string(known.name), known.most,
                                            chosen_radix(words, known.radix));
            value.require_end();
            commands.push_back({target.place, DepositRegister{*name, number}});
        } else {
            if (!cells) cells = read_cells(value, chosen_radix(words, 8), charset, notify);
            commands.push_back({target.place, DepositStorage{std::get<Range>(target.what), *cells}});
        }
    }
    return commands;
}

}  // namespace ispra::simulator::simh
