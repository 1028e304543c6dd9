#pragma once

#include "simulator/compatibility/debugger/kept_entries.hpp"
#include "simulator/compatibility/debugger/understudy.hpp"
#include "simulator/debugger/history/journal.hpp"
