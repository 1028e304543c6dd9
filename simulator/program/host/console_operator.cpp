#include "simulator/program/host/console_operator.hpp"

#include <ostream>

#include <unistd.h>

#include "common/text/line_reader.hpp"
#include "simulator/devices/typed_line.hpp"
#include "simulator/run/idle_watch.hpp"

namespace ispra::program {
namespace {

/// A line that is ready to be read is the REQUEST key, and Escape at its end is the CLEAR key.
class TextOperator final : public simulator::Operator {
public:
    TextOperator(const ConsoleChoices& choices, ConsoleClaims& claims, const simulator::AnyRun& run,
                 OpenFiles& files, Terminal& terminal)
        : claims_(claims),
          run_(run),
          files_(files),
          terminal_(terminal),
          keys_path_(choices.keys.value_or("-")),
          log_path_(choices.log.value_or("-")),
          input_charset_(run.description().input_charset.value_or(Charset::pierce_a)),
          output_charset_(run.description().outputs.charset),
          presses_request_(choices.presses_request) {
        if (choices.keys) open_keys();
        if (choices.log) log();
    }

    bool has_request() override {
        if (presses_request_ && has_keys() && !keys_->look_ahead(1).empty()) return true;
        if (!watch_.is_idle(run_)) return false;
        if (!presses_request_) leave("the program does nothing but wait for the INQUIRY REQUEST key");
        wait_for_line();
        return true;
    }

    simulator::Inquiry type_inquiry() override {
        for (;;) {
            wait_for_line();
            try {
                return take_line();
            } catch (const InputError& error) {
                if (!is_at_terminal() || error.place().column == 0) throw;
                tell_user(fmt::format("{}; type the line again", error.cause()));
            }
        }
    }

    void show(std::span<const Character> line) override {
        log() << to_text(line, output_charset_) + '\n';
        if (is_at_terminal()) terminal_.settle();
    }

private:
    void open_keys() {
        take_keys_from(claims_.has_keys ? files_.open_again(keys_path_)
                                        : files_.input(keys_path_, "what is typed at the console"));
        claims_.has_keys = true;
    }

    void take_keys_from(InputFile& file) { keys_.emplace(file.stream(), file.name()); }

    bool has_keys() {
        if (!keys_ && (claims_.has_keys || !files_.reads_standard_input())) open_keys();
        return keys_.has_value();
    }

    std::string typewriter() const {
        return run_.machine_type() == MachineType::ibm1401 ? "the 1407" : "the 1415";
    }

    void tell_user(const std::string& message) {
        terminal_.tell(program_name(run_.machine_type()) + ": " + message);
    }

    bool is_at_terminal() const { return keys_path_ == "-" && input_is_terminal_; }

    void wait_for_line() {
        if (!has_keys()) leave(typewriter() + " needs a line typed, and standard input is in use");
        if (is_at_terminal() && !std::exchange(has_explained_, true))
            tell_user(typewriter() + " is waiting; type a line, or Ctrl-D to end the run");
        if (!keys_->at_end()) return;
        // The debugger can go on after a Ctrl-D.
        if (is_at_terminal()) take_keys_from(files_.open_again(keys_path_));
        leave(typewriter() + " needs a line typed, and its input has ended");
    }

    simulator::Inquiry take_line() {
        constexpr char escape = '\033';
        const std::string_view line = *keys_->next();
        if (line.ends_with(escape)) return {.text = {}, .cancelled = true};
        Characters text = simulator::characters_typed(line, input_charset_, keys_->place());
        const bool terminal_shows_it = is_at_terminal() && log_path_ == "-" && ::isatty(STDOUT_FILENO) != 0;
        if (!terminal_shows_it) show(text);  // both parties type on the one sheet
        return {std::move(text)};
    }

    std::ostream& log() {
        if (claims_.log == nullptr) claims_.log = &files_.output(log_path_, "the console log");
        return *claims_.log;
    }

    [[noreturn]] static void leave(const std::string& why) {
        using simulator::DeviceFault;
        throw DeviceFault(DeviceFault::Kind::not_ready, {simulator::Unit::Kind::console}, why);
    }

    ConsoleClaims& claims_;
    const simulator::AnyRun& run_;
    OpenFiles& files_;
    Terminal& terminal_;
    std::string keys_path_;
    std::string log_path_;
    Charset input_charset_;
    Charset output_charset_;
    bool presses_request_;
    bool input_is_terminal_ = ::isatty(STDIN_FILENO) != 0;
    std::optional<LineReader> keys_;
    simulator::IdleWatch watch_;
    bool has_explained_ = false;
};

}  // namespace

void seat_at_console(simulator::AnyRun& run, const ConsoleChoices& choices, ConsoleClaims& claims,
                     OpenFiles& files, Terminal& terminal) {
    run.console().seat(std::make_unique<TextOperator>(choices, claims, run, files, terminal));
}

}  // namespace ispra::program
