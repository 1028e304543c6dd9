#pragma once

#include <string>

#include "common/inspection/input.hpp"

namespace ispra::inspection {

/// A line that says what the file is, and an indented line for each fact about it.
std::string describe(const Input& input);

}  // namespace ispra::inspection
