#include "simulator/run/spooling.hpp"

#include "common/media/medium_stream.hpp"

namespace ispra::simulator {

std::shared_ptr<Medium> scratch_medium(std::string name, const RunDescription& description) {
    if (description.scratch_medium) return description.scratch_medium(std::move(name));
    return std::make_shared<MemoryMedium>(std::move(name));
}

std::shared_ptr<Medium> spool(const Input& input, const RunDescription& description) {
    constexpr std::uint64_t most_bytes = 1U << 30U;
    auto medium = scratch_medium(input.name(), description);
    const auto stream = input.open();
    std::vector<std::uint8_t> chunk(65536);
    while (const std::size_t count =
               stream->rdbuf()->sgetn(reinterpret_cast<char*>(chunk.data()), std::ssize(chunk))) {
        if (medium->size() + count > most_bytes)
            throw InputError({input.name()}, "more than 1 GiB has come through this pipe; put it in a file");
        medium->write(medium->size(), std::span(chunk).first(count));
    }
    return medium;
}

Input as_input(const std::shared_ptr<Medium>& medium) {
    return {medium->name(), [medium] {
                const auto reader = std::make_shared<MediumStream>(*medium);
                return std::shared_ptr<std::istream>(&reader->stream(), [medium, reader](std::istream*) {});
            }};
}

}  // namespace ispra::simulator
