#pragma once

#include "simulator/program/request.hpp"

namespace ispra::program {

/// What to type to follow advice that means the same to both programs. Empty for any other.
std::string common_words_for(const simulator::Advice& advice, const Preferences& preferences);

}  // namespace ispra::program
