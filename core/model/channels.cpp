#include "core/model/channels.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <QHash>

namespace dynomap {
namespace {

using Channels = std::vector<Channel>;
using enum Channel::Trait;

void add(Channels& all, std::initializer_list<Channel> more) {
    all.insert(all.end(), more);
}

void addIdentityAndLoad(Channels& all) {
    add(all,
        {
            {"point", Text::tr("Point"), "", "", 1, IsText},
            {"date", Text::tr("Date"), "", "", 1, IsText},
            {"time", Text::tr("Time"), "s", "s", 0.01},
            {"mode", Text::tr("Mode"), "", "", 1, IsText},
            {"sample_location", Text::tr("Sample location"), "", "", 1, IsText},
            {"note", Text::tr("Note"), "", "", 1, IsText},
            {"excluded", Text::tr("Excluded"), "", "", 1, IsFlag},
            {"full_load", Text::tr("Full load"), "", "", 1, IsFlag},
            {"speed", Text::tr("Speed"), "rpm", "rpm", 1, 0, {0, 30000}},
            {"torque", Text::tr("Torque"), "Nm", "lb-ft", 0.1},
            {"power", Text::tr("Power"), "kW", "hp", 0.01},
            {"correction_factor", Text::tr("Correction factor"), "", "", 1e-4, 0, {0.5, 2}},
            {"torque_corrected", Text::tr("Corrected torque"), "Nm", "lb-ft", 0.1},
            {"power_corrected", Text::tr("Corrected power"), "kW", "hp", 0.01},
            {"bmep", Text::tr("BMEP"), "bar", "psi", 0.01},
            {"piston_speed", Text::tr("Piston speed"), "m/s", "ft/min", 0.01},
            {"specific_power", Text::tr("Specific power"), "kW/L", "hp/in3", 0.01, Intermediate},
            {"full_load_torque", Text::tr("Full-load torque"), "Nm", "lb-ft", 0.1, Intermediate},
            {"motoring_torque", Text::tr("Motoring torque"), "Nm", "lb-ft", 0.1},
            {"friction_torque", Text::tr("Friction torque"), "Nm", "lb-ft", 0.1, Later},
            {"friction_power", Text::tr("Friction power"), "kW", "hp", 0.01, Later | Intermediate},
            {"fmep", Text::tr("FMEP"), "bar", "psi", 0.01, Later | Intermediate},
            {"indicated_power", Text::tr("Indicated power"), "kW", "hp", 0.01,
             Later | Intermediate},
            {"mechanical_efficiency", Text::tr("Mechanical efficiency"), "%", "%", 0.1, Later},
            {"load_percent", Text::tr("Load"), "%", "%", 0.1},
            {"brake_load", Text::tr("Brake load"), "N", "lbf", 0.1, Later},
            {"brake_counterload", Text::tr("Spring balance"), "N", "lbf", 0.1, Later},
            {"weight", Text::tr("Weight"), "", "", 0.001},
            {"duration", Text::tr("Duration"), "s", "s", 0.1},
        });
}

void addFuelAndAir(Channels& all) {
    add(all,
        {
            {"fuel_volume", Text::tr("Fuel volume"), "cc", "cc", 0.1, 0, {0, 1e9}},
            {"fuel_time", Text::tr("Fuel time"), "s", "s", 0.01, 0, {0, 1e6}},
            {"fuel_temperature", Text::tr("Fuel temperature"), "C", "F", 0.1, 0, {-170, 200}},
            {"fuel_volume_flow", Text::tr("Fuel volume flow"), "L/h", "gal/h", 0.001, 0, {0, 1e5}},
            {"fuel_volume_factor", Text::tr("Fuel volume factor"), "", "", 1e-5, Intermediate},
            {"fuel_flow_metered", Text::tr("Metered fuel rate"), "kg/h", "lb/h", 0.001,
             Intermediate},
            {"fuel_flow", Text::tr("Fuel rate"), "kg/h", "lb/h", 0.001, 0, {0, 1e5}},
            {"fuel_per_cycle", Text::tr("Fuel per litre and cycle"), "mg", "mg", 0.1, Intermediate},
            {"bsfc", Text::tr("BSFC"), "g/kWh", "lb/hp-h", 0.2},
            {"bsfc_corrected", Text::tr("Corrected BSFC"), "g/kWh", "lb/hp-h", 0.2},
            {"efficiency", Text::tr("Efficiency"), "%", "%", 0.1},
            {"bsec", Text::tr("BSEC"), "MJ/kWh", "Btu/hp-h", 0.01, Later},
            {"fuel_power", Text::tr("Fuel power"), "kW", "hp", 0.01, Later | Intermediate},
            {"afr_stoichiometric", Text::tr("Stoichiometric air/fuel ratio"), "", "", 0.01,
             Intermediate},
            {"afr_gas", Text::tr("Air/fuel ratio from gases"), "", "", 0.01,
             FromSample | Intermediate},
            {"afr_metered", Text::tr("Air/fuel ratio from flows"), "", "", 0.01, Intermediate},
            {"afr", Text::tr("Air/fuel ratio"), "", "", 0.01, FromSample},
            {"lambda", Text::tr("Lambda"), "", "", 0.001, FromSample},
            {"air_flow", Text::tr("Air flow"), "kg/h", "lb/h", 0.1, 0, {0, 1e7}},
            {"exhaust_flow", Text::tr("Exhaust flow"), "kg/h", "lb/h", 0.1, 0, {0, 1e7}},
        });
}

void addMeters(Channels& all) {
    constexpr int step = Later | Intermediate;
    const Range anyFlow{0, 1e5};
    add(all,
        {
            {"fuel_per_stroke", Text::tr("Fuel per stroke"), "mg/stroke", "mg/stroke", 0.01, Later},
            {"fuel_volume_per_stroke", Text::tr("Fuel volume per stroke"), "mm3/stroke",
             "mm3/stroke", 0.01, Later},
            {"fuel_supply_flow", Text::tr("Fuel supply"), "kg/h", "lb/h", 0.001, Later, anyFlow},
            {"fuel_return_flow", Text::tr("Fuel return"), "kg/h", "lb/h", 0.001, Later, anyFlow},
            {"fuel_supply_volume_flow", Text::tr("Fuel supply by volume"), "L/h", "gal/h", 0.001,
             Later, anyFlow},
            {"fuel_return_volume_flow", Text::tr("Fuel return by volume"), "L/h", "gal/h", 0.001,
             Later, anyFlow},
            {"fuel_return_temperature", Text::tr("Fuel return temperature"), "C", "F", 0.1, Later},
            {"fuel1_flow", Text::tr("First fuel's rate"), "kg/h", "lb/h", 0.001, Later, anyFlow},
            {"fuel2_flow", Text::tr("Second fuel's rate"), "kg/h", "lb/h", 0.001, Later, anyFlow},
            {"fuel2_volume_flow", Text::tr("Second fuel's volume flow"), "L/min", "ft3/min", 0.01,
             Later},
            {"fuel2_energy_share", Text::tr("Second fuel's energy share"), "%", "%", 0.1, Later},
            {"air_per_stroke", Text::tr("Air per stroke"), "mg/stroke", "mg/stroke", 0.1, Later},
            {"orifice_pressure", Text::tr("Orifice pressure drop"), "Pa", "inH2O", 1, Later},
            {"manometer_head", Text::tr("Manometer head"), "mm", "in", 0.1, Later},
            {"air_flow_metered", Text::tr("Metered air flow"), "kg/h", "lb/h", 0.1, step},
            {"afr_lean", Text::tr("Air/fuel ratio, where lean"), "", "", 0.01, step},
            {"moist_air", Text::tr("Moist over dry air"), "", "", 1e-4, step},
            {"air_density", Text::tr("Air density"), "kg/m3", "kg/m3", 0.001, step},
            {"volumetric_efficiency", Text::tr("Volumetric efficiency, ambient"), "%", "%", 0.1,
             Later},
            {"volumetric_efficiency_manifold", Text::tr("Volumetric efficiency, manifold"), "%",
             "%", 0.1, Later},
            {"pressure_ratio", Text::tr("Compressor pressure ratio"), "", "", 0.001, step},
        });
}

/// A property of the fuel, where it differs from point to point: of the first fuel, and of all
/// that is burnt.
void addFuelProperties(Channels& all) {
    constexpr int step = Later | Intermediate;
    add(all,
        {
            {"fuel_name", Text::tr("Fuel"), "", "", 1, Later | IsText},
            {"fuel_lhv", Text::tr("Heating value"), "MJ/kg", "Btu/lb", 0.01, Later, {2, 125}},
            {"fuel_density", Text::tr("Fuel density"), "kg/m3", "kg/m3", 0.1, Later},
            {"blend_share", Text::tr("Blend share"), "%", "%", 0.1, Later, {0, 100}},
            {"blend_mass_share", Text::tr("Blend share by mass"), "%", "%", 0.1, step},
            {"burnt_lhv", Text::tr("Heating value of both fuels"), "MJ/kg", "Btu/lb", 0.01, step},
            {"fuel_hc_ratio", Text::tr("H/C atom ratio"), "", "", 0.001, step},
            {"fuel_oc_ratio", Text::tr("O/C atom ratio"), "", "", 0.001, step},
            {"fuel_nc_ratio", Text::tr("N/C atom ratio"), "", "", 0.001, step},
            {"fuel_molar_mass", Text::tr("Fuel per mole of its carbon"), "g", "g", 0.001, step},
        });
    const QList<std::pair<QString, QString>> elements{
        {"carbon", "C"}, {"hydrogen", "H"}, {"oxygen", "O"}, {"nitrogen", "N"}};
    for (const auto& [id, symbol] : elements)
        add(all, {{"fuel_" + id, Text::tr("%1 in the fuel").arg(symbol), "%", "%", 0.01, step},
                  {"burnt_" + id, Text::tr("%1 in both fuels").arg(symbol), "%", "%", 0.01, step}});
}

void addReferencedPressures(Channels& all) {
    for (const Channel& pressure : Channels(all)) {
        if (!pressure.is(HasReference))
            continue;
        add(all, {{pressure.id + "_absolute", Text::tr("%1, absolute").arg(pressure.label),
                   "kPa abs", pressure.usUnit + " abs", pressure.resolution, Later | Intermediate},
                  {pressure.id + "_gauge", Text::tr("%1, gauge").arg(pressure.label), "kPa g",
                   pressure.usUnit + " g", pressure.resolution, Later | Intermediate}});
    }
}

void addAmbientAndState(Channels& all) {
    add(all,
        {
            {"barometer", Text::tr("Barometer"), "kPa", "inHg", 0.01, 0, {45, 115}},
            {"air_temperature", Text::tr("Air temperature"), "C", "F", 0.1, 0, {-60, 120}},
            {"dewpoint", Text::tr("Dewpoint"), "C", "F", 0.1, 0, {-80, 50}},
            {"relative_humidity", Text::tr("Relative humidity"), "%", "%", 0.1, 0, {0, 101}},
            {"saturation_pressure", Text::tr("Saturation pressure"), "kPa", "inHg", 0.001,
             Intermediate},
            {"vapour_pressure", Text::tr("Vapour pressure"), "kPa", "inHg", 0.001, 0, {0, 12}},
            {"humidity", Text::tr("Humidity"), "g/kg", "gr/lb", 0.01, 0, {0, 45}},
            {"kh", Text::tr("NOx humidity factor"), "", "", 1e-4},
            {"throttle", Text::tr("Throttle"), "deg", "deg", 0.1},
            {"throttle_percent", Text::tr("Throttle opening"), "%", "%", 0.1, 0, {-5, 105}},
            {"ignition", Text::tr("Ignition timing"), "deg", "deg", 0.1, 0, {-90, 90}},
            {"manifold_vacuum", Text::tr("Manifold vacuum"), "kPa", "inHg", 0.1, 0, {-400, 105}},
            {"intake_pressure", Text::tr("Intake pressure"), "kPa", "inHg", 0.1, HasReference},
            {"intake_temperature", Text::tr("Intake temperature"), "C", "F", 0.1, 0, {-60, 300}},
            {"oil_temperature", Text::tr("Oil temperature"), "C", "F", 0.1, 0, {-50, 200}},
            {"oil_pressure", Text::tr("Oil pressure"), "kPa", "psi", 1, HasReference, {-10, 2000}},
            {"coolant_temperature", Text::tr("Coolant temperature"), "C", "F", 0.1, 0, {-50, 160}},
            {"coolant_pressure", Text::tr("Coolant pressure"), "kPa", "psi", 1, HasReference},
            {"exhaust_temperature", Text::tr("Exhaust temperature"), "C", "F", 1, 0, {-50, 1300}},
            {"exhaust_temperature_after",
             Text::tr("Exhaust temperature after catalyst"),
             "C",
             "F",
             1,
             0,
             {-50, 1300}},
            {"exhaust_pressure", Text::tr("Exhaust pressure"), "kPa", "inH2O", 0.01, HasReference},
        });
}

void addSpecies(Channels& all) {
    struct Species {
        QString id;
        QString name;
        QString unit;
        double resolution;
        Range possible;
    };
    // Slightly negative concentrations are an analyser's zero drift.
    const std::initializer_list<Species> species{
        {"co", "CO", "%", 1e-4, {-0.05, 20}},     {"co2", "CO₂", "%", 0.01, {-0.05, 20}},
        {"o2", "O₂", "%", 0.01, {-0.2, 21.5}},    {"hc", "HC", "ppmC", 1, {-50, 150000}},
        {"nox", "NOx", "ppm", 1, {-50, 7000}},    {"pm", "PM", "", 0, {}},
        {"ch4", "CH₄", "ppmC", 1, {-50, 150000}}, {"nmhc", "NMHC", "ppmC", 1, {}},
        {"soot", Text::tr("Soot"), "", 0, {}}};
    for (const auto& [id, name, unit, resolution, possible] : species) {
        const bool trace = id != "co2" && id != "o2";
        const int later = id == "ch4" || id == "nmhc" || id == "soot" ? Later : 0;
        const int traits = FromSample | (trace ? SpansDecades : 0) | later;
        const int extra = id == "o2" ? Intermediate : 0;
        const double step = trace ? (unit.isEmpty() ? 0.001 : 0.01) : 1;
        if (!unit.isEmpty()) {
            add(all, {
                         {id, name, unit, unit, resolution, traits, possible},
                         {id + "_background", Text::tr("%1 background").arg(name), unit, unit,
                          resolution / 100, later},
                         {id + "_dry", Text::tr("%1, dry").arg(name), unit, unit, resolution,
                          FromSample | Intermediate | Later},
                         {id + "_net", Text::tr("%1 less background").arg(name), unit, unit,
                          resolution / 100, FromSample | Intermediate | later},
                     });
        }
        add(all,
            {
                {id + "_mass", Text::tr("%1 per mode").arg(name), "g", "g", step / 10, traits},
                {id + "_rate", Text::tr("%1 rate").arg(name), "g/h", "g/h", step, traits | extra},
                {"bs_" + id, Text::tr("%1 per work").arg(name), "g/kWh", "g/hp-h", step / 10,
                 traits | extra},
                {"ei_" + id, Text::tr("%1 per fuel").arg(name), "g/kg", "g/kg", step,
                 traits | extra},
            });
        if (trace && id != "pm" && later == 0)
            add(all, {{id + "_conversion", Text::tr("%1 conversion").arg(name), "%", "%", 0.1}});
    }
    add(all, {{"bs_pm_adjusted", Text::tr("PM per work, sulfur adjusted"), "g/kWh", "g/hp-h", 1e-4,
               FromSample}});
}

void addEmissionSteps(Channels& all) {
    constexpr int step = FromSample | Intermediate;
    add(all,
        {
            {"no", "NO", "ppm", "ppm", 1, FromSample | SpansDecades | Later, {-50, 7000}},
            {"no2", "NO₂", "ppm", "ppm", 1, FromSample | SpansDecades | Later, {-50, 7000}},
            {"no2_share", Text::tr("NO₂ share of NOx"), "%", "%", 0.1, FromSample | Later},
            {"fsn", Text::tr("Filter smoke number"), "", "", 0.01, FromSample | Later, {-0.1, 10}},
            {"soot", Text::tr("Soot"), "mg/m3", "mg/m3", 0.01, FromSample | SpansDecades | Later},
            {"co2_intake", Text::tr("CO₂ in the intake"), "%", "%", 0.01, Later, {-0.05, 20}},
            {"egr_rate", Text::tr("EGR rate"), "%", "%", 0.1, Later},
            {"chiller_residue", Text::tr("Water left after the chiller"), "mmol/mol", "mmol/mol",
             0.01, Intermediate | Later},
            {"kw", Text::tr("Dry-to-wet factor kw"), "", "", 1e-4, step | Later},
            {"exhaust_density", Text::tr("Exhaust density at 0 °C"), "kg/m3", "kg/m3", 1e-4,
             step | Later},
            {"h2", Text::tr("Hydrogen"), "%", "%", 0.001, step},
            {"dry_to_wet", Text::tr("Wet over dry exhaust"), "", "", 1e-4, step},
            {"intake_water", Text::tr("Water in intake air"), "mol/mol", "mol/mol", 1e-5,
             Intermediate},
            {"exhaust_water", Text::tr("Water per dry exhaust"), "mol/mol", "mol/mol", 1e-5, step},
            {"exhaust_carbon", Text::tr("Fuel carbon per dry exhaust"), "mol/mol", "mol/mol", 1e-5,
             step},
            {"exhaust_air", Text::tr("Intake air per dry exhaust"), "mol/mol", "mol/mol", 1e-5,
             step},
            {"exhaust_molar_flow", Text::tr("Exhaust molar flow"), "mol/s", "mol/s", 0.001, step},
            {"dilute_flow", Text::tr("Dilute flow"), "m3/min", "ft3/min", 0.01},
            {"dilute_volume", Text::tr("Dilute volume"), "m3", "ft3", 0.01, 0, {0, 1e7}},
            {"sample_time", Text::tr("Sample time"), "s", "s", 0.1, 0, {0, 1e6}},
            {"dilution_rh", Text::tr("Dilution air humidity"), "%", "%", 0.1, 0, {0, 101}},
            {"co_sample", Text::tr("CO, corrected for the column"), "ppm", "ppm", 0.01, step},
            {"co_dilution_air", Text::tr("Background CO, corrected for the column"), "ppm", "ppm",
             0.01, step},
            {"dilution_factor", Text::tr("Dilution factor"), "", "", 0.001, FromSample},
            {"fuel_mass_carbon", Text::tr("Fuel per mode by carbon balance"), "g", "g", 0.1},
            {"carbon_balance_error", Text::tr("Carbon balance error"), "%", "%", 0.01},
        });
}

void addTraverse(Channels& all) {
    add(all, {
                 {"engine", Text::tr("Engine"), "", "", 1, IsText},
                 {"power_setting", Text::tr("Power setting"), "", "", 1, IsText},
                 {"constituent", Text::tr("Constituent"), "", "", 1, IsText},
                 {"small", Text::tr("Small engine"), "", "", 1, IsFlag},
                 {"mixed_flow", Text::tr("Mixed flow"), "", "", 1, IsFlag},
                 {"radius", Text::tr("Radius"), "mm", "in", 0.1},
                 {"angle", Text::tr("Angle"), "deg", "deg", 0.1},
                 {"x", "x", "mm", "in", 0.1},
                 {"y", "y", "mm", "in", 0.1},
                 {"smoke", Text::tr("Smoke number"), "", "", 0.1, FromSample},
                 {"sapool", "SAPOOL", "", "", 1e-4},
                 {"mean_pf", Text::tr("Mean pf"), "", "", 1e-4},
             });
}

} // namespace

const Unit* Channel::unitFor(const Unit* stated) const {
    if (stated != nullptr && quantity() == Quantity::Force &&
        (stated->name == "kg" || stated->name == "lb"))
        return &unitNamed(stated->name + 'f');
    if (stated == nullptr || stated->quantity != quantity())
        return nullptr;
    if (!areConvertible(*stated, unitNamed(metricUnit)))
        return nullptr;
    return is(HasReference) ? stated : &withReference(*stated, unitNamed(metricUnit).reference);
}

bool Channel::allows(double value, const QString& unit) const {
    return possible.isEmpty() || possible.contains(convert(value, unit, metricUnit));
}

int Channel::decimalsIn(const QString& unit) const {
    const double step = std::abs(resolution * unitNamed(metricUnit).scale / unitNamed(unit).scale);
    return std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 0.6)));
}

const std::vector<Channel>& allChannels() {
    static PerLanguage<Channels> channels;
    return channels.get([] {
        Channels all;
        addIdentityAndLoad(all);
        addFuelAndAir(all);
        addMeters(all);
        addFuelProperties(all);
        addSpecies(all);
        addEmissionSteps(all);
        addAmbientAndState(all);
        addReferencedPressures(all);
        addTraverse(all);
        return all;
    });
}

const Channel* findChannel(const QString& id) {
    static PerLanguage<QHash<QString, const Channel*>> byId;
    const auto makeIndex = [] {
        QHash<QString, const Channel*> index;
        for (const Channel& channel : allChannels())
            index.insert(channel.id, &channel);
        return index;
    };
    return byId.get(makeIndex).value(id);
}

const QStringList& speciesIds() {
    static const QStringList ids{"co", "co2", "hc", "nox", "o2", "pm", "ch4", "nmhc", "soot"};
    return ids;
}

QString basisSettingOf(const QString& id) {
    static const QMap<QString, QString> kin{
        {"no", "nox"}, {"no2", "nox"}, {"nmhc", "hc"}, {"air_flow", "air"}};
    static const QStringList own{"co", "co2", "hc", "nox", "o2", "ch4"};
    return own.contains(id) || kin.contains(id) ? kin.value(id, id) + "_basis" : QString();
}

const Channel* channelAtReference(const QString& id, Reference reference) {
    return reference == Reference::Unstated
               ? nullptr
               : findChannel(id + (reference == Reference::Gauge ? "_gauge" : "_absolute"));
}

} // namespace dynomap
