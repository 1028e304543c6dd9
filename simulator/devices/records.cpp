#include "simulator/devices/records.hpp"

namespace ispra::simulator {

void apply_separators(Cells& cells) {
    auto out = cells.begin();
    for (auto in = cells.begin(); in != cells.end(); ++in) {
        const bool marked = in->character() == word_separator && in + 1 != cells.end();
        if (marked) ++in;
        *out++ = in->with_word_mark(marked);
    }
    cells.erase(out, cells.end());
}

}  // namespace ispra::simulator
