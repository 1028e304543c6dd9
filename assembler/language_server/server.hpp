#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/language_server/settings.hpp"

namespace ispra::language_server {

/// A server of the Language Server Protocol, version 3.17, for Autocoder and SPS.
class Server {
public:
    explicit Server(Settings settings = {});
    ~Server();

    /// Takes one JSON-RPC message, however faulty, and gives those to send back, in order.
    std::vector<std::string> receive(std::string_view message);

    /// Set once the client has said `exit`: 0 if it said `shutdown` first, and otherwise 1.
    std::optional<int> exit_status() const;

private:
    class Session;
    std::unique_ptr<Session> session_;
};

/// The reply to a message that could not be read at all.
std::string unreadable_reply(std::string_view reason);

}  // namespace ispra::language_server
