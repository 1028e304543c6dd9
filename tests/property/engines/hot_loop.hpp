#pragma once

#include <string_view>
#include <vector>

#include "random_program.hpp"

namespace ispra::simulator {

/// A loop of the 1401's ordinary idioms on sound fields, so that it stays hot. Some of its instructions run
/// only in one pass of ten or a hundred, and those change the loop's own code, word marks and index
/// registers.
class HotLoop {
public:
    HotLoop(Dice& dice, int storage_size);

    const Storage& storage() const { return storage_; }
    Address any_instruction() { return dice_.pick(starts_); }

private:
    struct Line {
        Address at;
        int length;
    };

    Address constant(std::string_view text);
    Address address_constant(Address address);
    Address field() { return dice_.pick(fields_); }

    void write(char op, const std::vector<AddressField>& addresses = {}, std::string_view d = "");
    AddressField data(Address units);
    AddressField later();
    void patch(Address first, AddressField address);

    void lay_fields();
    void write_statement();
    void write_data_operation();
    void write_long_move();
    void write_test();
    void write_stepping();
    void write_call();
    void write_multiply_or_divide();
    void write_edit();
    void write_sabotage();

    Dice& dice_;
    Storage storage_;
    Address next_{333};
    Address next_constant_{1250};
    Address subroutine_;
    Address counter_;
    std::vector<Address> fields_;
    std::vector<Address> starts_;
    std::vector<Line> lines_;
    std::vector<Address> open_branches_;
};

}  // namespace ispra::simulator
