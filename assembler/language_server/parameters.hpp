#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "assembler/language_server/features/markup.hpp"
#include "assembler/language_server/workspace.hpp"

namespace ispra::language_server {

using Json = nlohmann::json;

class BadParameter : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Part of a message, which may be missing. Taking it as what it is not throws BadParameter, with its name.
class Parameter {
public:
    Parameter(const Json* value, std::string name) : value_(value), name_(std::move(name)) {}

    Parameter operator[](std::string_view member) const;

    /// It is there, and is not null.
    bool exists() const;

    // These take anything, for what is optional.
    bool is_true() const;
    bool is(std::string_view word) const;
    std::vector<Parameter> items_if_any() const;

    const Json& json() const;
    const std::string& text() const;
    int integer() const;
    std::vector<Parameter> items() const;
    Position position() const;
    Range range() const;

private:
    [[noreturn]] void refuse(std::string_view wanted) const;
    int count() const;

    const Json* value_;
    std::string name_;
};

/// What a client says that it can take.
struct Client {
    MarkupKind hover_markup = MarkupKind::plain_text;
    bool related_information = false;
    bool nested_symbols = false;
    bool action_literals = false;
    bool applies_edits = false;
    bool prepares_rename = false;
    bool label_offsets = false;
    bool watches_files = false;
};

Client read_client(const Parameter& capabilities);
std::vector<Change> read_changes(const Parameter& changes);

}  // namespace ispra::language_server
