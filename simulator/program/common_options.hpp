#pragma once

// The options that sim1401 and sim1410 share, and how they fill in a run's description.

#include "simulator/program/option_values.hpp"
#include "simulator/program/request.hpp"

namespace ispra::program {

/// Those whose help is the same for both.
namespace both {

inline constexpr Option include_option = {
    "include,I", "DIR", "look for macros here, after the source's own folder", Option::Use::repeated};
inline constexpr Option symbols_option = {
    "symbols", "FILE", "the deck's symbol map, so that messages can name labels and lines"};
inline constexpr Option printer_option = {"printer", "FILE", "the printout (default: standard output)"};
inline constexpr Option chain_option = {
    "chain", "a|h|a48|h48", "the print chain (default: all 64 characters, in the output encoding)"};
inline constexpr Option carriage_tape_option = {
    "carriage-tape", "FILE", "the carriage tape (default: 66 lines, with channel 1 at the top)"};
inline constexpr Option punch_option = {
    "punch", "FILE", "punched cards, unless their pocket has a file of its own; .cbn gives card images"};
inline constexpr Option stacker_option = {"stacker", "POCKET=FILE",
                                          "the cards in pocket NR (normal read), 1, 2 (or 8) or 4",
                                          Option::Use::repeated};
inline constexpr Option punch_memory_option = {"punch-memory", "FILE",
                                               "all of storage as memory cards, however the run ends"};
inline constexpr Option dump_option = {"dump", "",
                                       "end with the registers and all of storage, on standard output"};
inline constexpr Option report_option = {"report", "FILE", "how the run ended, as JSON"};
inline constexpr Option quiet_option = {"quiet,q", "", "say nothing about a run that ends in a halt"};
inline constexpr Option write_tape_option = {
    "write-tape", "N=FILE", "mount one that can be written; created if missing", Option::Use::repeated};
inline constexpr Option scratch_tape_option = {"scratch-tape", "N", "mount a blank tape that is not kept",
                                               Option::Use::repeated};
inline constexpr Option reel_option = {
    "reel", "N=FEET", "put the end-of-reel marker this far along (default: no end)", Option::Use::repeated};
inline constexpr Option write_disk_option = {
    "write-disk", "N=FILE", "mount one that can be written; created if missing", Option::Use::repeated};
inline constexpr Option scratch_disk_option = {"scratch-disk", "N", "mount a blank pack that is not kept",
                                               Option::Use::repeated};
inline constexpr Option ramac_option = {"ramac", "FILE", "the disks of the 1405, read-only"};
inline constexpr Option write_ramac_option = {"write-ramac", "FILE",
                                              "the same, to be written; created if missing"};
inline constexpr Option scratch_ramac_option = {"scratch-ramac", "", "blank ones that are not kept"};
inline constexpr Option paper_tape_option = {"paper-tape", "FILE",
                                             "the tape in the 1011, as text with a line for each record"};
inline constexpr Option continue_option = {
    "continue", "N", "press START at the first N halts; with `all`, until one repeats with nothing done"};
inline constexpr Option deposit_option = {"deposit", "ADDRESS=TEXT",
                                          "put text into storage after loading; ADDRESS may be a label",
                                          Option::Use::repeated};
inline constexpr Option restore_option = {
    "restore", "FILE[@ADDRESS]", "fill storage from memory cards, and start at ADDRESS or else press LOAD"};
inline constexpr Option max_instructions_option = {"max-instructions", "N", "stop after N instructions"};
inline constexpr Option debug_option = {
    "debug", "", "take commands from the terminal or standard input; 'help' lists them"};
inline constexpr Option script_option = {"script", "FILE", "take them from this file first"};
inline constexpr Option trace_option = {"trace", "FILE",
                                        "each instruction, with labels and decimal addresses"};

}  // namespace both

/// Starts a request with the user's preferences, and the debugger's commands if there are to be any.
void describe_dealings(Request& request, const CommandLine& line, OpenFiles& files);

std::optional<simulator::Chain> chosen_chain(const CommandLine& line);

/// The keys that are pressed, the limit and the encodings.
void describe_operation(simulator::RunDescription& run, const CommandLine& line);

/// The memory cards and the symbol map.
void describe_program(Request& request, const CommandLine& line, OpenFiles& files);

/// One of the operands.
simulator::HopperFile hopper_file(const std::string& path, const CommandLine& line, OpenFiles& files);

void prepare_for_debugger(simulator::RunDescription& run, const CommandLine& line, MachineType machine);

/// The carriage tape, tapes, disks and paper tape.
void describe_media(simulator::RunDescription& run, const CommandLine& line, OpenFiles& files,
                    MachineType machine);

// These serve either channel. The options for the second end in 2, as `--printer2` does.

void describe_ramac(simulator::RunDescription& run, const CommandLine& line, OpenFiles& files, int channel);

using PocketPaths = std::map<simulator::Stacker, std::string>;
PocketPaths pocket_paths(const CommandLine& line, int channel);
std::map<simulator::Stacker, simulator::CardOutput> open_pockets(const PocketPaths& paths, OpenFiles& files,
                                                                 int channel);

/// From here on there are unfinished files to look after, so it also starts to catch interrupts.
void describe_outputs(Request& request, const CommandLine& line, OpenFiles& files);

}  // namespace ispra::program
