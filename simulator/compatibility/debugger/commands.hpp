#pragma once

#include "simulator/compatibility/debugger/workbench.hpp"
#include "simulator/debugger/commands/commands.hpp"
