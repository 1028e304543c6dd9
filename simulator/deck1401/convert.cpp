#include <array>
#include <variant>

#include <fmt/core.h>

#include "common/cards/card_images.hpp"
#include "common/inspection/conversion.hpp"
#include "common/media/tape_names.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {
namespace {

using Form = std::variant<TapeContainer, CardForm>;

Form form_wanted(const Request& request, const Input& input, const std::string& output) {
    constexpr auto forms = std::to_array<Form>({CardForm::text, CardForm::column_images, TapeContainer::simh,
                                                TapeContainer::e11, TapeContainer::p7b, TapeContainer::tpc,
                                                TapeContainer::van_text, TapeContainer::vdc_text});
    if (const auto chosen =
            request.options.choice("to", {"cards", "cbn", "simh", "e11", "p7b", "tpc", "text", "vdc"}))
        return forms.at(*chosen);
    const auto named = container_named_by(output);
    if (named && !is_text(*named)) return *named;
    if (is_named_cbn(output)) return CardForm::column_images;
    if (extension_of(output) == ".CD" || input.has_cards()) return CardForm::text;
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
    const auto* container = std::get_if<TapeContainer>(&form);
    if (container != nullptr) {
        if (!is_text(*container)) require_file(out, "a tape image");
        convert_to_tape(input, out.stream(), *container, charset);
    } else if (form == Form(CardForm::column_images)) {
        require_file(out, "a .cbn file");
        convert_to_card_images(input, out.stream());
    } else {
        convert_to_cards(input, out.stream(), charset);
    }
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
