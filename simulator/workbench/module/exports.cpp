// What src/engine/module.ts calls. A request comes in parts: its name, its JSON, and the content of each
// file.

#include <utility>

#include "simulator/workbench/module/workbench.hpp"

namespace {

struct Exchange {
    ispra::workbench::Workbench workbench;
    std::vector<std::string> parts;
    std::string reply;
};

Exchange& the_exchange() {
    static Exchange exchange;
    return exchange;
}

}  // namespace

extern "C" {

/// Gives the room for the next part, which the caller fills at once.
char* add_part(std::size_t size) { return the_exchange().parts.emplace_back(size, '\0').data(); }

/// Answers the request whose parts have been added, and gives the kind of the reply.
int ask() {
    Exchange& exchange = the_exchange();
    std::vector<std::string> parts = std::exchange(exchange.parts, {});
    const std::string request = std::move(parts.at(0));
    const std::string given = std::move(parts.at(1));
    parts.erase(parts.begin(), parts.begin() + 2);
    auto [kind, content] = exchange.workbench.ask(request, given, std::move(parts));
    exchange.reply = std::move(content);
    return static_cast<int>(kind);
}

const char* reply_start() { return the_exchange().reply.data(); }
std::size_t reply_size() { return the_exchange().reply.size(); }
}
