#pragma once

#include "common/media/medium.hpp"

namespace ispra {

/// Whether the medium's bytes are a gzip file.
bool is_compressed(Medium& medium);

/// Writes what the gzip file `from` holds on the empty medium `to`, stopping at about `most` bytes. Throws
/// InputError if it is damaged or past the limit.
void expand(Medium& from, Medium& to, std::uint64_t most = UINT64_MAX);

}  // namespace ispra
