#include "common/recognition/recognition.hpp"

#include <iterator>
#include <sstream>

#include <doctest/doctest.h>

#include "common/cards/card_text.hpp"
#include "common/cards/marker_cards.hpp"
#include "common/media/tape_names.hpp"
#include "common/recognition/recognised_stream.hpp"

using namespace ispra;
using namespace std::string_literals;

TEST_CASE("a file is known by its content") {
    const auto kind = [](const std::string& bytes) { return recognise(bytes, "file").kind; };
    CHECK(kind("     START     H    START\n               END  START\n") == FileKind::source);
    CHECK(kind("U\n,008015,022026\n") == FileKind::job);
    CHECK(kind("SOME DATA\n") == FileKind::deck);
    CHECK(kind("1\n(58)\n12\n") == FileKind::carriage_tape);
    CHECK(kind("TOTAL\n\fPAGE 2\n") == FileKind::printout);
    CHECK(kind("%PDF-1.5\n") == FileKind::other);
    CHECK(kind(std::string(212, '\0')) == FileKind::pack);
    CHECK(kind(raw_card_text(memory_marker()) + "\n") == FileKind::memory_cards);
    CHECK(recognise(",008015,022026\n", "file").is_object_deck);
    CHECK(recognise("\2\0\0\0\1\2\2\0\0\0"s, "file.cd").container == TapeContainer::simh);
    CHECK(recognise("\xC1\x42\x8F", "file.s").container == TapeContainer::p7b);
}

TEST_CASE("a name decides what text could be") {
    const Recognition found = recognise("SOME DATA\n", "old.files/data.Tap");
    CHECK(found.container == TapeContainer::van_text);
    CHECK(found.by_name);
    CHECK(found.evidence == "its name ends in .Tap");
}

TEST_CASE("a stream that was recognised is still whole") {
    const std::string deck = ",008015\n" + std::string(200'000, '\n');
    std::istringstream in(deck);
    RecognisedStream recognised(in, "pipe");
    CHECK(recognised.recognition().is_object_deck);
    CHECK(std::string(std::istreambuf_iterator<char>(recognised.stream()), {}) == deck);
}

TEST_CASE("an extension names a tape's container") {
    CHECK(container_named_by("a.P7b") == TapeContainer::p7b);
    CHECK(!container_named_by("a.e11/tape"));
    CHECK(container_for_blank_tape("a.e11") == TapeContainer::e11);
    CHECK(container_for_blank_tape("a.txt") == TapeContainer::simh);
}
