// What a run has made.

#include <sstream>

#include "simulator/run/pockets.hpp"
#include "simulator/workbench/module/answers/answers.hpp"
#include "simulator/workbench/module/answers/names.hpp"

namespace ispra::workbench {
namespace {

struct Product {
    std::string id;
    std::string_view kind;
    std::string label;
    std::string file_name;
    std::function<void(std::ostream&)> write;
};

using Products = std::vector<Product>;

std::string stem_of(const std::string& file) { return file.substr(0, file.find('.', 1)); }

void add_assembled(Products& products, Session& session, const ProjectFile& source) {
    const Charset charset = session.run().description().outputs.charset;
    const auto add = [&](std::string_view kind, std::string_view label, std::string_view ending, auto write) {
        products.push_back({fmt::format("{}:{}", kind, source.name), kind,
                            fmt::format("{} of {}", label, source.name), stem_of(source.name) += ending,
                            [&session, &source, write](std::ostream& out) {
                                write(out, session.project.assemble(source));
                            }});
    };
    using Programs = std::vector<assembler::Assembly>;
    add("deck", "Object deck", ".cd", [charset](std::ostream& out, const Programs& programs) {
        for (const assembler::Assembly& program : programs) {
            for (const Card& card : program.deck) out << card_text(card, charset) << '\n';
        }
    });
    add("listing", "Listing", ".lst", [](std::ostream& out, const Programs& programs) {
        for (const assembler::Assembly& program : programs)
            out << (&program == &programs.front() ? "" : "\f") << program.listing;
    });
    add("symbols", "Symbol map", ".map",
        [](std::ostream& out, const Programs& programs) { write_symbol_map(out, programs.front().symbols); });
}

void add_pocket(Products& products, Session& session, const Pocket& pocket) {
    const std::int64_t count = session.room.cards.pocket_size(pocket.stacker, session.latest());
    if (count == 0 || pocket.stacker == simulator::Stacker::normal_read) return;
    const bool is_normal = pocket.stacker == simulator::Stacker::normal_punch;
    products.push_back({fmt::format("pocket:{}", pocket.id), "cards",
                        is_normal ? "Punched cards" : fmt::format("Cards in pocket {}", pocket.id),
                        is_normal ? "punched.cd" : fmt::format("pocket-{}.cd", pocket.id),
                        [&session, &pocket, count](std::ostream& out) {
                            for (std::int64_t index = 0; index < count; ++index)
                                out << session.room.cards.in_pocket(pocket.stacker, index).line.text << '\n';
                        }});
}

void add_media(Products& products, Session& session) {
    for (int earlier = 0; Drive & drive : session.room.drives) {
        if (drive.protection != simulator::Protection::writable) continue;
        const std::string place = place_id(drive.unit);
        const std::string id =
            session.room.drive_on(drive.unit) == &drive ? place : fmt::format("taken-off:{}", ++earlier);
        const bool is_scratch = drive.medium.name().starts_with("scratch ");
        products.push_back(
            {id, drive.is_tape() ? "tape" : "pack", place_named(*session.project.computer, place).label,
             is_scratch ? place + (drive.is_tape() ? ".tap" : ".dsk") : drive.medium.name(),
             [&drive](std::ostream& out) { out << bytes_at(drive.medium, 0, drive.medium.size()); }});
    }
}

Products products_of(Session& session) {
    Products products;
    Room& room = session.room;
    for (const ProjectFile& file : session.project.files) {
        if (file.place.id == "source") add_assembled(products, session, file);
    }
    if (room.paper.marks().size() > 0)
        products.push_back({"printout", "printout", "Printout", "printout.txt",
                            [&room](std::ostream& out) { out << room.paper.text(); }});
    for (const Pocket& pocket : pockets) add_pocket(products, session, pocket);
    add_media(products, session);
    if (room.typewriter.marks().size() > 0)
        products.push_back({"console", "console", "Console sheet", "console.txt",
                            [&room](std::ostream& out) { out << room.typewriter.text(); }});
    products.push_back(
        {"memory-cards", "memory-cards", "Storage, as memory cards", "memory.cd",
         [&session](std::ostream& out) { simulator::write_memory_cards({&out}, session.run().storage()); }});
    products.push_back({"dump", "dump", "Storage, as a dump", "dump.txt", [&session](std::ostream& out) {
                            session.project.computer->write_dump(out, session.run());
                        }});
    return products;
}

Json comment_json(const simulator::Finding::Comment& comment) {
    Json json = {{"message", comment.message}};
    put_unless_null(json, "at", place_json(comment.place));
    return json;
}

}  // namespace

Json answer::products(Session& session, const Given& /*given*/) {
    Json list = Json::array();
    for (const Product& each : products_of(session))
        list.push_back(
            {{"id", each.id}, {"kind", each.kind}, {"label", each.label}, {"fileName", each.file_name}});
    return list;
}

std::string answer::product(Session& session, const Given& given) {
    for (const Product& each : products_of(session)) {
        if (each.id != given.text("id")) continue;
        std::ostringstream out;
        each.write(out);
        return std::move(out).str();
    }
    throw InputError({}, "the run has not made that");
}

Json answer::checked(CheckedRun& check) {
    Json json = {{"findings", Json::array()},
                 {"heat", Json::array()},
                 {"instructions", check.instructions()},
                 {"isComplete", check.is_complete()}};
    for (const simulator::Finding& finding : check.findings()) {
        Json found = comment_json(finding.warning);
        found.update({{"check", name(finding.check)}, {"count", finding.count}, {"notes", Json::array()}});
        for (const auto& note : finding.notes) found["notes"].push_back(comment_json(note));
        json["findings"].push_back(std::move(found));
    }
    for (const auto& [line, count] : check.heat())
        json["heat"].push_back({{"at", place_json(Place{line.first, line.second})}, {"count", count}});
    return json;
}

}  // namespace ispra::workbench
