#pragma once

#include "simulator/compatibility/debugger/entry.hpp"
#include "simulator/debugger/history/kept_entries.hpp"
