#pragma once

#include <exception>
#include <map>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

#include "assembler/base/options.hpp"
#include "assembler/base/source_line.hpp"

namespace ispra::assembler {

/// What the listing shows beside a faulty line.
enum class Flag : std::uint8_t { statement, symbol, label, operation, macro, address, core };

/// Thrown to end an assembly that has passed a limit. The reason has already been reported.
class LimitPassed : public std::exception {};

/// Collects diagnostics, leading each from the main source into any macro that it lies in.
class Reporter {
public:
    /// Lets notes and fixes be added to what was just reported, if that was kept.
    class Notes {
    public:
        Notes() = default;
        explicit Notes(Diagnostic& diagnostic) : diagnostic_(&diagnostic) {}

        bool kept() const { return diagnostic_ != nullptr; }
        const Notes& note(std::string message) const;
        const Notes& note(Span where, std::string message) const;

        /// One without edits is dropped.
        const Notes& fix(Fix offered) const;

    private:
        Diagnostic* diagnostic_ = nullptr;
    };

    struct Mark {
        Flag flag;
        std::string message;
    };

    explicit Reporter(const Options& options) : strict_(options.strict), levels_(options.warnings) {}

    /// Throws LimitPassed when there are too many.
    Notes error(Flag flag, Span where, std::string message);

    /// For an error that one change mends wherever it occurs. Later lines that have it go into a note.
    Notes common_error(Flag flag, Span where, std::string message);

    Notes warning(Warning warning, Span where, std::string message);
    void inform(Span where, std::string message);

    /// An error under --strict, and otherwise nothing. `what` is the subject of a sentence.
    void extension(Span where, std::string_view what);

    /// Likewise for a way of typing that tends to run through a file, and so is reported only once.
    void extension_once(Span where, std::string_view what);

    [[noreturn]] void refuse(Span where, std::string message);
    [[noreturn]] void refuse(const InputError& error);

    bool strict() const { return strict_; }
    int error_count() const { return errors_; }

    /// The errors on a line.
    const std::vector<Mark>& marks(const SourceLine& line) const;

    /// In source order.
    std::vector<Diagnostic> diagnostics() const;

private:
    struct CommonError {
        std::size_t diagnostic;
        std::set<int> later_lines;
    };

    Diagnostic* add(Severity severity, Span where, std::string message);
    void count_repeat(Span where);

    bool strict_;
    WarningLevels levels_;
    std::vector<Diagnostic> diagnostics_;
    std::optional<Diagnostic> last_word_;
    std::unordered_map<const SourceLine*, std::vector<Mark>> marks_;
    std::set<std::pair<int, std::string>> said_;
    std::map<std::string, CommonError> common_errors_;  ///< by message
    std::set<std::string_view> said_once_;
    int errors_ = 0;
    int repeats_ = 0;
    int warnings_ = 0;
};

}  // namespace ispra::assembler
