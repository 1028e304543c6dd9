#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/language_server/features/document.hpp"
#include "assembler/language_server/settings.hpp"

namespace ispra::language_server {

/// New text for a range of a document, or for all of it.
struct Change {
    std::optional<Range> range;
    std::string text;
};

/// What the client says that a document is.
enum class LanguageId : std::uint8_t { other, sps, autocoder_1410 };

/// A document that the client has open.
struct Buffer {
    std::string uri;  ///< as the client spells it
    int version = 0;
    Document document;
    std::set<std::string> macro_files;  ///< the names that its last assembly looked for, in capitals
    std::string lost;                   ///< why the text is not kept, if it passed a limit
};

/// The open documents. Whatever changes one assembles it and those that call it, and gives all of those.
class Workspace {
public:
    using Assembled = std::vector<const Buffer*>;

    explicit Workspace(Settings settings) : settings_(std::move(settings)) {}

    /// Throws Refusal if too many are open.
    Assembled open(const std::string& uri, int version, std::string text, LanguageId language);
    Assembled change(const std::string& uri, int version, std::span<const Change> changes);
    Assembled close(const std::string& uri);

    /// For when a file may have changed on disk.
    Assembled refresh(const std::string& uri);

    /// Null if it is not open.
    const Buffer* find(const std::string& uri) const;

    /// Empty for a file that an editor cannot open, such as a built-in macro.
    std::optional<std::string> uri_of(const std::string& file) const;

private:
    void assemble(Buffer& buffer);
    Assembled assemble_callers(const std::string& name, Assembled done);
    std::optional<assembler::Source> find_macro(Buffer& caller, const assembler::MacroFinder& saved,
                                                std::string_view name) const;
    bool is_macro(const Document& document) const;
    void list_macros();

    Settings settings_;
    std::map<std::string, Buffer> buffers_;  ///< by the document's name: its path, or else its URI
};

}  // namespace ispra::language_server
