#pragma once

#include <deque>
#include <sstream>
#include <string>
#include <vector>

#include <doctest/doctest.h>

#include "common/characters/charset.hpp"
#include "simulator/ibm1410/machine/machine.hpp"

namespace ispra::ibm1410 {

using simulator::Protection;

/// A 1410 of 10,000 positions, which is given one instruction at a time. Instructions are written for channel
/// 1 without overlap, and take the room's route. In all text, a backquote puts a word mark on what follows.
class Room {
public:
    static constexpr int area_at = 1000;

    explicit Room(Route route = {}) : route_(route) {}

    Machine machine{storage_sizes.front()};
    Processor& cpu = machine.cpu;

    std::ostringstream paper;
    std::vector<std::string> stacked;  ///< each card after the name of its pocket
    std::deque<simulator::Inquiry> to_type;
    std::string sheet;
    bool is_request_key_down = false;
    std::shared_ptr<MemoryMedium> reel = std::make_shared<MemoryMedium>();

    Devices& devices() { return machine.devices(route_.channel); }

    // Each of these makes a unit ready.

    Room& cards(const std::vector<std::string>& lines);
    Room& punch();
    Room& printer();
    Room& paper_tape(const std::string& text);
    Room& console(std::deque<simulator::Inquiry> inquiries = {});
    Room& pack(Protection protection = Protection::writable, int drive = 0);
    Room& ramac(Protection protection = Protection::writable);

    /// On unit 1, as a P7B image. The record "{" is a tape mark.
    Room& tape(const std::vector<std::string>& records = {}, Parity parity = Parity::even);

    Room& put(int first, std::string_view text);
    std::string get(int first, int length) const;

    /// Ends the area at `area_at` after so many positions.
    Room& area(int length) { return put(area_at + length, "`}"); }

    /// Puts a disk address at `area_at`, and ends the area that follows it.
    Room& disk_area(const std::string& address, int length);

    /// Carries out an instruction exactly as written. Gives the stop's name, or nothing.
    std::string attempt(const std::string& instruction);

    /// Whether a branch with this op code and d-character is taken.
    bool branches(char op, char d);

    /// Starts an input-output instruction.
    Room& start(std::string instruction);

    /// Tests each indicator with a branch, and names those that are on.
    std::string status();

    std::string order(const std::string& instruction) { return start(instruction).status(); }

    /// An order that must set no indicator.
    Room& run(const std::string& instruction);

    /// The same, and then its device has time to finish.
    Room& finish(const std::string& instruction) { return run(instruction).wait(std::chrono::seconds(100)); }

    Room& wait(Time time);

    /// B, E or F, whichever the route uses.
    int address_register() const;

    double milliseconds() const { return std::chrono::duration<double, std::milli>(cpu.counts.time).count(); }

private:
    simulator::StackCard stacker();

    Route route_;
    std::istringstream paper_tape_;
};

inline constexpr std::array<Route, 4> all_routes{{{1, false}, {1, true}, {2, false}, {2, true}}};

}  // namespace ispra::ibm1410
