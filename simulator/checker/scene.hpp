#pragma once

#include "simulator/checker/ledger.hpp"
#include "simulator/checker/shadow.hpp"

namespace ispra::simulator::checking {

/// What a check has before it. The processor has carried out the step, but the shadow has not yet followed.
struct Scene {
    const Processor& cpu;
    const Layout& layout;
    const Shadow& shadow;
    const Step& step;
    Ledger& ledger;

    Ledger::Key key(Check check, Side side = Side::a) const { return {check, step.event.address, side}; }

    /// A warning at the instruction, about the field that holds `position`.
    Finding finding(Check check, Address position, std::string message,
                    std::vector<Finding::Comment> notes) const {
        return {check, layout.label(position), at(step.event, std::move(message)), std::move(notes)};
    }

    Finding::Comment at(const Event& event, std::string message) const {
        return layout.comment(event.line, event.address, std::move(message));
    }

    /// A note at the statement that declares `position`; none if nothing does.
    std::vector<Finding::Comment> at_declaration(Address position, std::string message) const {
        const int line = layout.line_at(position);
        if (line == no_line) return {};
        return {layout.comment(line, position, std::move(message))};
    }
};

}  // namespace ispra::simulator::checking
