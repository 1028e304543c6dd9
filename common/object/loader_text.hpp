#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "common/object/object_deck.hpp"

// The fixed parts of the loaders, in Pierce A, shared by the code that punches decks and the code that reads
// them back.
namespace ispra::loader_text {

/// Columns 72-80 of every card hold its number and identification.
inline constexpr std::size_t program_columns = 71;

/// An Autocoder load card has data in columns 1-39, then a load and three instructions that set word marks.
inline constexpr std::size_t data_columns = 39;
inline constexpr std::size_t mark_slots = 6;
inline constexpr Address unused_slot{40};
inline constexpr std::string_view no_data = "L001001";
inline constexpr std::string_view read_next_card = "1040";

/// A transfer card has this in columns 40-67, and then a branch.
inline constexpr std::string_view transfer = "N000000,040040,040040,040040";

/// The cards after a transfer, which the program reads to bring the loader back.
inline constexpr std::array<std::string_view, 2> restart = {
    ",015022)024056,029036,040047,0540611001,001008B001     ,001008B001",
    ",068072)063067/061039                                       ,0010011040"};

/// With one field per card, an instruction in columns 1-7 is followed by this, and then by the field.
inline constexpr std::string_view read_next_field = "1001";
inline constexpr std::size_t field_prefix_columns = 11;

/// The cards that start a deck.
std::vector<std::string> bootstrap(Loader loader, int storage_size);

/// The instruction that clears the read area and starts the program.
std::string start(Address entry);

std::string address(Address position);

/// The plain address in the three characters from `at`: empty if they hold none, or an indexed one.
std::optional<Address> address_in(std::string_view text, std::size_t at);

}  // namespace ispra::loader_text
