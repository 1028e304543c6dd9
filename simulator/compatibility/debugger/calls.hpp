#pragma once

#include "simulator/compatibility/debugger/entry.hpp"
#include "simulator/debugger/control/calls.hpp"
