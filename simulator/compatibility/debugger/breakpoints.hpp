#pragma once

#include "simulator/compatibility/debugger/entry.hpp"
#include "simulator/compatibility/debugger/values.hpp"
#include "simulator/debugger/control/breakpoints.hpp"
