#include "assembler/statements/areas.hpp"

namespace ispra::assembler {

Area parse_area(OperandList& operands, const OperandReader& reader) {
    constexpr std::string_view shape_wanted = "DA needs a number of records and their length, as in 3X80";
    operands.require(shape_wanted);
    const std::string_view shape = operands.word();
    const std::size_t times = shape.find('X');
    if (times == std::string_view::npos) reader.fail(shape, std::string(shape_wanted));

    const Target& target = reader.target();
    Area area;
    area.records = reader.number(shape.substr(0, times), 1, target.address_space, "the number of records");
    area.record_length =
        reader.number(shape.substr(times + 1), 1, target.address_space, "the length of a record");
    while (operands.comma()) {
        operands.skip_blanks();
        const std::string_view option = operands.word();
        if (option == "G") {
            area.group_mark = true;
        } else if (option == "C") {
            area.cleared = true;
        } else if (option == "0" && reader.line().is_for_1410()) {
            area.from_zero = true;
        } else if (option == "|" || option == "'") {
            area.record_marks = true;
        } else if (option.size() >= 2 && option[0] == 'X' &&
                   (option.size() == 2 || reader.line().is_for_1410())) {
            area.index = static_cast<Index>(
                reader.number(option.substr(1), 0, target.index_registers, "an index register"));
        } else {
            reader.fail(option, "this is not an option of DA",
                        fmt::format("the options are {}, G, C and a record mark, |",
                                    reader.line().is_for_1410() ? "X1 to X15, 0" : "X1, X2, X3"));
        }
    }
    const std::int64_t length = std::int64_t{area.records} * area.stride() + (area.group_mark ? 1 : 0);
    if (length > target.storage_sizes.back()) {
        reader.fail(shape,
                    fmt::format("an area of {} positions is larger than any {}", length,
                                name(reader.line().machine())),
                    {}, Flag::core);
    }
    return area;
}

AreaField parse_area_field(int record_length, OperandList& operands, const OperandReader& reader) {
    constexpr std::string_view what = "a position in this record";
    operands.require("a field of DA needs its first and last positions, as in 1,5");
    const int first = reader.number(operands.word(), 1, record_length, what);
    if (!operands.comma()) return {std::nullopt, first};
    operands.skip_blanks();
    const std::string_view digits = operands.word();
    const int last = reader.number(digits, 1, record_length, what);
    if (last < first)
        reader.fail(digits, fmt::format("the field ends at {}, before it starts at {}", last, first));
    return {first, last};
}

}  // namespace ispra::assembler
