#include "simulator/sim1401/terminal/console_operator.hpp"

#include <ostream>

#include <unistd.h>

#include "common/text/line_reader.hpp"
#include "simulator/devices/typed_line.hpp"

namespace ispra::program {
namespace {

/// Tells a program that does nothing but wait for the REQUEST key from one that looks at it between other
/// work.
class IdleWatch {
public:
    /// Call it at each look that finds no request. True once many looks have left storage as it was, and no
    /// device has moved.
    bool is_idle(const simulator::Machine& machine) {
        constexpr int looks_apart = 256;
        if (++looks_ % looks_apart != 0) return false;
        const bool unchanged = storage_ == machine.cpu.storage && device_time_ == machine.devices.time();
        storage_ = machine.cpu.storage;
        device_time_ = machine.devices.time();
        return unchanged;
    }

private:
    std::int64_t looks_ = 0;
    std::optional<simulator::Storage> storage_;
    simulator::Microseconds device_time_{};
};

/// A line that is ready to be read is the REQUEST key, and Escape at its end is the CLEAR key.
class TextOperator final : public simulator::Operator {
public:
    explicit TextOperator(Session& session)
        : session_(session),
          keys_path_(session.line.value("console").value_or("-")),
          log_path_(session.line.value("console-log").value_or("-")),
          input_charset_(session.line.input_charset().value_or(Charset::pierce_a)),
          output_charset_(session.line.output_charset()) {
        if (session.line.has("console")) open_keys();
        if (session.line.has("console-log")) log();
    }

    bool has_request() override {
        if (has_keys() && !keys_->look_ahead(1).empty()) return true;
        if (!watch_.is_idle(session_.machine)) return false;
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
                session_.attendant.tell(fmt::format("sim1401: {}; type the line again", error.cause()));
            }
        }
    }

    void show(std::span<const Character> line) override {
        log() << to_text(line, output_charset_) + '\n';
        if (is_at_terminal()) session_.attendant.settle();
    }

private:
    void open_keys() { take_keys_from(session_.files.input(keys_path_, "what is typed at the console")); }
    void take_keys_from(InputFile& file) { keys_.emplace(file.stream(), file.name()); }

    bool has_keys() {
        if (!keys_ && !session_.files.reads_standard_input()) open_keys();
        return keys_.has_value();
    }

    bool is_at_terminal() const { return keys_path_ == "-" && input_is_terminal_; }

    void wait_for_line() {
        if (!has_keys()) leave("the 1407 needs a line typed, and standard input is in use");
        if (is_at_terminal() && !std::exchange(has_explained_, true))
            session_.attendant.tell("sim1401: the 1407 is waiting; type a line, or Ctrl-D to end the run");
        if (!keys_->at_end()) return;
        // The debugger can go on after a Ctrl-D.
        if (is_at_terminal()) take_keys_from(session_.files.open_again(keys_path_));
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
        if (log_ == nullptr) log_ = &session_.files.output(log_path_, "the console log");
        return *log_;
    }

    [[noreturn]] static void leave(const std::string& why) {
        using simulator::DeviceFault;
        throw DeviceFault(DeviceFault::Kind::not_ready, {simulator::Unit::Kind::console}, why);
    }

    Session& session_;
    std::string keys_path_;
    std::string log_path_;
    Charset input_charset_;
    Charset output_charset_;
    bool input_is_terminal_ = ::isatty(STDIN_FILENO) != 0;
    std::optional<LineReader> keys_;
    std::ostream* log_ = nullptr;
    IdleWatch watch_;
    bool has_explained_ = false;
};

}  // namespace

void connect_console(Session& session) {
    session.machine.devices.console.seat(std::make_unique<TextOperator>(session));
}

}  // namespace ispra::program
