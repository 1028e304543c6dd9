#pragma once

#include "simulator/debugger/ibm1401/entries.hpp"
