#pragma once

// How the values of options are written, whatever the options are called. Each reader of a setting throws
// UsageError if the value makes no sense.

#include "common/program/command_line.hpp"
#include "simulator/program/host/open_files.hpp"

namespace ispra::program {

/// The units that --NAME, --write-NAME and --scratch-NAME serve.
struct Bank {
    simulator::Unit::Kind kind;
    std::string_view name;
    std::string_view unit;
    std::string_view media;
    int first;
    int last;
    int channels;
};

Bank tape_bank(MachineType machine);
Bank disk_bank(MachineType machine);

/// The two parts of N=VALUE, or N alone if `value_name` is empty.
std::pair<simulator::Unit, std::string> unit_named(const CommandLine::Setting& setting, const Bank& bank,
                                                   std::string_view value_name);

/// A tape unit, and a length in feet.
std::pair<simulator::Unit, int> reel_named(const CommandLine::Setting& setting, MachineType machine);

int storage_size_named(const CommandLine::Setting& setting, std::span<const int> sizes);
std::optional<simulator::Stacker> stacker_named(const std::string& name);
simulator::RunDescription::Restore restore_named(const CommandLine::Setting& setting, OpenFiles& files);
simulator::RunDescription::Deposit deposit_named(const CommandLine::Setting& setting);

/// `printer` for channel 1, and `printer2` for channel 2.
std::string option_for(std::string_view name, int channel);

/// A file's name as a shell would take it.
std::string as_typed(const std::string& file);

}  // namespace ispra::program
