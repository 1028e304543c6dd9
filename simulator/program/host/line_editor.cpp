#include "simulator/program/host/line_editor.hpp"

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cstdio>

#include <fmt/format.h>
#include <histedit.h>
#include <unistd.h>

#include "common/text/strings.hpp"

namespace ispra::program {
namespace {

constexpr int lines_remembered = 1000;

/// With the replies sent to a file, the typing must still be seen.
std::FILE* terminal_output() { return ::isatty(STDOUT_FILENO) != 0 ? stdout : stderr; }

std::string common_beginning(const std::vector<std::string>& words) {
    std::string common = words.front();
    for (const std::string& word : words) common.erase(std::ranges::mismatch(common, word).in1, common.end());
    return common;
}

std::string in_columns(const std::vector<std::string>& words) {
    constexpr std::size_t line_width = 80;
    const std::size_t width = std::ranges::max(words, {}, &std::string::size).size() + 2;
    const std::size_t across = std::max<std::size_t>(line_width / width, 1);
    std::string text;
    for (std::size_t at = 0; at < words.size(); ++at)
        text += fmt::format("{}{:<{}}", at % across == 0 ? "\n" : "", words[at], width);
    return text + '\n';
}

}  // namespace

LineEditor::LineEditor(std::string prompt, Completer completer)
    : prompt_(std::move(prompt)),
      completer_(std::move(completer)),
      history_(history_init(), history_end),
      editor_(nullptr, el_end) {
    std::setlocale(LC_CTYPE, "");  // so that a file's name may have accents
    editor_.reset(el_init("sim1401", stdin, terminal_output(), stderr));
    if (!history_ || !editor_) throw std::bad_alloc();

    HistEvent event;
    history(history_.get(), &event, H_SETSIZE, lines_remembered);
    history(history_.get(), &event, H_SETUNIQUE, 1);

    EditLine* editor = editor_.get();
    el_set(editor, EL_CLIENTDATA, this);
    el_set(editor, EL_EDITOR, "emacs");
    el_set(editor, EL_SIGNAL, 1);
    el_set(editor, EL_HIST, history, history_.get());
    el_set(
        editor, EL_PROMPT, +[](EditLine* asking) { return owner(asking).prompt_.data(); });
    el_set(
        editor, EL_ADDFN, "complete", "Complete a word",
        +[](EditLine* asking, int) { return owner(asking).complete(); });
    el_set(editor, EL_BIND, "^I", "complete", nullptr);
    el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_source(editor, nullptr);
}

LineEditor::~LineEditor() = default;

LineEditor::Outcome LineEditor::read(std::string& line) {
    int length = 0;
    errno = 0;
    const char* typed = el_gets(editor_.get(), &length);
    if (typed == nullptr) {
        const bool was_signal = length < 0 && errno == EINTR;
        std::fputs("\n", terminal_output());
        return was_signal ? Outcome::signal : Outcome::end;
    }
    line = typed;
    if (line.ends_with('\n')) line.pop_back();
    HistEvent event;
    if (!trim(line).empty()) history(history_.get(), &event, H_ENTER, line.c_str());
    return Outcome::line;
}

LineEditor& LineEditor::owner(EditLine* editor) {
    void* owner = nullptr;
    el_get(editor, EL_CLIENTDATA, &owner);
    return *static_cast<LineEditor*>(owner);
}

/// Fills in as much as is certain, or else shows the choices.
unsigned char LineEditor::complete() {
    const LineInfo* info = el_line(editor_.get());
    const std::string line(info->buffer, info->cursor);
    const Completion completion = completer_(line);
    if (completion.words.empty()) return CC_ERROR;

    const std::size_t begun = line.size() - completion.start;
    const std::string certain =
        completion.words.size() == 1 ? completion.words.front() + ' ' : common_beginning(completion.words);
    if (certain.size() <= begun) {
        std::fputs(in_columns(completion.words).c_str(), terminal_output());
        return CC_REDISPLAY;
    }
    el_deletestr(editor_.get(), static_cast<int>(begun));
    el_insertstr(editor_.get(), certain.c_str());
    return CC_REFRESH;
}

}  // namespace ispra::program
