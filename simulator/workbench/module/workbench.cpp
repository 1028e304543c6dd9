#include "simulator/workbench/module/workbench.hpp"

#include "assembler/language_server/server.hpp"
#include "simulator/workbench/module/answers/answers.hpp"
#include "simulator/workbench/module/session/mover.hpp"

namespace ispra::workbench {
namespace {

template <typename Function>
struct Request {
    std::string_view name;
    Function answer;
};

template <typename Function, std::size_t Size>
Function answer_to(std::string_view name, const std::array<Request<Function>, Size>& requests) {
    const auto found = std::ranges::find(requests, name, &Request<Function>::name);
    return found == requests.end() ? nullptr : found->answer;
}

constexpr auto requests_alone = std::to_array<Request<answer::Alone*>>({
    {"machines", answer::machines},
    {"recognise", answer::recognise},
    {"assemble", answer::assemble},
    {"punch", answer::punch},
    {"controlCard", answer::control_card},
    {"commandLine", answer::command_line},
});

constexpr auto requests_about_run = std::to_array<Request<answer::AboutRun*>>({
    {"state", [](Session& session, const Given&) { return answer::state(session); }},
    {"paper", answer::paper},
    {"cards", answer::cards},
    {"records", answer::records},
    {"console", answer::console},
    {"timeline", answer::timeline},
    {"storage", answer::storage},
    {"layout", answer::layout},
    {"fields", answer::fields},
    {"whoWrote", answer::who_wrote},
    {"dataFlow", answer::data_flow},
    {"completions",
     [](Session& session, const Given& given) {
         return Json(session.prompt().completions(given.text("line")));
     }},
    {"products", answer::products},
});

constexpr auto requests_to_change = std::to_array<Request<answer::Change*>>({
    {"addBreakpoint", answer::add_breakpoint},
    {"addWatchpoint", answer::add_watchpoint},
    {"removeBreakpoint", answer::remove_breakpoint},
    {"enableBreakpoint", answer::enable_breakpoint},
    {"alter", answer::alter},
    {"setWordMark", answer::set_word_mark},
    {"setSwitch", answer::set_switch},
    {"type", answer::type},
    {"mount", answer::mount},
});

Motion motion_in(const Given& given) {
    constexpr auto kinds =
        std::to_array<std::string_view>({"run", "run-loader", "run-to", "step", "step-over", "step-out",
                                         "step-back", "step-back-over", "run-back", "seek", "command"});
    const auto index = static_cast<std::size_t>(std::ranges::find(kinds, given.text("kind")) - kinds.begin());
    if (index == kinds.size()) throw InputError({}, "there is no such motion");
    Motion motion{static_cast<Motion::Kind>(index), given.text("place") + given.text("line")};
    for (const char* name : {"instructions", "step"}) {
        if (given.values.contains(name)) motion.number = given[name].get<std::int64_t>();
    }
    return motion;
}

Deadline::Span span_in(const Given& given) { return Deadline::Span(given["milliseconds"].get<int>()); }

}  // namespace

/// Keeps what lasts from one request to the next.
class Workbench::Desk {
public:
    Json answer(std::string_view name, const Given& given) {
        static constexpr auto own = std::to_array<Request<Json (Desk::*)(const Given&)>>({
            {"load", &Desk::load},
            {"beginMove", &Desk::begin_move},
            {"moveOn", &Desk::move_on},
            {"pause", &Desk::pause},
            {"beginCheck", &Desk::begin_check},
            {"checkOn", &Desk::check_on},
            {"serveProject", &Desk::serve_project},
            {"serve", &Desk::serve},
        });
        if (const auto found = answer_to(name, own)) return (this->*found)(given);
        if (const auto found = answer_to(name, requests_alone)) return found(given);
        if (const auto found = answer_to(name, requests_about_run)) return found(session(), given);
        const auto change = answer_to(name, requests_to_change);
        if (change == nullptr) throw InputError({}, fmt::format("there is no request called '{}'", name));
        change(session(), given);
        return answer::state(session());
    }

    Session& session() {
        if (!session_) throw InputError({}, "nothing has been loaded");
        return *session_;
    }

private:
    Json load(const Given& given) {
        std::unique_ptr<Session> next;
        try {
            next = std::make_unique<Session>(given.project(), ++loads_);
        } catch (const InputError& error) {
            return {{"refusal", Json::array({remark_json(
                                    {assembler::Severity::error, error.place(), error.cause()}, {})})}};
        }
        const bool keeps_breakpoints = given.values.value("keepBreakpoints", false) && session_ &&
                                       session_->project.computer == next->project.computer;
        if (!next->load(keeps_breakpoints ? session_.get() : nullptr))
            return {{"refusal", remarks_json(*next)}};
        mover_.reset();
        session_ = std::move(next);
        return {{"state", answer::state(*session_)}};
    }

    Json begin_move(const Given& given) {
        if (mover_) pause(given);
        mover_.emplace(session(), motion_in(given));
        return nullptr;
    }

    /// While the move goes on, the answer is only the time by the real machine's clock.
    Json move_on(const Given& given) {
        Slice slice{span_in(given)};
        if (given.values.contains("until"))
            slice.until = std::chrono::duration<double>(given["until"].get<double>());
        return mover().go_on(slice) ? end_move() : Json(session_->elapsed().count());
    }

    Json pause(const Given& /*given*/) {
        mover().pause();
        return end_move();
    }

    Mover& mover() {
        if (!mover_) throw InputError({}, "the machine is not moving");
        return *mover_;
    }

    Json end_move() {
        Json moved = {{"command", mover_->command()},
                      {"failed", mover_->has_failed()},
                      {"reply", session_->take_reply()}};
        mover_.reset();
        moved["state"] = answer::state(*session_);
        return moved;
    }

    Json begin_check(const Given& given) {
        check_.emplace(given.project(), given["instructions"].get<std::int64_t>());
        return nullptr;
    }

    Json check_on(const Given& given) {
        if (!check_) throw InputError({}, "nothing is being checked");
        if (!check_->go_on(span_in(given))) return nullptr;
        Json checked = answer::checked(*check_);
        check_.reset();
        return checked;
    }

    /// The server starts afresh for another machine.
    Json serve_project(const Given& given) {
        const Project project = given.project();
        macros_ = project.macros();
        if (std::exchange(served_, project.computer) == project.computer) return nullptr;
        server_.emplace(
            language_server::Settings{.options = {.machine = served_->type},
                                      .macros_for = [this](const std::string&) { return macros_; }});
        return nullptr;
    }

    Json serve(const Given& given) {
        if (!server_) throw InputError({}, "the language server has no project");
        return server_->receive(given.text("message"));
    }

    std::unique_ptr<Session> session_;
    int loads_ = 0;
    std::optional<Mover> mover_;
    std::optional<CheckedRun> check_;

    const Computer* served_ = nullptr;
    assembler::MacroFinder macros_;
    std::optional<language_server::Server> server_;
};

Workbench::Workbench() : desk_(std::make_unique<Desk>()) {}

Workbench::~Workbench() = default;

Reply Workbench::ask(std::string_view request, std::string_view given, std::vector<std::string> contents) {
    try {
        const Given all{Json::parse(given), std::move(contents)};
        if (request == "product") return {Reply::Kind::bytes, answer::product(desk_->session(), all)};
        return {Reply::Kind::json,
                desk_->answer(request, all).dump(-1, ' ', false, Json::error_handler_t::replace)};
    } catch (const InputError& error) {
        return {Reply::Kind::refusal, error.place().file.empty() ? error.cause() : error.what()};
    } catch (const std::runtime_error& error) {
        return {Reply::Kind::refusal, error.what()};
    } catch (const Json::exception& error) {
        return {Reply::Kind::refusal,
                fmt::format("the request '{}' was not understood: {}", request, error.what())};
    }
}

}  // namespace ispra::workbench
