// A source, a backquote, and bytes from a client. The source is opened and asked every question at a few
// places that the bytes choose. Then each line of the bytes is a message, and last they are a framed stream.
// A source that has 1410 in it is for that machine.

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <sstream>
#include <string>

#include <fmt/format.h>

#include "assembler/language_server/framing.hpp"

namespace {

using ispra::language_server::Server;

std::string in_quotes(std::string_view text) {
    std::string result = "\"";
    for (const char byte : text) {
        const bool is_special = static_cast<unsigned char>(byte) < ' ' || byte == '"' || byte == '\\';
        result += is_special ? fmt::format("\\u{:04x}", static_cast<int>(byte)) : std::string(1, byte);
    }
    return result + '"';
}

/// Gives the number of replies. None may be an internal error.
std::size_t send(Server& server, std::string_view message) {
    const std::vector<std::string> replies = server.receive(message);
    for (const std::string& reply : replies) {
        if (reply.starts_with(R"({"error":{"code":-32603)")) std::abort();
    }
    return replies.size();
}

void open_source(Server& server, std::string_view source, std::string_view language) {
    send(server,
         R"({"jsonrpc":"2.0","id":0,"method":"initialize","params":{"capabilities":{"textDocument":)"
         R"({"codeAction":{"codeActionLiteralSupport":{}},"hover":{"contentFormat":["markdown"]}}}}})");
    const std::vector<std::string> replies =
        server.receive(R"({"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":)"
                       R"({"uri":"file:///a.s","version":1,"languageId":)" +
                       in_quotes(language) + R"(,"text":)" + in_quotes(source) + "}}}");
    if (replies.size() != 1 || replies[0].find("publishDiagnostics") == std::string::npos) std::abort();
}

void ask_everything(Server& server, int line, int character) {
    const std::string position = fmt::format(R"({{"line":{},"character":{}}})", line, character);
    for (const char* method :
         {"codeAction", "completion", "definition", "documentHighlight", "documentSymbol", "foldingRange",
          "formatting", "hover", "inlayHint", "prepareRename", "references", "rename", "semanticTokens/full",
          "signatureHelp"}) {
        const std::string request = fmt::format(
            R"({{"jsonrpc":"2.0","id":1,"method":"textDocument/{0}","params":{{"textDocument":{{"uri":"file:///a.s"}},)"
            R"("newName":"RENAME","position":{1},"range":{{"start":{{"line":0,"character":0}},"end":{1}}}}}}})",
            method, position);
        if (send(server, request) == 0) std::abort();
    }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): the name is libFuzzer's
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string input(data, data + size);
    const std::size_t split = std::min(input.find('`'), input.size());
    const std::string source = input.substr(0, split);
    const std::string bytes = input.substr(std::min(split + 1, input.size()));

    Server server;
    open_source(server, source, source.find("1410") == std::string::npos ? "autocoder" : "autocoder1410");
    const auto lines = static_cast<int>(std::ranges::count(source, '\n'));
    for (std::size_t at = 0; at + 1 < std::min<std::size_t>(bytes.size(), 6); at += 2)
        ask_everything(server, data[split + 1 + at] % (lines + 2), data[split + 2 + at] % 48);

    std::istringstream messages(bytes);
    for (std::string message; std::getline(messages, message);) send(server, message);

    Server fresh;
    std::istringstream framed(bytes);
    std::ostringstream output;
    serve(fresh, framed, output);
    return 0;
}
