#include "simulator/ibm1410/explaining/lamps.hpp"

namespace ispra::ibm1410 {

simulator::LampRow status_lamps(const Indicators& indicators, const Registers& registers) {
    return {"Status",
            {{"B>A", indicators.comparison == Comparison::high},
             {"B=A", indicators.comparison == Comparison::equal},
             {"B<A", indicators.comparison == Comparison::low},
             {"ZERO BALANCE", indicators.zero_balance},
             {"OVERFLOW", indicators.overflow},
             {"DIVIDE OVERFLOW", indicators.divide_overflow},
             {"PRIORITY ALERT", registers.priority_alert}}};
}

simulator::LampRow channel_lamps(int number, const ChannelState& channel, Time now) {
    const auto has = [&](std::uint8_t indicator) { return (channel.status & indicator) != 0; };
    return {fmt::format("Channel {}", number),
            {{"INTERLOCK", channel.interlock},
             {"OVERLAP", now < channel.overlap_end},
             {"NOT READY", has(status::not_ready), true},
             {"BUSY", has(status::busy)},
             {"DATA CHECK", has(status::data_check), true},
             {"CONDITION", has(status::condition)},
             {"WRONG LENGTH", has(status::wrong_length), true},
             {"NO TRANSFER", has(status::no_transfer)}}};
}

}  // namespace ispra::ibm1410
