#include "common/media/compressed_medium.hpp"

#include <string>

#include "common/media/medium_stream.hpp"
#include "common/media/tape_containers.hpp"
#include "common/text/gzip.hpp"

namespace ispra {

bool is_compressed(Medium& medium) {
    // The signature is also the length of a record of 559,903 frames.
    return starts_as_gzip(bytes_at(medium, 0, 4)) && !CountedTape::starts(medium);
}

void expand(Medium& from, Medium& to, std::uint64_t most) {
    MediumStream compressed(from);
    ExpandedStream expanded(*compressed.stream().rdbuf(), from.name());
    for (std::string piece; to.size() < most && take_arrived(*expanded.stream().rdbuf(), piece);
         piece.clear())
        to.write(to.size(), {reinterpret_cast<const std::uint8_t*>(piece.data()), piece.size()});
}

}  // namespace ispra
