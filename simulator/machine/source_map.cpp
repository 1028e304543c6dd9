#include "simulator/machine/source_map.hpp"

#include "common/text/strings.hpp"
#include "simulator/processor/registers.hpp"

namespace ispra::simulator {

SourceMap::SourceMap(SymbolMap map)
    : map_(std::move(map)), is_code_(is_for_1410() ? 100'000 : address_space) {
    for (std::size_t at = 0; at < map_.symbols.size(); ++at) {
        const SymbolMap::Symbol& symbol = map_.symbols[at];
        if (symbol.index != Index::none) continue;
        // The kinds are in order of preference: an instruction's own label comes before an EQU for it.
        std::size_t& best = labels_.try_emplace(symbol.address, at).first->second;
        if (symbol.kind < map_.symbols[best].kind) best = at;
    }
    for (const SymbolMap::Line& line : map_.lines) {
        if (line.kind != SymbolMap::Kind::instruction) continue;
        for (int at = 0; at < line.length; ++at) is_code_[(line.first + at).value() % is_code_.size()] = true;
    }
}

std::vector<const SymbolMap::Line*> SourceMap::lines_at(Address address) const {
    std::vector<const SymbolMap::Line*> found;
    for (const SymbolMap::Line& line : map_.lines) {
        if (address >= line.first && address - line.first < line.length) found.push_back(&line);
    }
    return found;
}

const SymbolMap::Line* SourceMap::line_at(Address address, int overlay) const {
    const SymbolMap::Line* best = nullptr;
    for (const SymbolMap::Line* line : lines_at(address)) {
        if (best == nullptr || line->overlay <= overlay) best = line;
    }
    return best;
}

std::string_view SourceMap::label(Address address) const {
    const auto found = labels_.find(address);
    return found == labels_.end() ? std::string_view() : map_.symbols[found->second].name;
}

std::string SourceMap::name(Address address) const {
    if (const auto exact = label(address); !exact.empty()) return printable(exact);
    const auto is_code = [&](Address at) {
        return at >= Address(0) && at.value() < std::ssize(is_code_) && is_code_[at.value()];
    };
    for (Address at = address; is_code(at); --at) {
        const auto found = labels_.find(at);
        if (found != labels_.end() && map_.symbols[found->second].kind == SymbolMap::Kind::instruction)
            return fmt::format("{}+{}", printable(label(at)), address - at);
    }
    return {};
}

std::string SourceMap::describe(Address address) const {
    const std::string known = name(address);
    return known.empty() ? number(address) : fmt::format("{} ({})", number(address), known);
}

std::string SourceMap::number(Address address) const {
    return is_for_1410() ? fmt::format("{:05}", address) : register_text(address);
}

}  // namespace ispra::simulator
