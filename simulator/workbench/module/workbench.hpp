#pragma once

#include <memory>
#include <string>
#include <vector>

namespace ispra::workbench {

struct Reply {
    enum class Kind : std::uint8_t { json, bytes, refusal };

    Kind kind;
    std::string content;  ///< a refusal is a message that is fit to show
};

/// All that stands behind one of the page's Workers. It answers the requests of src/engine/protocol.ts, and
/// those of src/engine/module.ts, from which the Worker makes loads, moves and checks.
class Workbench {
public:
    Workbench();
    ~Workbench();

    /// `given` is JSON, in which the content of each file is an index into `contents`.
    Reply ask(std::string_view request, std::string_view given, std::vector<std::string> contents = {});

private:
    class Desk;
    std::unique_ptr<Desk> desk_;
};

}  // namespace ispra::workbench
