#pragma once

#include "simulator/run/description.hpp"

namespace ispra::simulator {

inline void remark(const RunDescription& description, const Remark& remark) {
    if (description.listeners.remark) description.listeners.remark(remark);
}

/// Passes on the notices of readers and devices.
inline Notify notices_as_remarks(const RunDescription& description) {
    return [&description](const Notice& notice) {
        const bool is_note = notice.level == Notice::Level::note;
        remark(description, {is_note ? assembler::Severity::note : assembler::Severity::warning, notice.place,
                             notice.message});
    };
}

}  // namespace ispra::simulator
