#include <algorithm>

#include "assembler/listing/listing.hpp"

namespace ispra::assembler {
namespace {

constexpr std::string_view cross_reference_heads = "LABEL       ADDRESS    LINE    USED ON LINES";
constexpr int first_use_position = 36;
constexpr int use_width = 7;
constexpr int uses_per_line = 14;

void list_uses(const std::vector<int>& lines, Pages& pages) {
    if (lines.empty()) pages.put(32, "unreferenced");
    for (int listed = 0; const int line : lines) {
        if (listed == uses_per_line) {
            pages.end_line();
            listed = 0;
        }
        pages.put_number(first_use_position + use_width * listed++, line);
    }
    pages.end_line();
}

}  // namespace

void list_cross_reference(const AssembledStatements& statements, std::span<const Reference> references,
                          const Options& options, Pages& pages) {
    const int digits = options.machine == MachineType::ibm1401 ? 4 : ibm1410::address_length;
    const auto line_number = [&](std::size_t at) { return statements[at].source.line->root().number; };
    std::vector<std::vector<int>> uses(statements.size());
    for (const Reference& reference : references)
        uses[reference.definition].push_back(line_number(reference.user));

    std::vector<std::pair<std::string, std::size_t>> labels;  // copies, which sort without leaving the cache
    for (std::size_t at = 0; at < statements.size(); ++at) {
        const std::string& label = statements[at].source.label;
        if (!label.empty() && !is_literal_label(label)) labels.emplace_back(label, at);
    }
    std::ranges::sort(labels);

    pages.set_column_heads(cross_reference_heads);
    pages.break_page();
    for (const auto& [label, at] : labels) {
        const auto& value = statements[at].label_value;
        pages.put(1, label);
        if (value && !value->device) {
            pages.put_number(17, value->address.value(), digits);
            pages.put(18, index_text(value->index));
        } else {
            pages.put(15, value ? to_text(*value->device, options.listing_charset) : "###");
        }
        pages.put_number(27, line_number(at));
        std::vector<int>& lines = uses[at];
        std::ranges::sort(lines);
        lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
        list_uses(lines, pages);
    }
}

}  // namespace ispra::assembler
