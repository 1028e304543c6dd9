#pragma once

#include "simulator/compatibility/debugger/fields.hpp"
#include "simulator/compatibility/debugger/number.hpp"
#include "simulator/debugger/control/values.hpp"
