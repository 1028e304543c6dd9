#include "simulator/run/ibm1401/computer.hpp"

#include "simulator/run/mounting.hpp"
#include "simulator/run/remarks.hpp"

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
    fit_printer(machine.devices.printer, computer.carriage_tape, description);
    for (const auto& [unit, feet] : computer.reel_feet) machine.devices.tape(unit).settings.reel_feet = feet;
    if (cetis) equip_cetis(machine, *cetis);
}

void match_tapes_to(const ControlCard& control, Devices& devices, const RunDescription& description) {
    for (int unit = 1; unit <= tape_unit_count; ++unit) {
        TapeUnit& tape = devices.tape(unit);
        if (control.names_tape(unit) == tape.is_ready()) continue;
        if (control.names_tape(unit)) {
            mount_medium(devices, Mount::tape(unit, nullptr, Protection::writable), description);
            continue;
        }
        remark(description, {.message = fmt::format(
                                 "the control card does not name tape {}, so the job cannot use it", unit)});
        tape.unload();
    }
}

}  // namespace ispra::simulator
