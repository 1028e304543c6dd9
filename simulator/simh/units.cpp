#include "simulator/simh/units.hpp"

#include <array>
#include <ostream>

#include "simulator/simh/attached_media.hpp"

namespace ispra::simulator::simh {
namespace {

constexpr UnitName the_cpu{Device::cpu};
constexpr UnitName the_reader{Device::cdr};
constexpr UnitName the_punch{Device::cdp};
constexpr UnitName the_printer{Device::lpt};

/// In the order of Stacker.
constexpr std::array<UnitName, 5> pocket_units = {
    {{Device::stkr, 0}, {Device::stkr, 1}, {Device::stkr, 2}, {Device::stkr, 4}, the_punch}};

std::string in_fortran_set(std::string_view card) {
    std::string text(card);
    for (char& typed : text) {
        for (const Character dual : {'#'_bcd, '@'_bcd, '%'_bcd, '&'_bcd}) {
            if (typed == glyph(dual)) typed = glyph(dual, Charset::pierce_h);
        }
    }
    return text;
}

}  // namespace

Units::Units(Devices& devices, Host& host, Initial initial, Notify notify)
    : devices_(devices),
      host_(host),
      initial_(std::move(initial)),
      notify_(std::move(notify)),
      first_read_pockets_(devices.reader.stackers()),
      first_punch_pockets_(devices.punch.stackers()) {
    if (initial_.charset == Charset::simh_old) flags_.insert({the_cpu, Flag::old_conversions});
    if (initial_.charset == Charset::pierce_h)
        flags_ = {{the_printer, Flag::fortran}, {the_punch, Flag::fortran}};
    *conversions_ = charset();
    devices.punch.set_charset(charset());
    devices.reader.stackers().connect([this](Stacker to, std::string_view card) { stack(to, card, false); });
    devices.punch.stackers().connect([this](Stacker to, std::string_view card) { stack(to, card, true); });
}

Units::~Units() {
    devices_.reader.stackers() = std::move(first_read_pockets_);
    devices_.punch.stackers() = std::move(first_punch_pockets_);
    devices_.printer.load_paper(initial_.paper);
}

Charset Units::charset(UnitName unit) const {
    if (has(the_cpu, Flag::old_conversions)) return Charset::simh_old;
    return has(unit, Flag::fortran) ? Charset::pierce_h : Charset::pierce_a;
}

void Units::attach(const Attach& attach, bool may_be_unlocked) {
    const UnitName unit = attach.unit;
    detach(unit);
    if (unit.writes_text()) {
        std::ostream& stream = host_.open_output(attach);
        outputs_[unit] = &stream;
        if (unit != the_printer) return;
        devices_.printer.load_paper(&stream);
        align_carriage();
    } else if (unit == the_reader) {
        deck_ = attach.path;
        restart_deck();
    } else if (unit.device == Device::mt) {
        mount_tape(attach, may_be_unlocked);
    } else {
        host_.mount_pack(
            attach, attach.old_file == OldFile::read_only ? Protection::read_only : Protection::writable);
    }
}

void Units::mount_tape(const Attach& attach, bool may_be_unlocked) {
    const int number = attach.unit.number;
    const bool stays_locked = locked_tapes_->contains(number) && !may_be_unlocked;
    const bool is_read_only = attach.old_file == OldFile::read_only || stays_locked;
    Host::Reel reel = host_.open_tape(attach, is_read_only ? Protection::read_only : Protection::writable);
    const auto format = formats_.find(attach.unit);
    TapeImage image(std::make_shared<AttachedReel>(std::move(reel.medium), number, locked_tapes_),
                    format == formats_.end() ? TapeContainer::simh : format->second);
    devices_.tape(number).mount(std::move(image), reel.protection, notify_);
}

void Units::detach(UnitName unit) {
    if (unit == the_reader) {
        deck_.reset();
        restart_deck();
    } else if (unit.device == Device::mt) {
        if (TapeUnit& tape = devices_.tape(unit.number); tape.is_ready()) tape.unload();
    } else if (unit.device == Device::dp) {
        devices_.disks.at(unit.number) = DiskDrive(unit.number);
    } else if (unit.writes_text()) {
        unit == the_printer ? devices_.printer.load_paper(initial_.paper) : run_out_cards();
        if (outputs_.erase(unit) != 0) host_.close_output(unit);
    }
}

void Units::detach_outputs() {
    for (const UnitName pocket : pocket_units) detach(pocket);
    detach(the_printer);
}

void Units::detach_all() {
    detach_outputs();
    detach(the_reader);
    for (int number = 1; number <= tape_unit_count; ++number) detach({Device::mt, number});
    for (int number = 0; number < disk_drive_count; ++number) detach({Device::dp, number});
}

void Units::set(const SetFlag& setting) {
    if (setting.flag == Flag::locked) {
        locked_tapes_->erase(setting.unit.number);
        if (setting.on) locked_tapes_->insert(setting.unit.number);
        return;
    }
    run_out_cards();
    flags_.erase({setting.unit, setting.flag});
    if (setting.on) flags_.insert({setting.unit, setting.flag});
    *conversions_ = charset();
    devices_.punch.set_charset(charset());
    if (setting.unit == the_printer || setting.unit == the_cpu) fit_chain();
    if (setting.unit == the_reader && !deck_) restart_deck();
}

void Units::fit_chain() {
    Chain chain(charset(the_printer));
    if (has(the_printer, Flag::chain_of_48)) {
        chain = Chain::of_48(has(the_printer, Flag::fortran) ? Charset::pierce_h : Charset::pierce_a);
        chain.slugs[code('&'_bcd)] = chain.slugs[code('?'_bcd)] = '&';  // in SimH, on the Fortran chain too
    }
    devices_.printer.fit(chain);
}

void Units::fit(CarriageTape tape) {
    initial_.carriage_tape = std::move(tape);
    align_carriage();
}

void Units::align_carriage() { devices_.printer.fit(std::make_unique<TapeCarriage>(initial_.carriage_tape)); }

void Units::restart_deck() {
    run_out_cards();  // the deck may be the file that the last card is bound for
    devices_.reader.empty_hopper();
    if (deck_ || has(the_reader, Flag::standard_input))
        devices_.reader.load(std::make_unique<AttachedDeck>(host_, deck_.value_or("-"), conversions_));
}

/// A punched card whose pocket has no file goes with the punch's own.
void Units::stack(Stacker stacker, std::string_view card, bool is_punched) {
    auto output = outputs_.find(pocket_units.at(static_cast<std::size_t>(stacker)));
    if (output == outputs_.end() && is_punched) output = outputs_.find(the_punch);
    if (output != outputs_.end()) {
        const bool is_fortran = is_punched && charset(output->first) == Charset::pierce_h;
        *output->second << (is_fortran ? in_fortran_set(card) : std::string(card)) + '\n';
        return;
    }
    CardInTransit& pockets = is_punched ? first_punch_pockets_ : first_read_pockets_;
    pockets.replace(std::string(card));
    pockets.select(stacker);
    pockets.run_out();
}

void Units::run_out_cards() {
    devices_.reader.stackers().run_out();
    devices_.punch.stackers().run_out();
}

}  // namespace ispra::simulator::simh
