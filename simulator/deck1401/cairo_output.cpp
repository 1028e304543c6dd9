#include "simulator/deck1401/cairo_output.hpp"

#include <ostream>
#include <stdexcept>
#include <string>

namespace ispra::deck1401 {

cairo_status_t CairoOutput::write(void* self, const unsigned char* bytes, unsigned length) {
    CairoOutput& output = *static_cast<CairoOutput*>(self);
    try {
        output.out_.write(reinterpret_cast<const char*>(bytes), length);
        return CAIRO_STATUS_SUCCESS;
    } catch (...) {
        if (!output.failure_) output.failure_ = std::current_exception();
        return CAIRO_STATUS_WRITE_ERROR;
    }
}

void CairoOutput::check(cairo_status_t status) const {
    if (failure_) std::rethrow_exception(failure_);
    if (status == CAIRO_STATUS_SUCCESS) return;
    throw std::runtime_error(std::string("cannot draw: ") + cairo_status_to_string(status));
}

}  // namespace ispra::deck1401
