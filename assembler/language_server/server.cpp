#include "assembler/language_server/server.hpp"

#include <cstdint>
#include <utility>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "assembler/language_server/answers.hpp"
#include "assembler/language_server/features/refusal.hpp"
#include "assembler/language_server/screening.hpp"

namespace ispra::language_server {
namespace {

enum class ErrorCode {
    parse_error = -32700,
    invalid_request = -32600,
    method_not_found = -32601,
    invalid_parameters = -32602,
    internal_error = -32603,
    not_initialized = -32002,
    request_failed = -32803,
};

// The protocol's types of message for the user.
constexpr int error_message = 1;
constexpr int warning_message = 2;

std::string serialised(Json message) {
    message["jsonrpc"] = "2.0";
    return message.dump(-1, ' ', false, Json::error_handler_t::replace);
}

std::string error_reply(const Json& id, ErrorCode code, std::string_view message) {
    return serialised({{"id", id}, {"error", {{"code", static_cast<int>(code)}, {"message", message}}}});
}

}  // namespace

/// Each message is dealt with before the next is read, so `$/cancelRequest` always comes too late to matter.
class Server::Session {
public:
    explicit Session(Settings settings)
        : name_(assembler_for(settings.options.machine)),
          version_(settings.version),
          workspace_(std::move(settings)) {}

    std::vector<std::string> receive(std::string_view text) {
        if (exit_status_) return {};
        Json message;
        try {
            message = Json::parse(screened(text), nullptr, false);
        } catch (const Refusal& refusal) {
            return {unreadable_reply(refusal.what())};
        }
        if (message.is_discarded()) return {unreadable_reply("The message is not JSON.")};
        route(message);
        return std::exchange(outbox_, {});
    }

    std::optional<int> exit_status() const { return exit_status_; }

private:
    enum class Stage : std::uint8_t { waiting, serving, shut_down };

    void route(const Json& json) {
        const Parameter message(&json, "");
        const bool is_response =
            !json.contains("method") && (json.contains("result") || json.contains("error"));
        if (is_response) return;  // to a request of ours, of which none needs its result
        const bool has_id = json.contains("id");
        const bool has_good_id = has_id && (json["id"].is_string() || json["id"].is_number());
        const Json id = has_good_id ? json["id"] : Json();
        if (!message["jsonrpc"].is("2.0") || !json.contains("method") || !json["method"].is_string() ||
            has_id != has_good_id)
            return fail(id, ErrorCode::invalid_request,
                        "This is no request or notification of JSON-RPC 2.0.");
        try {
            if (has_id) return request(id, message["method"].text(), message["params"]);
            notification(message["method"].text(), message["params"]);
        } catch (const BadParameter& error) {
            report(id, ErrorCode::invalid_parameters, error.what());
        } catch (const Refusal& error) {
            report(id, ErrorCode::request_failed, error.what());
        } catch (const InputError& error) {
            report(id, ErrorCode::request_failed, error.what());
        } catch (const std::exception& error) {
            report(id, ErrorCode::internal_error, error.what());
        }
    }

    void request(const Json& id, const std::string& method, const Parameter& parameters) {
        if (stage_ == Stage::shut_down)
            return fail(id, ErrorCode::invalid_request, "The server has shut down.");
        if (method == "initialize") return initialize(id, parameters);
        if (stage_ == Stage::waiting)
            return fail(id, ErrorCode::not_initialized, "The first request must be initialize.");
        if (method == "shutdown") {
            stage_ = Stage::shut_down;
            return reply(id, nullptr);
        }
        if (method == "workspace/executeCommand") return execute(id, parameters);
        const Answerer answerer = answerer_for(method);
        if (answerer == nullptr)
            return fail(id, ErrorCode::method_not_found, fmt::format("There is no method {}.", method));

        const std::string& uri = parameters["textDocument"]["uri"].text();
        const Buffer* buffer = workspace_.find(uri);
        if (buffer == nullptr) throw Refusal(fmt::format("{} is not open.", uri));
        std::vector<std::string> warnings;
        reply(id, answerer({workspace_, client_, *buffer, buffer->document, parameters, warnings}));
        for (const std::string& each : warnings)
            notify("window/showMessage", {{"type", warning_message}, {"message", each}});
    }

    void initialize(const Json& id, const Parameter& parameters) {
        if (stage_ != Stage::waiting)
            return fail(id, ErrorCode::invalid_request, "The server is initialized already.");
        client_ = read_client(parameters["capabilities"]);
        stage_ = Stage::serving;
        Json result = {{"capabilities", server_capabilities(client_)}, {"serverInfo", {{"name", name_}}}};
        if (!version_.empty()) result["serverInfo"]["version"] = version_;
        reply(id, std::move(result));
    }

    void execute(const Json& id, const Parameter& parameters) {
        const std::vector<Parameter> arguments = parameters["arguments"].items_if_any();
        if (!parameters["command"].is(apply_fix_command) || arguments.size() != 1 || !client_.applies_edits)
            throw BadParameter(
                fmt::format("The only command is {}, as a code action gives it.", apply_fix_command));
        ask("workspace/applyEdit", {{"edit", arguments[0].json()}});
        reply(id, nullptr);
    }

    void notification(const std::string& method, const Parameter& parameters) {
        if (method == "exit") exit_status_ = stage_ == Stage::shut_down ? 0 : 1;
        if (stage_ != Stage::serving) return;
        const Parameter document = parameters["textDocument"];
        if (method == "initialized") {
            if (std::exchange(client_.watches_files, false)) watch_macros();
        } else if (method == "textDocument/didOpen") {
            publish(workspace_.open(document["uri"].text(), document["version"].integer(),
                                    document["text"].text(), language_of(document)));
        } else if (method == "textDocument/didChange") {
            publish(workspace_.change(document["uri"].text(), document["version"].integer(),
                                      read_changes(parameters["contentChanges"])));
        } else if (method == "textDocument/didSave") {
            publish(workspace_.refresh(document["uri"].text()));
        } else if (method == "textDocument/didClose") {
            const Buffer* buffer = workspace_.find(document["uri"].text());
            if (buffer == nullptr) return;
            notify("textDocument/publishDiagnostics", {{"uri", buffer->uri}, {"diagnostics", Json::array()}});
            publish(workspace_.close(document["uri"].text()));
        } else if (method == "workspace/didChangeWatchedFiles") {
            for (const Parameter& change : parameters["changes"].items())
                publish(workspace_.refresh(change["uri"].text()));
        }
    }

    static LanguageId language_of(const Parameter& document) {
        if (document["languageId"].is("sps")) return LanguageId::sps;
        return document["languageId"].is("autocoder1410") ? LanguageId::autocoder_1410 : LanguageId::other;
    }

    void watch_macros() {
        Json registration = {{"id", "macros"}, {"method", "workspace/didChangeWatchedFiles"}};
        registration["registerOptions"]["watchers"][0]["globPattern"] = "**/*.{mac,MAC}";
        ask("client/registerCapability", {{"registrations", Json::array({registration})}});
    }

    void publish(const Workspace::Assembled& buffers) {
        for (const Buffer* buffer : buffers)
            notify("textDocument/publishDiagnostics", published_diagnostics(workspace_, client_, *buffer));
    }

    /// A notification can have no reply, so its fault goes to the client's log.
    void report(const Json& id, ErrorCode code, std::string_view message) {
        if (!id.is_null()) return fail(id, code, message);
        notify("window/logMessage", {{"type", error_message}, {"message", message}});
    }

    void fail(const Json& id, ErrorCode code, std::string_view message) {
        outbox_.push_back(error_reply(id, code, message));
    }

    void reply(const Json& id, Json result) {
        Json message = {{"id", id}};
        message["result"] = std::move(result);
        outbox_.push_back(serialised(std::move(message)));
    }

    void notify(std::string_view method, const Json& parameters) {
        outbox_.push_back(serialised({{"method", method}, {"params", parameters}}));
    }

    void ask(std::string_view method, const Json& parameters) {
        outbox_.push_back(serialised({{"id", ++requests_}, {"method", method}, {"params", parameters}}));
    }

    std::string name_;
    std::string version_;
    Workspace workspace_;
    Client client_;
    Stage stage_ = Stage::waiting;
    std::optional<int> exit_status_;
    std::vector<std::string> outbox_;
    std::int64_t requests_ = 0;
};

Server::Server(Settings settings) : session_(std::make_unique<Session>(std::move(settings))) {}
Server::~Server() = default;

std::vector<std::string> Server::receive(std::string_view message) { return session_->receive(message); }
std::optional<int> Server::exit_status() const { return session_->exit_status(); }

std::string unreadable_reply(std::string_view reason) {
    return error_reply(nullptr, ErrorCode::parse_error, reason);
}

}  // namespace ispra::language_server
