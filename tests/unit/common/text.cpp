#include <sstream>
#include <vector>

#include <doctest/doctest.h>

#include "common/text/line_reader.hpp"
#include "common/text/spelling.hpp"
#include "common/text/strings.hpp"

using namespace ispra;
using namespace std::string_literals;

namespace {

std::string lines_of(const std::string& bytes) {
    std::istringstream in(bytes);
    LineReader reader(in, "f");
    std::string joined;
    while (const auto line = reader.next()) joined += "[" + std::string(*line) + "]";
    return joined;
}

}  // namespace

TEST_CASE("lines are read however they were saved") {
    for (const std::string& saved : {"A\n\nB\n"s, "A\r\n\r\nB"s, "A\r\rB\r"s,
                                     "\xEF\xBB\xBF"
                                     "A\n\nB\x1A"s,
                                     "A\n\nB\r\n\x1A\r\n"s,
                                     "\xFF\xFE"
                                     "A\0\n\0\n\0B\0"s,
                                     "\xFE\xFF\0A\0\n\0\n\0B"s, "A\0\n\0\n\0B\0"s}) {
        CHECK(lines_of(saved) == "[A][][B]");
    }
    CHECK(lines_of("\xFF\xFE\xE9\0"s) == "[\xC3\xA9]");
    CHECK(lines_of("").empty());
    CHECK_THROWS_AS(lines_of(std::string(max_line_length + 1, 'A')), InputError);
}

TEST_CASE("users' text cannot steer a terminal") {
    CHECK(printable("\uFFFD\uFFFE\uFDD0\U0001FFFF") ==
          "\uFFFD\\xEF\\xBF\\xBE\\xEF\\xB7\\x90\\xF0\\x9F\\xBF\\xBF");
    CHECK(printable("caf\xC3\xA9 \x1B[2J\xC2\x9B\xFF") == "caf\xC3\xA9 \\x1B[2J\\xC2\\x9B\\xFF");
}

TEST_CASE("the nearest word is suggested only if it is near") {
    NearestWord near("TOTLA");
    NearestWord far("XYZZY");
    for (const char* known : {"TABLE", "TOTAL"}) {
        near.offer(known);
        far.offer(known);
    }
    CHECK(near.word() == "TOTAL");
    CHECK_FALSE(far.word());
}
