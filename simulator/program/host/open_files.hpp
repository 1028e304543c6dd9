#pragma once

#include <memory>
#include <vector>

#include "common/program/file_claims.hpp"
#include "common/program/file_medium.hpp"
#include "common/program/files.hpp"
#include "simulator/run/description.hpp"

namespace ispra::program {

/// Every file of a run. It refuses a file in two roles, and replaces no old output before `commit`.
/// Each `role` completes "... cannot be both X and Y".
class OpenFiles {
public:
    OpenFiles() = default;
    OpenFiles(const OpenFiles&) = delete;
    OpenFiles& operator=(const OpenFiles&) = delete;

    /// Without a `commit`, removes each file that the run made and never wrote to.
    ~OpenFiles();

    /// For a file that is read in some other way.
    void claim_input(const std::string& path, std::string role);

    InputFile& input(const std::string& path, std::string role);

    /// The same, as a run takes it.
    simulator::Input text(const std::string& path, std::string role);

    /// A file for the run to recognise.
    simulator::HopperFile unknown(const std::string& path);

    /// For an input that is claimed already: a terminal has more to give after its end.
    InputFile& open_again(const std::string& path);

    /// All who ask for `-` share one stream, so that their lines stay in order.
    std::ostream& output(const std::string& path, std::string role);

    /// The same for cards, whose form the name decides.
    simulator::CardOutput card_output(const std::string& path, std::string role);

    /// A tape or a pack, in place of the one that was on this unit; an empty path stands for a scratch
    /// one. The file can take another role as soon as the unit lets go of it.
    simulator::Mount mount(simulator::Unit unit, const std::string& path, simulator::Protection protection);

    /// `action` runs whenever an input has to wait for a pipe or a terminal.
    void while_waiting(std::function<void()> action) { while_waiting_ = std::move(action); }

    bool reads_standard_input() const { return reads_standard_input_; }

    /// Writes all that can be written, and then throws for the first file that could not.
    void flush();
    void commit();

private:
    struct Mounted {
        std::string path;
        std::string role;
        std::shared_ptr<Medium> medium;
    };

    FileClaims all_claims(std::string_view but_role = {}) const;
    void note_new(const std::string& path);

    FileClaims claims_;  ///< those that last for the whole run
    std::vector<std::string> new_files_;
    std::vector<std::unique_ptr<InputFile>> inputs_;
    std::vector<std::unique_ptr<OutputFile>> outputs_;
    std::vector<Mounted> mounted_;
    std::ostream* standard_output_ = nullptr;
    std::function<void()> while_waiting_;
    bool reads_standard_input_ = false;
};

}  // namespace ispra::program
