#include "simulator/devices/brushes.hpp"

namespace ispra::simulator {

CardSensed sense_card(const Card& card, SpoilingHoles spoiling) {
    CardSensed sensed;
    for (int column = 0; column < card_columns; ++column) {
        Punches kept{};
        for (const int name : {9, 8, 7, 6, 5, 4, 3, 2, 1, 0, 11, 12}) {
            if (!is_punched(card.columns[column], row(name))) continue;
            if (name == 8 && kept == row(9)) {
                kept = {};  // the pair is a code for multiple-line printing (MLP), and no data
                continue;
            }
            const bool spoils = !character_punched(kept | row(name));
            sensed.validity_check = sensed.validity_check || spoils;
            if (!spoils || spoiling == SpoilingHoles::added) kept = kept | row(name);
        }
        sensed.characters[column] = character_sensed(kept);
    }
    return sensed;
}

}  // namespace ispra::simulator
