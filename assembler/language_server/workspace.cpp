#include "assembler/language_server/workspace.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "assembler/base/macro_search.hpp"
#include "assembler/language_server/features/refusal.hpp"
#include "assembler/language_server/limits.hpp"
#include "assembler/language_server/uri.hpp"
#include "common/text/line_reader.hpp"
#include "common/text/strings.hpp"

namespace ispra::language_server {
namespace {

std::string name_of(const std::string& uri) { return path_of_uri(uri).value_or(uri); }
std::string folder_of(const std::string& name) { return name.substr(0, name.rfind('/') + 1); }
std::string file_in_capitals(const std::string& name) { return to_upper(name.substr(name.rfind('/') + 1)); }

/// Gives the limit that the changes pass, or nothing.
std::string make_changes(Text& text, std::span<const Change> changes) {
    if (changes.size() > limits::changes) return counted(limits::changes, "change") + " at once";
    for (const Change& change : changes) {
        if (change.text.size() > limits::document_bytes)
            return fmt::format("{} MiB", limits::document_bytes >> 20U);
        if (change.range) {
            text.replace(*change.range, change.text);
        } else {
            text = Text(change.text);
        }
        if (text.bytes() > limits::document_bytes)
            return fmt::format("{} MiB", limits::document_bytes >> 20U);
        if (text.line_count() > limits::document_lines) return counted(limits::document_lines, "line");
        const int last = text.line_count() - 1;
        if (change.range && text.line(std::min(change.range->start.line, last)).size() > max_line_length)
            return counted(max_line_length, "byte") + " in a line";
    }
    return {};
}

}  // namespace

Workspace::Assembled Workspace::open(const std::string& uri, int version, std::string text,
                                     LanguageId language) {
    const std::string name = name_of(uri);
    if (buffers_.size() == limits::documents && !buffers_.contains(name))
        throw Refusal(fmt::format("No more than {} can be open.", counted(limits::documents, "document")));
    Buffer& buffer = buffers_[name] = Buffer{};
    buffer.uri = uri;
    buffer.document.name = name;
    assembler::Options& options = buffer.document.options = settings_.options;
    options.any_layout = options.index = true;
    options.symbol_map = options.listing = false;
    options.first_line = 1;
    if (language == LanguageId::autocoder_1410) options.machine = MachineType::ibm1410;
    if (language == LanguageId::sps) {
        options.machine = MachineType::ibm1401;
        options.language = assembler::Language::sps;
    }
    const Change whole{std::nullopt, std::move(text)};
    Assembled done = change(uri, version, {&whole, 1});
    list_macros();
    return done;
}

Workspace::Assembled Workspace::change(const std::string& uri, int version, std::span<const Change> changes) {
    const auto found = buffers_.find(name_of(uri));
    if (found == buffers_.end()) return {};
    Buffer& buffer = found->second;
    buffer.version = version;
    // Once the text is lost, only the whole of it can bring it back.
    if (buffer.lost.empty() || (!changes.empty() && !changes[0].range))
        buffer.lost = make_changes(buffer.document.text, changes);
    if (!buffer.lost.empty()) buffer.document.text = Text();
    assemble(buffer);
    return assemble_callers(found->first, {&buffer});
}

Workspace::Assembled Workspace::close(const std::string& uri) {
    buffers_.erase(name_of(uri));
    list_macros();
    return refresh(uri);
}

Workspace::Assembled Workspace::refresh(const std::string& uri) { return assemble_callers(name_of(uri), {}); }

const Buffer* Workspace::find(const std::string& uri) const {
    const auto found = buffers_.find(name_of(uri));
    return found == buffers_.end() ? nullptr : &found->second;
}

std::optional<std::string> Workspace::uri_of(const std::string& file) const {
    if (const auto found = buffers_.find(file); found != buffers_.end()) return found->second.uri;
    return file.starts_with('/') ? std::optional(uri_of_path(file)) : std::nullopt;
}

void Workspace::assemble(Buffer& buffer) {
    Document& document = buffer.document;
    const auto saved =
        settings_.macros_for ? settings_.macros_for(path_of_uri(buffer.uri).value_or("")) : nullptr;
    document.options.find_macro = [this, &buffer, saved](std::string_view name) {
        return find_macro(buffer, saved, name);
    };
    buffer.macro_files.clear();
    const assembler::Source source{document.name, document.text.seen(), {}};
    try {
        document.assembly = assembler::assemble(source, document.options);
    } catch (const InputError& error) {
        // A macro's file cannot be read. Going without macros still gives an index.
        assembler::Options alone = document.options;
        alone.find_macro = nullptr;
        document.assembly = assembler::assemble(source, alone);
        document.assembly.diagnostics = {{.message = error.cause(), .where = {error.place()}}};
    }
    document.is_macro = buffer.lost.empty() && is_macro(document);
    if (buffer.lost.empty()) return;
    document.assembly.diagnostics = {
        {.message = fmt::format("the language server takes no more than {}; once the file is within that, "
                                "close it and open it again",
                                buffer.lost),
         .where = {{document.name}}}};
}

Workspace::Assembled Workspace::assemble_callers(const std::string& name, Assembled done) {
    const std::string file = file_in_capitals(name);
    for (auto& [other, buffer] : buffers_) {
        if (other == name || !buffer.macro_files.contains(file)) continue;
        assemble(buffer);
        done.push_back(&buffer);
    }
    return done;
}

/// An open file serves wherever it would if it were saved. Where there are no folders, any open file serves.
std::optional<assembler::Source> Workspace::find_macro(Buffer& caller, const assembler::MacroFinder& saved,
                                                       std::string_view name) const {
    const std::vector<std::string> files = assembler::macro_file_names(name, settings_.macro_extensions);
    caller.macro_files.insert(files.begin(), files.end());
    const bool has_folder = saved && path_of_uri(caller.uri);
    const std::string folder = folder_of(caller.document.name);
    const auto open_as = [&](const std::string& file) -> std::optional<assembler::Source> {
        for (const auto& [other, buffer] : buffers_) {
            if (buffer.lost.empty() && file_in_capitals(other) == file &&
                (!has_folder || folder_of(other) == folder))
                return assembler::Source{other, buffer.document.text.seen(), {}};
        }
        return std::nullopt;
    };
    if (auto source = open_as(files[0])) return source;
    std::optional<assembler::Source> on_disk = saved ? saved(name) : std::nullopt;
    for (const std::string& file : files) {
        if (auto source = open_as(file)) return source;
        if (on_disk && on_disk->stray_folder.empty() && file_in_capitals(on_disk->name) == file) break;
    }
    const auto edited = on_disk ? buffers_.find(on_disk->name) : buffers_.end();
    if (edited != buffers_.end() && edited->second.lost.empty())
        on_disk->text = edited->second.document.text.seen();
    return on_disk;
}

bool Workspace::is_macro(const Document& document) const {
    const std::string file = file_in_capitals(document.name);
    const std::vector<std::string> endings = assembler::macro_file_names("", settings_.macro_extensions);
    if (file.ends_with(endings[0])) return true;
    if (document.assembly.end_line != 0) return false;
    const auto& lines = document.index().lines;
    const auto first = std::ranges::find(lines, SourceIndex::Line::Kind::statement, &SourceIndex::Line::kind);
    return (first != lines.end() && document.operation(*first) == "HEADR") ||
           std::ranges::any_of(
               endings, [&](const std::string& each) { return !each.empty() && file.ends_with(each); });
}

void Workspace::list_macros() {
    std::vector<std::string> names;
    for (const auto& [name, buffer] : buffers_) {
        const std::string file = file_in_capitals(name);
        if (buffer.document.is_macro) names.push_back(file.substr(0, file.find('.')));
    }
    for (auto& [name, buffer] : buffers_) buffer.document.macros_at_hand = names;
}

}  // namespace ispra::language_server
