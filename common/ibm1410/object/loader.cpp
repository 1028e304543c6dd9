#include "common/ibm1410/object/loader.hpp"

#include <string>
#include <string_view>

#include "common/characters/charset.hpp"

// Storage is spelled here in Pierce A, with `~` before each character that has a word mark. The comments give
// the address of the first instruction on each line.
namespace ispra::ibm1410 {
namespace {

/// Each card supplies this many positions. What it stores beyond them, the next card or the clearing
/// replaces.
constexpr std::size_t positions_per_card = 60;

/// Positions 1-179 bring in the rest, and then clear everything but the resident part.
std::string bootstrap_text(std::string_view unit, int storage_size) {
    std::string text;
    Address at(1);
    for (const int place : {61, 121, 228, 288, 348}) {
        // Read a card, try again while there is none to be had, and clear the interlock.
        text += fmt::format("~L{}{:05}$~R{:05}#~R{:05}}}", unit, place, at, at + 24);
        at += 24;
    }
    return text + fmt::format("~/{:05}~G00126B", storage_size - 1) +  // 121: clear a hundred; note the next
           "~C0012600179~J00121/"                                     // 134: until that is the loader's own
           "~/00099~/00227~/0028100199"                               // 152: clear these instructions too
           "~00499";                                                  // 175
}

/// Positions 228-389. A card is read to 390, which puts its address in 390-394, its count in 395-399 and its
/// text from 400. No character can serve to end the text, so it is moved one at a time, from the right. The
/// index registers are left to the program.
std::string resident_text(std::string_view unit) {
    return "~400"                             // 228
           "~D0039400253/"                    // 231: the last address goes into the move
           "~D00000000007"                    // 243: move one character, with or without its word mark
           "~G00248A~G00253B"                 // 255: step both addresses
           "~B00243002464"                    // 269: until the text is used up
           "~R00288}" +                       // 281: an overlay may have left the interlock set
           fmt::format("~L{}00390$", unit) +  // 288: read
           "~R00288#~R003834~R00319}"         // 298: wait for a card; halt on a data check
           "~B0039100390E"                    // 319: an execute card holds instructions
           "~S0038900399~A0039900394"         // 331: find the last address
           "~A0023000399~D0039900248/"        // 353: and the end of the text
           "~J00231 "                         // 376
           "~.00281~1";                       // 383
}

void cut_into_cards(std::string_view text, std::vector<Characters>& cards) {
    while (!text.empty()) {
        std::size_t columns = 0;
        for (std::size_t stored = 0; stored < positions_per_card && columns < text.size(); ++stored)
            columns += text[columns] == '~' ? 2 : 1;
        cards.push_back(to_characters(text.substr(0, columns)));
        text.remove_prefix(columns);
    }
}

}  // namespace

std::vector<Characters> loader_cards(LoadDevice device, int storage_size) {
    const std::string_view unit = device == LoadDevice::reader ? "%10" : "%B0";
    std::vector<Characters> cards;
    cut_into_cards(bootstrap_text(unit, storage_size), cards);
    cut_into_cards(resident_text(unit), cards);
    return cards;
}

}  // namespace ispra::ibm1410
