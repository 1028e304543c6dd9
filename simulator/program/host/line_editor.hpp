#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

struct editline;
struct history;

namespace ispra::program {

/// Reads lines at the terminal, with editing, history and completion.
class LineEditor {
public:
    struct Completion {
        std::size_t start = 0;  ///< of the word in the line
        std::vector<std::string> words;
    };

    /// Is given the line as far as the cursor.
    using Completer = std::function<Completion(std::string_view line)>;

    LineEditor(std::string prompt, Completer completer);
    LineEditor(const LineEditor&) = delete;
    LineEditor& operator=(const LineEditor&) = delete;
    ~LineEditor();

    enum class Outcome : std::uint8_t { line, signal, end };

    /// A signal abandons what has been typed.
    Outcome read(std::string& line);

private:
    static LineEditor& owner(editline* editor);
    unsigned char complete();

    std::string prompt_;
    Completer completer_;
    std::unique_ptr<struct history, void (*)(struct history*)> history_;
    std::unique_ptr<editline, void (*)(editline*)> editor_;
};

}  // namespace ispra::program
