#pragma once

#include "simulator/debugger/history/entry.hpp"
