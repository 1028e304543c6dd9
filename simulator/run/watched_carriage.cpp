#include "simulator/run/watched_carriage.hpp"

#include "simulator/run/remarks.hpp"

namespace ispra::simulator {
namespace {

class WatchedCarriage final : public Carriage {
public:
    WatchedCarriage(const CarriageTape& tape, const RunDescription& description, Unit printer)
        : carriage_(tape), form_length_(tape.length()), description_(description), printer_(printer) {
        for (int line = 0; line < tape.length(); ++line) excused_ |= tape.holes(line);
    }

    Travel space(int lines) override {
        lines_since_skip_ += lines;
        return carriage_.space(lines);
    }

    Travel skip(int channel) override {
        lines_since_skip_ = 0;
        return carriage_.skip(channel);
    }

    bool rests_on(int channel) const override { return carriage_.rests_on(channel); }

    bool has_sensed(int channel) const override {
        if (!excused_[channel] && lines_since_skip_ >= form_length_) tell_of(channel);
        return carriage_.has_sensed(channel);
    }

private:
    void tell_of(int channel) const {
        excused_.set(channel);
        remark(
            description_,
            {.message = fmt::format(
                 "the program tests for channel {} of the carriage tape, which has no hole there", channel),
             .advice = Advice{.remedy = Advice::Remedy::punch_channel, .unit = printer_, .number = channel}});
    }

    TapeCarriage carriage_;
    int form_length_;
    const RunDescription& description_;
    Unit printer_;
    std::int64_t lines_since_skip_ = 0;
    mutable CarriageTape::Holes excused_;  ///< the channels that have a hole, or have been told of
};

}  // namespace

std::unique_ptr<Carriage> watched_carriage(const CarriageTape& tape, const RunDescription& description,
                                           Unit printer) {
    return std::make_unique<WatchedCarriage>(tape, description, printer);
}

}  // namespace ispra::simulator
