#pragma once

#include <iosfwd>

#include "assembler/language_server/server.hpp"

namespace ispra::language_server {

/// Carries messages, each after its Content-Length header, between a server and two streams. It goes on until
/// the client says `exit`, and gives the exit status. That is 1 if either stream ends first.
int serve(Server& server, std::istream& input, std::ostream& output);

}  // namespace ispra::language_server
