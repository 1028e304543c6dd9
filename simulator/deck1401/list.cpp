#include "common/inspection/cell_rows.hpp"
#include "common/inspection/listing.hpp"
#include "common/inspection/loaded_program.hpp"
#include "simulator/deck1401/commands.hpp"

namespace ispra::deck1401 {

ExitStatus list(const Request& request) {
    const std::string path = request.output_path();
    const Input input = request.open(request.files[0]);
    const Charset charset = request.options.output_charset();
    OutputFile out(path);
    try {
        if (request.options.has("storage")) {
            out.stream() << inspection::storage_rows(program_in(input, &request.loading).image().cells(),
                                                     charset);
        } else {
            using inspection::TapeView;
            list_contents(input, out.stream(), charset,
                          request.options.has("frames") ? TapeView::as_recorded : TapeView::as_stored);
        }
    } catch (const InputError&) {
        // What came before the damage is worth seeing.
        if (out.stream().good()) out.stream().flush();
        throw;
    }
    out.commit();
    return ExitStatus::success;
}

}  // namespace ispra::deck1401
