#pragma once

#include <stdexcept>

namespace ispra::language_server {

/// Thrown when a sound request cannot be met. The message is for the user.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace ispra::language_server
