#include "assembler/assemble.hpp"

#include <algorithm>

#include "assembler/checks/checks.hpp"
#include "assembler/encoding/charset_choice.hpp"
#include "assembler/encoding/encoder.hpp"
#include "assembler/index/indexer.hpp"
#include "assembler/layout/literal_pools.hpp"
#include "assembler/listing/listing.hpp"
#include "assembler/listing/symbol_maps.hpp"
#include "assembler/macros/expander.hpp"
#include "assembler/macros/modify_address.hpp"
#include "assembler/source/card_columns.hpp"
#include "common/ibm1410/object/object_deck.hpp"
#include "common/text/strings.hpp"

namespace ispra::assembler {
namespace {

/// The least storage that holds the program. The 1410's loader clears that much, so that one deck serves for
/// every machine that can run it.
int storage_needed(const AssembledStatements& statements) {
    int top = 0;
    for (const AssembledStatement& statement : statements) {
        if (statement.extent && statement.extent->length > 0)
            top = std::max(top, statement.extent->last().value());
    }
    return *std::upper_bound(ibm1410::storage_sizes.begin(), ibm1410::storage_sizes.end() - 1, top);
}

int size_without_ctl(const Options& options) {
    const bool is_possible = options.machine == MachineType::ibm1401 ||
                             std::ranges::count(ibm1410::storage_sizes, options.default_storage_size) != 0;
    return is_possible ? options.default_storage_size : ibm1410::largest_storage;
}

void give_warnings(const AssembledStatements& statements, const ObjectProgram& object, int storage_size,
                   MachineType machine, Reporter& reporter) {
    if (machine == MachineType::ibm1401) {
        check_operands(statements, storage_size, reporter);
    } else {
        check_operands_1410(statements, storage_size, reporter);
        check_interlocks(statements, reporter);
        check_index_registers(statements, reporter);
    }
    check_entries(statements, reporter);
    check_overlaps(statements, machine, reporter);
    check_word_marks(statements, object, machine, reporter);
}

void run_passes(const LoadedFile& source, const Options& options, SourceStore& store, Reporter& reporter,
                Assembly& assembly) {
    const bool is_1401 = options.machine == MachineType::ibm1401;
    Program program = read_program(source, options, store, reporter);
    assembly.end_line = program.end == nullptr ? 0 : program.end->number;
    assembly.requested_storage = program.control.storage_size;
    const int storage_size =
        options.storage_size.value_or(program.control.storage_size.value_or(size_without_ctl(options)));

    assembly.charset = options.charset ? *options.charset : choose_charset(program, reporter);

    place_literals(program, assembly.charset, options.share_long_literals, reporter);
    replace_modify_address(program, store);
    const Layout layout(program, reporter);

    EncodedProgram encoded = encode(program, layout, assembly.charset, storage_size, reporter);
    const AssembledStatements statements = gather(program, layout, encoded);
    encoded.object.storage_size = is_1401 ? storage_size : storage_needed(statements);

    check_loadable(statements, storage_size, options, reporter);
    if (reporter.error_count() == 0)
        give_warnings(statements, encoded.object, storage_size, options.machine, reporter);

    ObjectDeck deck;
    if (reporter.error_count() == 0) {
        deck = is_1401 ? punch_object_deck(encoded.object, options.loader)
                       : ibm1410::punch_object_deck(encoded.object, options.loader);
        assembly.program = std::move(encoded.object);
    }
    if (options.symbol_map) assembly.symbols = make_symbol_map(statements, options.machine);
    if (options.index)
        assembly.index = index_source(source, statements, layout.symbols(), encoded.references);
    if (options.listing) {
        Pages pages(statements.size(), options.page_lines);
        list_statements(statements, deck, reporter, options, pages);
        list_cross_reference(statements, encoded.references, options, pages);
        assembly.listing = std::move(pages).text();
    }
    assembly.deck = std::move(deck.cards);
}

}  // namespace

Assembly assemble(const Source& source, const Options& options) {
    Assembly assembly;
    SourceStore store(options.machine);
    Reporter reporter(options);
    LoadedFile file = store.load(source, options.first_line);
    const bool named_sps = to_upper(without_gzip_suffix(source.name)).ends_with(".SPS");
    try {
        put_in_card_columns(file, named_sps && !options.language ? Language::sps : options.language, options,
                            store, reporter);
        run_passes(file, options, store, reporter, assembly);
    } catch (const LimitPassed&) {
        // The reporter has the reason, and there is no program.
        if (options.index) assembly.index = index_source(file);
    }
    assembly.diagnostics = reporter.diagnostics();
    return assembly;
}

}  // namespace ispra::assembler
