#pragma once

#include <exception>
#include <iosfwd>
#include <memory>

#include <cairo.h>

namespace ispra::deck1401 {

template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;

/// Lets cairo write to a stream. An exception must not pass through cairo, so it is kept for `check`.
class CairoOutput {
public:
    explicit CairoOutput(std::ostream& out) : out_(out) {}

    /// For cairo to call, with the address of this object as `self`.
    static cairo_status_t write(void* self, const unsigned char* bytes, unsigned length);

    /// Throws if the stream has failed, or if `status` is an error.
    void check(cairo_status_t status) const;

private:
    std::ostream& out_;
    std::exception_ptr failure_;
};

}  // namespace ispra::deck1401
