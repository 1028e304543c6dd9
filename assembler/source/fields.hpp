#pragma once

#include "assembler/base/card_fields.hpp"

namespace ispra::assembler {

Fields split_fields(const SourceLine& line);
Fields split_sps_fields(const SourceLine& line);

}  // namespace ispra::assembler
