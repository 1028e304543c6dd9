#include <filesystem>
#include <random>

#include <doctest/doctest.h>
#include <unistd.h>

#include "common/media/tape_image.hpp"
#include "common/program/file_medium.hpp"
#include "common/text/errors.hpp"

using namespace ispra;
using namespace std::string_literals;

namespace {

std::shared_ptr<MemoryMedium> medium_of(const std::string& bytes) {
    return std::make_shared<MemoryMedium>("t", std::vector<std::uint8_t>(bytes.begin(), bytes.end()));
}

/// Each record in brackets, and a slash for each mark.
std::string contents(TapeImage& tape) {
    tape.rewind();
    std::string text;
    for (TapeBlock block = tape.read(); block.kind != TapeBlock::Kind::end; block = tape.read()) {
        text += block.kind == TapeBlock::Kind::mark ? "/" : "[" + to_text(block.frames) + "]";
    }
    return text;
}

std::string contents(const std::string& bytes) {
    TapeImage tape(medium_of(bytes));
    return contents(tape);
}

void write(TapeImage& tape, std::string_view text) { tape.write(to_characters(text), Parity::even); }

const auto simh_bytes = "\3\0\0\0\x31\x10\x32\0\3\0\0\0\0\0\0\0"s;
const auto e11_bytes = "\3\0\0\0\x31\x10\x32\3\0\0\0\0\0\0\0"s;
const auto p7b_bytes = "\xF1\x50\x72\x8F"s;

}  // namespace

TEST_CASE("each container is told by its content, and can be backspaced") {
    const std::vector<std::pair<std::string, TapeContainer>> images = {
        {simh_bytes, TapeContainer::simh},
        {"\xFE\xFF\xFF\xFF" + simh_bytes + "\xFF\xFF\xFF\xFFjunk", TapeContainer::simh},
        {e11_bytes, TapeContainer::e11},
        {p7b_bytes, TapeContainer::p7b},
        {"A B\n{", TapeContainer::van_text},
        {"\xEF\xBB\xBF"
         "A B\r\nt\r\n",
         TapeContainer::vdc_text}};
    for (const auto& image : images) {
        TapeImage tape(medium_of(image.first));
        CHECK(tape.container() == image.second);
        CHECK(contents(tape) == "[A^B]/");
        CHECK(tape.backspace() == 0);
        CHECK(tape.backspace() == 3);
        CHECK(tape.backspace() == 0);
        CHECK(to_text(tape.read().frames) == "A^B");
    }
}

TEST_CASE("each container is written byte for byte") {
    for (const std::string& bytes : {simh_bytes, e11_bytes, p7b_bytes}) {
        const auto medium = medium_of("");
        TapeImage tape(medium, TapeImage(medium_of(bytes)).container());
        write(tape, "A^B");
        tape.write_mark();
        CHECK(medium->bytes() == medium_of(bytes)->bytes());
    }
}

TEST_CASE("text tapes spell word separators and marks in their own ways") {
    CHECK(contents("~B024~}\n\n") == "[~B024~}][^]");
    CHECK(contents("=B'24=\"\n") == "[~B|24~}]");
    CHECK(contents("vBr24vqvg\r\n") == "[~B|24~)~}]");
    TapeImage tape(medium_of("TEXT\n"));
    CHECK_THROWS_AS(tape.write_mark(), InputError);
}

TEST_CASE("SimH's stray last byte is no P7B record") {
    CHECK(contents("\xB1\x10\x32\xB1") == "[A^B]");
    CHECK(contents("\xF1\x50\x72\xF1") == "[A^B][A]");
    CHECK(contents("\x84\0\0\0\x84"s) == "[4   ]");
}

TEST_CASE("E11 is recognised however late its first odd record comes") {
    const auto medium = medium_of("");
    TapeImage written(medium, TapeContainer::e11);
    written.write(Characters(max_record_length), Parity::odd);
    write(written, "ODD");
    TapeImage tape(medium);
    tape.read();
    CHECK(to_text(tape.read().frames) == "ODD");
    CHECK(tape.container() == TapeContainer::e11);
}

TEST_CASE("only a rewrite at the same length keeps the records after it") {
    for (const TapeContainer container : {TapeContainer::simh, TapeContainer::e11, TapeContainer::p7b}) {
        TapeImage tape(medium_of(""), container);
        for (const char* text : {"ONE", "TWO", "THREE"}) write(tape, text);
        tape.backspace();
        tape.backspace();
        write(tape, "222");
        CHECK(contents(tape) == "[ONE][222][THREE]");
        tape.backspace();
        tape.backspace();
        write(tape, "2222");
        CHECK(contents(tape) == "[ONE][2222]");
        tape.rewind();
        tape.write_mark();
        CHECK(contents(tape) == "/");
    }
}

TEST_CASE("damage is reported with its record and offset") {
    CHECK_THROWS_WITH(
        contents(simh_bytes + "\x50\0\0\0AB"s),
        "t: error: record 3 at offset 16 is damaged: the file ends within this record of 80 frames");
    CHECK_THROWS_WITH(
        contents("\2\0\0\0AB\4\0\0\0"s),
        "t: error: record 1 at offset 0 is damaged: its length is 2 at the start but 4 at the end");
    CHECK_THROWS_WITH(
        contents("\x84\0\0\0AB"s),
        "t: error: record 1 at offset 0 is damaged: the file ends within this record of 132 frames");
    CHECK_THROWS_WITH(
        contents("AB\nC`\n"),
        "t: error: record 2 at offset 3 is damaged: '`' in column 2 is not one of the 64 characters");
}

TEST_CASE("a file holds what a buffer would, wherever its window has been") {
    const auto path = std::filesystem::temp_directory_path() / ("ispra-medium-" + std::to_string(::getpid()));
    const auto same = [](auto left, auto right) { return std::ranges::equal(left, right); };
    const auto exercise = [&](Medium& file, MemoryMedium& model) {
        std::mt19937 random(1401);
        std::uint64_t offset = 0;
        for (int step = 0; step < 1500; ++step) {
            const std::size_t length = 1 + random() % (step % 200 == 0 ? 1'300'000 : 9000);
            if (random() % 4 == 0) offset = random() % (model.size() + 50'000);
            if (const auto choice = random() % 100; choice < 55) {
                const std::vector<std::uint8_t> bytes(length, static_cast<std::uint8_t>(step));
                file.write(offset, bytes);
                model.write(offset, bytes);
            } else if (choice == 55) {
                file.truncate(offset);
                model.truncate(offset);
            }
            REQUIRE(same(file.read(offset, length), model.read(offset, length)));
            offset += length;
        }
        REQUIRE(file.size() == model.size());
    };

    MemoryMedium scratch_model;
    exercise(*program::FileMedium::scratch(), scratch_model);

    MemoryMedium model;
    {
        program::FileMedium file(path, program::Access::read_write);
        file.set_end_marker(std::vector<std::uint8_t>(4, 0xFF));
        exercise(file, model);
    }
    program::FileMedium reopened(path, program::Access::read_only);
    std::filesystem::remove(path);
    CHECK(same(reopened.read(0, SIZE_MAX), model.read(0, SIZE_MAX)));
    CHECK_THROWS_AS(reopened.truncate(0), InputError);
}

namespace {

/// The length of each block, from the end of the tape back to its start.
std::string backwards(const std::string& bytes) {
    TapeImage tape(medium_of(bytes));
    contents(tape);
    std::string lengths;
    while (tape.blocks_passed() > 0) lengths += std::to_string(tape.backspace());
    return lengths;
}

}  // namespace

TEST_CASE("the extended format's other records, markers and half gaps are passed over both ways") {
    const std::string record = simh_bytes.substr(0, 12);
    for (const std::string& other :
         {"\3\0\0\xE0ODD\0\3\0\0\xE0"s, "\0\0\0\x10\0\0\0\x10"s, "\2\0\0\x90NO\2\0\0\x90"s, "\x34\x12\0\x70"s,
          "\1\0\0\xF0"s, "\xFF\xFF\xFE\xFF\xFF\xFF"s, "\xFE\xFF\xFF\xFF\xFF\xFF\xFE\xFF\xFF\xFF"s}) {
        std::string bytes = other;
        for (const std::string& block : {record, record, "\0\0\0\0"s, record})
            bytes.append(block).append(other);
        CHECK(contents(bytes) == "[A^B][A^B]/[A^B]");
        CHECK(backwards(bytes) == "3033");
    }
    CHECK_THROWS_AS(contents(record + "\2\0\0\xE0NO\3\0\0\xE0"s), InputError);
}

TEST_CASE("a TPC image is read, written and backspaced") {
    const std::string bytes = "\3\0\x31\x10\x32\0\0\0"s;
    CHECK(contents(bytes) == "[A^B]/");
    CHECK(contents("\0\0\0\0"s + bytes + "\xFF\xFFjunk") == "//[A^B]/");

    const auto medium = medium_of("");
    TapeImage tape(medium, TapeContainer::tpc);
    write(tape, "A^B");
    tape.write_mark();
    CHECK(medium->bytes() == medium_of(bytes)->bytes());
    CHECK_THROWS_AS(tape.write(Characters(65535), Parity::odd), InputError);

    for (const std::size_t step : {7, 5}) {
        for (std::size_t count = 0; count < 5000; ++count)
            tape.write(Characters(1 + count % step), Parity::odd);
        for (std::size_t count = 5000; count-- > 1500;) REQUIRE(tape.backspace() == 1 + count % step);
    }
}

TEST_CASE("a P7B image shows its parity errors, unless it has no parity") {
    const auto second_record = [](const std::string& bytes) {
        TapeImage tape(medium_of(bytes));
        tape.read();
        return tape.read();
    };
    CHECK(second_record("\xF1\x50\x72\xF1\x51\x72\x8F").flagged_bad);
    CHECK(second_record("\xF1\x50\x72\x83\x10\x05\x8F").flagged_bad);
    CHECK_FALSE(second_record("\xB1\x10\x33\xB1\x10\x33\x8F").flagged_bad);
    CHECK_FALSE(second_record("\xB1\x10\x33\x90\x10\x10\x8F").parity);
}

TEST_CASE("a P7B mark may have its check frame") {
    TapeImage tape(medium_of("\x8F\x0F" + p7b_bytes));
    tape.write_mark();
    CHECK(to_text(tape.read().frames) == "A^B");
    CHECK(contents(tape) == "/[A^B]/");
}

TEST_CASE("a text tape is read however it was saved") {
    for (const std::string& saved : {"\xA0"
                                     "A\r\r\n{\r\r\n\x1A"s,
                                     "\u00A0A\r{\r"s, " \0A\0\n\0{\0"s, "\xFE\xFF\0 \0A\0\n\0{"s,
                                     " \0\0\0A\0\0\0\n\0\0\0{\0\0\0"s, " A\n\uFEFF{\n\0\0\0\0"s}) {
        CHECK(contents(saved) == "[^A]/");
        CHECK(backwards(saved) == "02");
    }
    CHECK(contents("A\tB\n") == "[A^^^^^^^B]");

    std::string saved;
    for (std::size_t count = 0; count < 700; ++count) saved += std::string(1 + count, 'A') + "\r\n";
    TapeImage tape(medium_of(saved));
    contents(tape);
    for (std::size_t count = 700; count > 0; --count) REQUIRE(tape.backspace() == count);
}
