#pragma once

#include "simulator/debugger/control/arguments.hpp"
