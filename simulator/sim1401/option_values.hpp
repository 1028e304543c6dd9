#pragma once

// How the values of options are written, whatever the options are called. Each reader of a setting throws
// UsageError if the value makes no sense.

#include "common/program/command_line.hpp"
#include "simulator/sim1401/files/open_files.hpp"

namespace ispra::program {

/// The units that --NAME, --write-NAME and --scratch-NAME serve.
struct Bank {
    simulator::Unit::Kind kind;
    std::string_view name;
    std::string_view unit;
    std::string_view media;
    int first;
    int last;
};

/// The N of N=VALUE, or of N alone if `value_name` is empty.
int unit_named(const CommandLine::Setting& setting, const Bank& bank, std::string_view value_name);

/// A unit, and a length in feet.
std::pair<int, int> reel_named(const CommandLine::Setting& setting, const Bank& bank);

int storage_size_named(const CommandLine::Setting& setting);
Feature feature_in(const CommandLine::Setting& setting);
simulator::Check check_in(const CommandLine::Setting& setting);

/// Turns on those that are named, and no others.
void turn_sense_switches(simulator::Switches& switches, const CommandLine::Setting& setting);

std::optional<simulator::Stacker> stacker_named(const std::string& name);
simulator::RunDescription::Restore restore_named(const CommandLine::Setting& setting, OpenFiles& files);
simulator::RunDescription::Deposit deposit_named(const CommandLine::Setting& setting);

/// A file's name as a shell would take it.
std::string as_typed(const std::string& file);

}  // namespace ispra::program
