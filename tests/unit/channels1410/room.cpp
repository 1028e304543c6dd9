#include "room.hpp"

namespace ispra::ibm1410 {
namespace {

constexpr int workbench = 500;

class RoomOperator final : public simulator::Operator {
public:
    explicit RoomOperator(Room& room) : room_(room) {}

    bool has_request() override { return std::exchange(room_.is_request_key_down, false); }
    void show(std::span<const Character> line) override { room_.sheet += to_text(line) + '\n'; }

    simulator::Inquiry type_inquiry() override {
        simulator::Inquiry inquiry = room_.to_type.at(0);
        room_.to_type.pop_front();
        return inquiry;
    }

private:
    Room& room_;
};

}  // namespace

simulator::StackCard Room::stacker() {
    return [this](simulator::Stacker pocket, std::string_view line) {
        constexpr std::array names{"NR ", "1 ", "8/2 ", "4 ", "NP "};
        stacked.push_back(names.at(static_cast<std::size_t>(pocket)) + std::string(line));
    };
}

Room& Room::cards(const std::vector<std::string>& lines) {
    auto deck = std::make_unique<simulator::CardStack>();
    for (const std::string& line : lines) deck->add({line, Charset::pierce_a, {"deck", 1}});
    devices().reader.load(std::move(deck));
    devices().reader.stackers().connect(stacker());
    return *this;
}

Room& Room::punch() {
    devices().punch.stackers().connect(stacker());
    return *this;
}

Room& Room::printer() {
    devices().printer.load_paper(&paper);
    return *this;
}

Room& Room::paper_tape(const std::string& text) {
    paper_tape_.str(text);
    devices().paper_tape.mount(paper_tape_, "roll", Charset::pierce_a);
    return *this;
}

Room& Room::console(std::deque<simulator::Inquiry> inquiries) {
    to_type = std::move(inquiries);
    machine.devices().console.seat(std::make_unique<RoomOperator>(*this));
    return *this;
}

Room& Room::pack(Protection protection, int drive) {
    devices().disks.at(drive).mount(Pack1311(std::make_shared<MemoryMedium>()), protection);
    return *this;
}

Room& Room::ramac(Protection protection) {
    devices().ramac.mount(Disk1405(std::make_shared<MemoryMedium>()), protection);
    return *this;
}

Room& Room::tape(const std::vector<std::string>& records, Parity parity) {
    TapeImage image(reel, TapeContainer::p7b);
    for (const std::string& record : records) {
        if (record == "{") {
            image.write_mark();
        } else {
            image.write(to_characters(record), parity);
        }
    }
    image.rewind();
    devices().tape(1).mount(std::move(image), Protection::writable);
    return *this;
}

Room& Room::put(int first, std::string_view text) {
    Address at(first);
    for (std::size_t next = 0; next < text.size(); ++next, ++at) {
        const bool is_marked = text[next] == '`';
        if (is_marked) ++next;
        cpu.storage[at] = Cell(read_glyph(text[next]).value(), is_marked);
    }
    return *this;
}

std::string Room::get(int first, int length) const {
    std::string text;
    for (const Cell cell : cpu.storage.from(Address(first)).first(length))
        text.append(cell.word_mark() ? "`" : "") += glyph(cell.character());
    return text;
}

Room& Room::disk_area(const std::string& address, int length) {
    return put(area_at, address + "`}").area(static_cast<int>(address.size()) + 1 + length);
}

std::string Room::attempt(const std::string& instruction) {
    put(workbench, '`' + instruction + "`.");
    cpu.registers.i = Address(workbench);
    const auto stop = machine.step();
    return stop ? std::string(name(stop->cause)) : "";
}

bool Room::branches(char op, char d) {
    REQUIRE(attempt(op + std::string("00900") + d).empty());
    return cpu.registers.i == Address(900);
}

Room& Room::start(std::string instruction) {
    if (instruction.size() > 2) {
        instruction[1] = (route_.channel == 1 ? "%@" : ")*")[route_.overlapped ? 1 : 0];
    } else if (route_.channel == 2) {
        instruction[0] = instruction[0] == 'F' ? '2' : '4';
    }
    INFO(instruction);
    REQUIRE(attempt(instruction) == "");
    return *this;
}

std::string Room::status() {
    constexpr std::array<std::pair<char, const char*>, 6> indicators{{{'1', "not ready"},
                                                                      {'2', "busy"},
                                                                      {'4', "data check"},
                                                                      {'8', "condition"},
                                                                      {'^', "no transfer"},
                                                                      {'-', "wrong length"}}};
    const char test = route_.channel == 1 ? 'R' : 'X';
    std::string found;
    for (const auto& [d, indicator] : indicators) {
        if (branches(test, d)) found.append(found.empty() ? "" : ", ") += indicator;
    }
    REQUIRE(branches(test, '}') == !found.empty());
    return found;
}

Room& Room::run(const std::string& instruction) {
    INFO(instruction);
    REQUIRE(order(instruction) == "");
    return *this;
}

Room& Room::wait(Time time) {
    cpu.wait(time);
    return *this;
}

int Room::address_register() const {
    if (!route_.overlapped) return cpu.registers.b.value();
    return (route_.channel == 1 ? cpu.registers.e : cpu.registers.f).value();
}

}  // namespace ispra::ibm1410
