#include <fmt/core.h>

#include "common/inspection/conversion.hpp"
#include "common/media/tape_names.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {
namespace {

/// A tape container, or cards if empty.
using Form = std::optional<TapeContainer>;

Form form_wanted(const Request& request, const Input& input, const std::string& output) {
    if (const auto chosen = request.options.choice("to", {"simh", "e11", "p7b", "text", "vdc", "cards"})) {
        return *chosen <= static_cast<std::size_t>(TapeContainer::vdc_text)
                   ? Form(static_cast<TapeContainer>(*chosen))
                   : std::nullopt;
    }
    const auto named = container_named_by(output);
    if (named && !is_text(*named)) return named;
    if (extension_of(output) == ".CD" || input.has_cards()) return std::nullopt;
    if (named || output == "-") return TapeContainer::van_text;
    throw UsageError(fmt::format("the name {} does not show the form wanted; say which with --to", output));
}

}  // namespace

ExitStatus convert(const Request& request) {
    const std::string path = request.output_path();
    const Input input = request.open(request.files[0]);
    if (input.kind() == FileKind::pack) throw InputError({input.name()}, "a disk pack has no other form");
    const Form form = form_wanted(request, input, path);
    const Charset charset = request.options.output_charset();
    OutputFile out(path);
    if (form && !is_text(*form) && out.is_terminal())
        throw UsageError("a tape image is not text; name a file with -o");

    if (form) {
        convert_to_tape(input, out.stream(), *form, charset);
    } else {
        convert_to_cards(input, out.stream(), charset);
    }
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
