#pragma once

#include "simulator/debugger/control/number.hpp"
