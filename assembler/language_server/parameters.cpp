#include "assembler/language_server/parameters.hpp"

#include <algorithm>
#include <limits>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace ispra::language_server {

Parameter Parameter::operator[](std::string_view member) const {
    const std::string key(member);
    const bool has_it = value_ != nullptr && value_->contains(key);
    return {has_it ? &value_->at(key) : nullptr, name_.empty() ? key : name_ + '.' + key};
}

bool Parameter::exists() const { return value_ != nullptr && !value_->is_null(); }
bool Parameter::is_true() const { return exists() && value_->is_boolean() && value_->get<bool>(); }
bool Parameter::is(std::string_view word) const { return exists() && value_->is_string() && text() == word; }

std::vector<Parameter> Parameter::items_if_any() const {
    return exists() && value_->is_array() ? items() : std::vector<Parameter>();
}

void Parameter::refuse(std::string_view wanted) const {
    throw BadParameter(fmt::format("{} must be {}.", name_, wanted));
}

const Json& Parameter::json() const {
    if (!exists()) refuse("given");
    return *value_;
}

const std::string& Parameter::text() const {
    if (!exists() || !value_->is_string()) refuse("a string");
    return value_->get_ref<const std::string&>();
}

/// Clients write "the end of the line" as any huge number, so those are brought within bounds.
int Parameter::integer() const {
    if (!exists() || !value_->is_number()) refuse("a number");
    using Limits = std::numeric_limits<int>;
    return static_cast<int>(std::clamp<double>(value_->get<double>(), Limits::min(), Limits::max()));
}

int Parameter::count() const {
    if (integer() < 0) refuse("0 or more");
    return std::min(integer(), std::numeric_limits<int>::max() - 1);  // so that it can count from 1
}

std::vector<Parameter> Parameter::items() const {
    if (!exists() || !value_->is_array()) refuse("an array");
    std::vector<Parameter> result;
    for (const Json& item : *value_) result.emplace_back(&item, name_ + "[]");
    return result;
}

Position Parameter::position() const { return {(*this)["line"].count(), (*this)["character"].count()}; }
Range Parameter::range() const { return {(*this)["start"].position(), (*this)["end"].position()}; }

Client read_client(const Parameter& capabilities) {
    const Parameter document = capabilities["textDocument"];
    Client client{
        .related_information = document["publishDiagnostics"]["relatedInformation"].is_true(),
        .nested_symbols = document["documentSymbol"]["hierarchicalDocumentSymbolSupport"].is_true(),
        .action_literals = document["codeAction"]["codeActionLiteralSupport"].exists(),
        .applies_edits = capabilities["workspace"]["applyEdit"].is_true(),
        .prepares_rename = document["rename"]["prepareSupport"].is_true(),
        .label_offsets =
            document["signatureHelp"]["signatureInformation"]["parameterInformation"]["labelOffsetSupport"]
                .is_true(),
        .watches_files = capabilities["workspace"]["didChangeWatchedFiles"]["dynamicRegistration"].is_true(),
    };
    // They come in the order of preference.
    for (const Parameter& format : document["hover"]["contentFormat"].items_if_any()) {
        if (format.is("markdown")) client.hover_markup = MarkupKind::markdown;
        if (format.is("markdown") || format.is("plaintext")) break;
    }
    return client;
}

std::vector<Change> read_changes(const Parameter& changes) {
    std::vector<Change> result;
    for (const Parameter& change : changes.items()) {
        const Parameter range = change["range"];
        if (!range.exists()) result.clear();  // the whole text makes earlier changes moot
        result.push_back(
            {range.exists() ? std::optional(range.range()) : std::nullopt, change["text"].text()});
    }
    return result;
}

}  // namespace ispra::language_server
