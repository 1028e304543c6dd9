#include "simulator/run/computer.hpp"

#include "simulator/run/watched_carriage.hpp"

namespace ispra::simulator {
namespace {

[[noreturn]] void refuse_for(Advice::Limit limit, const std::string& cause) {
    throw RunRefused(cause, Advice{.remedy = Advice::Remedy::use_model_1401, .limit = limit});
}

}  // namespace

std::optional<CetisOptions> chosen_cetis(const RunDescription& description,
                                         const std::optional<ControlCard>& control) {
    using enum RunDescription::ModelName;
    if (description.computer.model.value_or(control ? cetis : ibm_1401) != cetis) return std::nullopt;
    return CetisOptions{.strict_addresses = control && control->strict_addresses,
                        .private_tapes = control && control->compile_and_go,
                        .seed = description.computer.seed};
}

Model chosen_model(const RunDescription::Computer& computer, const std::optional<CetisOptions>& cetis) {
    Model model = cetis ? cetis_model(*cetis) : Model();
    const int size = computer.storage_size.value_or(model.storage_size);
    if (model.is_fixed && size != model.storage_size) {
        refuse_for(Advice::Limit::storage_size,
                   fmt::format("the {} model always has {} positions", model.name, model.storage_size));
    }
    if (cetis && computer.carriage_tape)
        refuse_for(Advice::Limit::carriage_tape, "the cetis model only counts lines");
    model.storage_size = size;
    for (const auto& [feature, is_installed] : computer.features)
        is_installed ? model.features.install(feature) : model.features.remove(feature);
    return model;
}

void equip(Machine& machine, const RunDescription& description, const std::optional<CetisOptions>& cetis) {
    const RunDescription::Computer& computer = description.computer;
    Printer& printer = machine.devices.printer;
    printer.fit(computer.chain.value_or(Chain(description.outputs.charset)));
    const auto& file = computer.carriage_tape;
    printer.fit(watched_carriage(file ? CarriageTape::read(*file->open(), file->name()) : CarriageTape(),
                                 description));
    for (const auto& [unit, feet] : computer.reel_feet) machine.devices.tape(unit).settings.reel_feet = feet;
    if (cetis) equip_cetis(machine, *cetis);
}

}  // namespace ispra::simulator
