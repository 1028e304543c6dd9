#pragma once

#include <string>

#include "common/inspection/input.hpp"
#include "common/inspection/loader_runner.hpp"

namespace ispra::inspection {

/// A line that says what the file is, and an indented line for each fact about it. With a `runner`, that
/// includes what a loader of its own loads.
std::string describe(const Input& input, const LoaderRunner* runner = nullptr);

}  // namespace ispra::inspection
