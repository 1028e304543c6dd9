// For a build with no back end for its host. The steps keep their own handlers.

#include "simulator/fast/native/native_code.hpp"

namespace ispra::simulator::fast {

bool NativeCode::is_available() { return false; }

NativeCode::NativeCode(Processor& /*cpu*/, Context& /*context*/, std::span<const Source> /*blocks*/,
                       bool /*counts*/) {}

}  // namespace ispra::simulator::fast
