#pragma once

#include <string>

#include "common/inspection/input.hpp"

namespace ispra::inspection {

/// Rewrites the lines of a deck, a job or a source in another encoding. Only glyphs that stand for characters
/// change: letter case, remarks and a job's control card stay as they were typed.
class Recoder {
public:
    Recoder(const Input& input, Charset wanted)
        : kind_(input.kind()), wanted_(wanted), before_control_card_(kind_ == FileKind::job) {}

    /// Takes the lines in their order.
    std::string recode(const DeckLine& line);

private:
    FileKind kind_;
    Charset wanted_;
    bool before_control_card_;
};

}  // namespace ispra::inspection
