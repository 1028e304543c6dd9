#pragma once

#include "simulator/compatibility/debugger/entry.hpp"
#include "simulator/compatibility/debugger/fields.hpp"
#include "simulator/debugger/commands/display.hpp"
