#include "simulator/sim1401/terminal/console_operator.hpp"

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
    TextOperator(const ConsoleFiles& paths, ConsoleClaims& claims, const simulator::RunDescription& run,
                 const simulator::Machine& machine, OpenFiles& files, Terminal& terminal)
        : claims_(claims),
          machine_(machine),
          files_(files),
          terminal_(terminal),
          keys_path_(paths.keys.value_or("-")),
          log_path_(paths.log.value_or("-")),
          input_charset_(run.input_charset.value_or(Charset::pierce_a)),
          output_charset_(run.outputs.charset) {
        if (paths.keys) open_keys();
        if (paths.log) log();
    }

    bool has_request() override {
        if (has_keys() && !keys_->look_ahead(1).empty()) return true;
        if (!watch_.is_idle(machine_)) return false;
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
                terminal_.tell(fmt::format("sim1401: {}; type the line again", error.cause()));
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

    bool is_at_terminal() const { return keys_path_ == "-" && input_is_terminal_; }

    void wait_for_line() {
        if (!has_keys()) leave("the 1407 needs a line typed, and standard input is in use");
        if (is_at_terminal() && !std::exchange(has_explained_, true))
            terminal_.tell("sim1401: the 1407 is waiting; type a line, or Ctrl-D to end the run");
        if (!keys_->at_end()) return;
        // The debugger can go on after a Ctrl-D.
        if (is_at_terminal()) take_keys_from(files_.open_again(keys_path_));
        leave("the 1407 needs a line typed, and its input has ended");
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
    const simulator::Machine& machine_;
    OpenFiles& files_;
    Terminal& terminal_;
    std::string keys_path_;
    std::string log_path_;
    Charset input_charset_;
    Charset output_charset_;
    bool input_is_terminal_ = ::isatty(STDIN_FILENO) != 0;
    std::optional<LineReader> keys_;
    simulator::IdleWatch watch_;
    bool has_explained_ = false;
};

}  // namespace

void seat_at_console(simulator::Run& run, const ConsoleFiles& paths, ConsoleClaims& claims, OpenFiles& files,
                     Terminal& terminal) {
    run.machine().devices.console.seat(
        std::make_unique<TextOperator>(paths, claims, run.description(), run.machine(), files, terminal));
}

}  // namespace ispra::program
