#pragma once

#include "simulator/compatibility/debugger/debugger.hpp"
