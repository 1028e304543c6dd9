#pragma once

#include <map>
#include <set>
#include <span>

#include "simulator/simh/host.hpp"

namespace ispra::simulator::simh {

/// Follows the files through a script, and refuses a command that lacks its file or would ruin one. A script
/// may read what it has written, but may not write over what it was given to read.
class FileRules {
public:
    /// `others` are files that the run reads apart from the script's.
    FileRules(const Script& script, Folder& folder, std::span<const std::string> others = {});

    /// Throws InputError.
    void admit(const Command& command);

    /// Admits all of them, before any is carried out.
    void rehearse(const Commands& commands);

private:
    void admit_attach(const Attach& attach, const Place& place);
    void admit_reading(const std::string& path, const std::string& role, const Place& place);
    void admit_writing(const Attach& attach, const Place& place);
    void admit_medium(const Attach& attach, const Place& place);
    void admit_writing_later(const Attach& attach);
    void require_file(const std::string& path, const Place& place);

    Folder& folder_;
    // Files are known by their identities.
    std::map<UnitName, std::string> attached_;
    std::map<std::string, std::string> given_;  ///< text to be read, and what it is
    std::set<std::string> written_;             ///< as text
    std::set<std::string> media_;
    std::set<std::string> awaiting_start_;  ///< attached for writing since the machine last ran
    bool reads_standard_input_ = false;
};

}  // namespace ispra::simulator::simh
