#include "simulator/ibm1410/explaining/dump.hpp"

#include <ostream>

#include "simulator/machine/dump.hpp"

namespace ispra::ibm1410 {
namespace {

std::string lit_names(std::initializer_list<std::pair<bool, std::string_view>> lights) {
    std::string text;
    for (const auto& [is_on, name] : lights) {
        if (is_on) text += fmt::format("{}{}", text.empty() ? "" : ", ", name);
    }
    return text;
}

std::string indicators_line(const Processor& cpu) {
    const Indicators& indicators = cpu.indicators;
    return lit_names({{indicators.comparison == Comparison::high, "high"},
                      {indicators.comparison == Comparison::equal, "equal"},
                      {indicators.comparison == Comparison::low, "low"},
                      {indicators.zero_balance, "zero balance"},
                      {indicators.overflow, "arithmetic overflow"},
                      {indicators.divide_overflow, "divide overflow"},
                      {cpu.registers.priority_alert, "priority alert"}});
}

std::string channel_line(const Processor& cpu, int number) {
    return fmt::format("Channel {}: {}", number, channel_text(cpu.channel(number), cpu.counts.time));
}

}  // namespace

std::string status_text(std::uint8_t status) {
    const auto has = [status](std::uint8_t indicator) { return (status & indicator) != 0; };
    return lit_names({{has(status::not_ready), "not ready"},
                      {has(status::busy), "busy"},
                      {has(status::data_check), "data check"},
                      {has(status::condition), "condition"},
                      {has(status::no_transfer), "no transfer"},
                      {has(status::wrong_length), "wrong length"}});
}

std::string channel_text(const ChannelState& channel, Time now) {
    const std::string lit = lit_names({{channel.status != 0, status_text(channel.status)},
                                       {channel.interlock, "interlock"},
                                       {now < channel.overlap_end, "overlap in process"},
                                       {channel.overlap_request <= now, "overlap request"},
                                       {channel.unit_record_request <= now, "unit record request"},
                                       {channel.seek_request <= now, "seek request"},
                                       {channel.inquiry_request <= now, "inquiry request"}});
    return lit.empty() ? "nothing is on" : lit;
}

void write_dump(std::ostream& out, const Processor& cpu, Charset charset) {
    const Registers& registers = cpu.registers;
    out << fmt::format("I {}  A {}  B {}  E {}  F {}  d '{}'\nIndicators: {}\n{}\n{}\n\n",
                       address_text(registers.i), address_text(registers.a), address_text(registers.b),
                       address_text(registers.e), address_text(registers.f), glyph(registers.d, charset),
                       indicators_line(cpu), channel_line(cpu, 1), channel_line(cpu, 2));
    simulator::write_storage(out, cpu.storage.cells(), charset, simulator::BlankRows::left_out);
}

}  // namespace ispra::ibm1410
