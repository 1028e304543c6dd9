#include "simulator/cetis/cetis.hpp"

#include <random>

#include "simulator/cetis/rules.hpp"

namespace ispra::simulator {
namespace {

constexpr int characters_per_word = 6;

/// The 7090 wrote its printing on tape for listing later, so it could only count lines.
class LineCounter final : public Carriage {
public:
    Travel space(int lines) override {
        count_ += lines;
        if (count_ > page_length) count_ -= page_length;
        return {lines};
    }

    /// These lines came on top of the usual one.
    Travel space_after_print(int lines) override { return space(lines + 1); }

    Travel skip(int /*channel*/) override {
        count_ = 1;
        return {1, true};
    }

    bool rests_on(int /*channel*/) const override { return false; }
    bool has_sensed(int channel) const override { return channel == 12 && count_ == page_length; }

private:
    static constexpr int page_length = 50;

    int count_ = 0;
};

/// The listing program took one position for carriage control, and a record mark as the end of a line.
Chain as_listed(Chain chain) {
    chain.positions = print_positions - 1;
    chain.slugs[code(record_mark)] = '$';
    return chain;
}

}  // namespace

Model cetis_model(const CetisOptions& options) {
    Model model{.storage_size = cetis_storage_size,
                .lowest_address = Address(1),
                .rules = cetis_rules(options.strict_addresses),
                .name = "cetis",
                .is_fixed = true,
                .starts_with_noise = true};
    for (const Feature lacking :
         {Feature::expanded_edit, Feature::punch_feed_read, Feature::compressed_tape, Feature::overlap})
        model.features.remove(lacking);
    return model;
}

void equip_cetis(Machine& machine, const CetisOptions& options) {
    std::mt19937 noise(options.seed);
    for (Cell& cell : machine.cpu.storage.cells())
        cell = Cell::from_bits(noise() & (Cell::character_bits | Cell::word_mark_bit));

    Printer& printer = machine.devices.printer;
    printer.fit(as_listed(printer.chain()));
    printer.fit(std::make_unique<LineCounter>());
    for (TapeUnit& unit : machine.devices.tapes) {
        unit.settings.word_length = options.private_tapes ? 1 : characters_per_word;
        unit.settings.checks_mark_parity = false;
    }
}

}  // namespace ispra::simulator
