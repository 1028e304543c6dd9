#pragma once

#include "simulator/devices/hopper.hpp"
#include "simulator/sim1401/session.hpp"

namespace ispra::program {

/// The options about what goes into the hopper.
std::span<const Option> card_options();

/// Whether a source holds one program, or several with their data and a (PROG) card between them.
enum class SourceLayout : std::uint8_t { one_program, compile_and_go };

/// A source had errors, which have been shown.
class AssemblyFailed : public std::exception {};

/// A deck file, read as the cards are wanted. `charset` is shared by the decks of a hopper: one with no sign
/// of its own encoding is taken to be like the one before it.
std::unique_ptr<simulator::Hopper> open_deck(const CommandLine& line, OpenFiles& files,
                                             const std::string& path,
                                             std::shared_ptr<Charset> charset = nullptr);

/// The files named on the command line, in order, with each source assembled. Throws AssemblyFailed.
std::unique_ptr<simulator::Hopper> named_cards(Session& session,
                                               SourceLayout layout = SourceLayout::one_program,
                                               std::shared_ptr<Charset> charset = nullptr);

}  // namespace ispra::program
