#pragma once

#include <map>
#include <sstream>

#include "common/cards/deck_reader.hpp"
#include "simulator/simh/file_rules.hpp"
#include "simulator/simh/interpreter.hpp"
#include "simulator/simh/reader.hpp"

namespace ispra::simulator::simh {

/// A machine, and files that exist only in memory.
class MemoryRoom final : public Folder, public Host {
public:
    std::map<std::string, std::string> texts;
    std::string shown;  ///< with a line for each stop and breakpoint
    Machine machine{{}, Engine::cycle};

    Ending carry_out(const std::string& commands, Engine engine = Engine::fast,
                     std::int64_t limit = 100'000) {
        const std::vector<std::string> arguments = {"run.ini", "one"};
        texts[arguments.front()] = commands;
        const Script script = read_script(arguments, *this);
        FileRules(script, *this).rehearse(script.commands);
        return obey(script, machine, *this, *this, {.engine = engine, .instruction_limit = limit});
    }

    std::shared_ptr<std::istream> open_text(const std::string& path) override {
        return std::make_shared<std::istringstream>(texts[path]);
    }
    bool exists(const std::string& path) override { return texts.contains(path); }
    std::string identity(const std::string& path) override { return path; }
    void notify(const Notice& notice) override { shown += notice.text() + '\n'; }

    std::unique_ptr<Hopper> open_deck(const std::string& path, Charset charset) override {
        const auto text = open_text(path);
        DeckReader reader(*text, path, charset, [](const Notice&) {});
        auto cards = std::make_unique<CardStack>();
        while (auto line = reader.next()) cards->add(std::move(*line));
        return cards;
    }
    std::ostream& open_output(const Attach& attach) override {
        outputs_[attach.unit].first = attach.path;
        return outputs_[attach.unit].second;
    }
    void close_output(UnitName unit) override {
        texts[outputs_[unit].first] = outputs_[unit].second.str();
        outputs_.erase(unit);
    }
    Reel open_tape(const Attach& attach, Protection protection) override {
        auto& medium = tapes_[attach.path];
        if (!medium) medium = std::make_shared<MemoryMedium>(attach.path);
        return {medium, protection};
    }
    void mount_pack(const Attach& attach, Protection protection) override {
        machine.devices.disks.at(attach.unit.number)
            .mount(Pack1311(std::make_shared<MemoryMedium>()), protection);
    }
    void show(std::string_view lines) override { shown += lines; }
    void stopped(const Stop& stop) override {
        shown += fmt::format("{} {}\n", name(stop.cause), stop.instruction);
    }
    void reached_breakpoint(Address address) override { shown += fmt::format("break {}\n", address); }

private:
    std::map<UnitName, std::pair<std::string, std::ostringstream>> outputs_;
    std::map<std::string, std::shared_ptr<Medium>> tapes_;
};

}  // namespace ispra::simulator::simh
