#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "assembler/language_server/parameters.hpp"

// The features' results in the protocol's JSON.
namespace ispra::language_server {

/// The command that carries a quick fix to a client that takes no edits in a code action.
inline constexpr std::string_view apply_fix_command = "ispra.applyFix";

/// A request about one open document.
struct Question {
    const Workspace& workspace;
    const Client& client;
    const Buffer& buffer;
    const Document& document;
    const Parameter& parameters;
    std::vector<std::string>& warnings;  ///< to show to the user beside the answer

    Position position() const { return parameters["position"].position(); }
};

using Answerer = Json (*)(const Question&);

/// Null if the method is no such request.
Answerer answerer_for(std::string_view method);

Json server_capabilities(const Client& client);

/// The parameters of textDocument/publishDiagnostics.
Json published_diagnostics(const Workspace& workspace, const Client& client, const Buffer& buffer);

}  // namespace ispra::language_server
