#pragma once

#include "simulator/compatibility/debugger/arguments.hpp"
#include "simulator/debugger/control/fields.hpp"
