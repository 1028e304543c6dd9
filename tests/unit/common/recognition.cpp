#include "common/recognition/recognition.hpp"

#include <iterator>
#include <sstream>

#include <doctest/doctest.h>

#include "common/cards/card_images.hpp"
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

TEST_CASE("SimH commands are known under any name, and cards that resemble them are not") {
    for (const char* script :
         {"; set-up\nat -r mt1 a.tap\nb mt1\n", "SET CPU 16K\nFROBNICATE\n", "d 1 .\ngo 1\nquit\n",
          "do other.ini a b\n", "echo hello\n", "\uFEFFattach lpt out\r\n! rm out\r\n"}) {
        CHECK(recognise(script, "run.s").kind == FileKind::simh_commands);
    }
    for (const char* cards :
         {"GO\n", "SET 12\nSET 13\n", "D 100\nE 200\n", "AT HOME\nBOOT SALE\nQUIT SMOKING\n"})
        CHECK(recognise(cards, "data").kind == FileKind::deck);
}

TEST_CASE("a source is known in any layout") {
    CHECK(recognise("START MCW A,B\n H START\nA DCW @X@\n END START\n", "p").kind == FileKind::source);
    CHECK(recognise("\tORG\t333\nGO\tH\tGO\n\tEND\tGO\n", "p").kind == FileKind::source);
    CHECK(recognise(">> GO   H    GO\n>>      END  GO\n", "p").kind == FileKind::source);
    CHECK(recognise("  GO    MCWN      0201\n01N     DCW*      1\n        ENDGO\n", "p").kind ==
          FileKind::source);
    CHECK(recognise(",008015\nGO H GO\nW\nW\nEND GO\n", "p").is_object_deck);
    CHECK(recognise("ENDICOTT 12\nOREGON 14\nMCWILLIAMS 3\n", "p").kind == FileKind::deck);
    CHECK(recognise("A SMITH\nB JONES\nC BROWN\n", "p").kind == FileKind::deck);
}

TEST_CASE("archived forms are known") {
    std::string cbn;
    append_card_image(cbn, Card::of(to_characters(",008015")));
    CHECK(recognise(cbn, "p").is_object_deck);
    CHECK(recognise(cbn, "p").card_form == CardForm::column_images);
    CHECK(recognise(cbn + "\x8F", "p").container == TapeContainer::p7b);
    CHECK(recognise("DATA" + std::string(236, ' '), "p").card_form == CardForm::ascii_images);
    CHECK(recognise("\xC1\xC2" + std::string(158, '\x40'), "p").card_form == CardForm::ebcdic_images);
    CHECK(recognise("\x82\0"s + std::string(130, '\x31'), "p").container == TapeContainer::tpc);

    const Recognition zipped =
        recognise("\x1F\x8B\x08\0\0\0\0\0\0\x03\x73\xE4\x02\0\xA5\x85\x6E\x48\x02\0\0\0"s, "p.s.gz");
    CHECK(zipped.is_compressed);
    CHECK(zipped.kind == FileKind::source);
}

TEST_CASE("a deck is known for its machine") {
    const auto machine = [](const std::string& bytes) { return recognise(bytes, "file").machine; };
    CHECK(machine(",008015,022026\n") == MachineType::ibm1401);
    CHECK(machine("~R00008}~L%1000100$~R000082~J00100 ~.\n") == MachineType::ibm1410);
    CHECK(machine("=l%1000100$=r000012=j00100 =.\n") == MachineType::ibm1410);
    CHECK(machine("~00500~00003~ABC\n") == MachineType::ibm1410);
    CHECK(!machine("SOME DATA\n"));
    for (const char* tape :
         {"~U%U1R~/332~B400 ~.\n", "~Y100200~/332~B400~.\n", "~L%B000100$~R00011}~J00100 ~.\n"})
        CHECK(recognise(tape, "file").kind == FileKind::tape);
    CHECK(recognise("~L%B000100$~R00011}~J00100 ~.\n", "boot.cd").is_object_deck);
}

TEST_CASE("a source is known for its machine by the mnemonics that the other lacks") {
    const auto machine = [](const std::string& bytes) { return recognise(bytes, "file").machine; };
    CHECK(machine("GO MLCWA A,B\n W LINE\n BA1 *+1\n END GO\n") == MachineType::ibm1410);
    CHECK(machine("     GO        MRCWGA,B\n               END  GO\n") == MachineType::ibm1410);
    CHECK(machine("LE MCW A,B\n B LE\n END LE\n") == MachineType::ibm1401);
    CHECK(!machine("GO A X,Y\n H GO\n END GO\n"));
}
