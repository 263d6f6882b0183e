#include "core/model/setting_specs.h"

#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/model/accuracy.h"
#include "core/model/boundary_setting.h"
#include "core/model/fuels.h"
#include "core/model/plain_names.h"
#include "core/model/pull_settings.h"
#include "core/model/units.h"

#include <QRegularExpression>

namespace dynomap {

namespace {

/// Format 1 had any text for this setting, such as "Turbo, intercooled".
QString aspirationIn(const QString& text) {
    static const QRegularExpression liquid("liquid|water|coolant");
    static const QRegularExpression natural("^natur|^n/?a$|^saug|^atmo");
    if (text.contains("turbo"))
        return text.contains(liquid) ? "turbocharged-liquid-cooled" : "turbocharged";
    if (text.startsWith("super"))
        return "supercharged";
    return text.contains(natural) ? "natural" : text;
}

std::vector<SettingSpec> makeSettingSpecs() {
    using enum SettingSpec::Kind;
    static const QStringList basis{"wet", "dry"};
    static const QStringList yesNo{"no", "yes"};
    std::vector<SettingSpec> specs{
        {"engine.name", Text::tr("Engine")},
        {"engine.manufacturer", Text::tr("Manufacturer")},
        {"engine.year", Text::tr("Year")},
        {"engine.configuration", Text::tr("Configuration")},
        {"engine.displacement", Text::tr("Displacement"), Number, "L"},
        {"engine.cylinders", Text::tr("Cylinders"), Number},
        {"engine.bore", Text::tr("Bore"), Number, "mm"},
        {"engine.stroke", Text::tr("Stroke"), Number, "mm"},
        {"engine.compression_ratio", Text::tr("Compression ratio"), Number},
        {"engine.strokes", Text::tr("Strokes per cycle"), Choice, "", {"4", "2"}},
        {"engine.ignition", Text::tr("Ignition"), Choice, "", {"spark", "compression"}},
        {"engine.aspiration",
         Text::tr("Aspiration"),
         Choice,
         "",
         {"natural", "supercharged", "turbocharged", "turbocharged-liquid-cooled"}},
        {"engine.rated_power", Text::tr("Rated power"), Number, "kW"},
        {"engine.rated_power_speed", Text::tr("Speed of rated power"), Number, "rpm"},
        {"engine.rated_torque", Text::tr("Rated torque"), Number, "Nm"},
        {"engine.rated_torque_speed", Text::tr("Speed of rated torque"), Number, "rpm"},
        {"engine.idle_speed", Text::tr("Idle speed"), Number, "rpm"},
        {"engine.inlet_temperature", Text::tr("Preheated air control"), Number, "C"},
        {"engine.fuel_system", Text::tr("Fuel system")},
        {"engine.firing_order", Text::tr("Firing order")},
        {"engine.emission_controls", Text::tr("Emission controls")},
        {"engine.small", Text::tr("Small engine"), Choice, "", yesNo},
        {"engine.mixed_flow", Text::tr("Mixed flow"), Choice, "", yesNo},
        {"fuel.name", Text::tr("Fuel name")},
        {"fuel.kind", Text::tr("Fuel kind"), Choice, "", fuelKinds()},
        {"fuel.hc_ratio", Text::tr("H/C atom ratio"), Number},
        {"fuel.oc_ratio", Text::tr("O/C atom ratio"), Number, "", {}, true},
        {"fuel.nc_ratio", Text::tr("N/C atom ratio"), Number, "", {}, true},
        {"fuel.carbon", Text::tr("Carbon by mass"), Number, "%", {}, true},
        {"fuel.hydrogen", Text::tr("Hydrogen by mass"), Number, "%"},
        {"fuel.oxygen", Text::tr("Oxygen by mass"), Number, "%", {}, true},
        {"fuel.nitrogen", Text::tr("Nitrogen by mass"), Number, "%", {}, true},
        {"fuel.mass_per_carbon", Text::tr("Fuel per mole of its carbon"), Number, "g"},
        {"fuel.density", Text::tr("Fuel density"), Number, "kg/m3"},
        {"fuel.specific_gravity", Text::tr("Specific gravity"), Number},
        {"fuel.lhv", Text::tr("Lower heating value"), Number, "MJ/kg"},
        {"fuel.sulfur", Text::tr("Sulfur by mass"), Number, "%", {}, true},
        {"fuel.sulfur_limit", Text::tr("Upper sulfur level"), Number, "%", {}, true},
        {"fuel.hc_density", Text::tr("Density of exhaust HC"), Number, "g/m3"},
        {"blend.kind", Text::tr("Blended with"), Choice, "", fuelKinds()},
        {"blend.share", Text::tr("Blend share"), Number, "%", {}, true},
        {"blend.by", Text::tr("Blend share by"), Choice, "", {"volume", "mass"}},
        {"blend.lhv", Text::tr("Heating value of what is blended in"), Number, "MJ/kg"},
        {"blend.density", Text::tr("Density of what is blended in"), Number, "kg/m3"},
        {"blend.carbon", Text::tr("Carbon in what is blended in"), Number, "%", {}, true},
        {"blend.hydrogen", Text::tr("Hydrogen in what is blended in"), Number, "%"},
        {"blend.oxygen", Text::tr("Oxygen in what is blended in"), Number, "%", {}, true},
        {"blend.nitrogen", Text::tr("Nitrogen in what is blended in"), Number, "%", {}, true},
        {"fuel2.kind", Text::tr("Second fuel"), Choice, "", fuelKinds()},
        {"fuel2.lhv", Text::tr("Second fuel's heating value"), Number, "MJ/kg"},
        {"fuel2.density", Text::tr("Second fuel's density at its meter"), Number, "kg/m3"},
        {"fuel2.carbon", Text::tr("Carbon in the second fuel"), Number, "%", {}, true},
        {"fuel2.hydrogen", Text::tr("Hydrogen in the second fuel"), Number, "%"},
        {"fuel2.oxygen", Text::tr("Oxygen in the second fuel"), Number, "%", {}, true},
        {"fuel2.nitrogen", Text::tr("Nitrogen in the second fuel"), Number, "%", {}, true},
        {"method",
         Text::tr("Method"),
         Choice,
         "",
         {"berc-1978", "tsc-1980", "cfr89-dilute", "cfr1065"}},
        {"correction",
         Text::tr("Power correction"),
         Choice,
         "",
         {"none", "j816b", "j245", "j1349", "j607", "din70020", "iso1585", "r85"}},
        {"emissions",
         Text::tr("Emission equations"),
         Choice,
         "",
         {"berc", "spindt", "cfr89-dilute", "cfr1065", "iso8178"}},
        {"hc_basis", Text::tr("HC basis"), Choice, "", basis},
        {"co_basis", Text::tr("CO basis"), Choice, "", basis},
        {"co2_basis", Text::tr("CO₂ basis"), Choice, "", basis},
        {"nox_basis", Text::tr("NOx basis"), Choice, "", basis},
        {"o2_basis", Text::tr("O₂ basis"), Choice, "", basis},
        {"ch4_basis", Text::tr("CH₄ basis"), Choice, "", basis},
        {"air_basis", Text::tr("Air flow basis"), Choice, "", basis},
        {"chiller_water", Text::tr("Water left after the chiller"), Number, "mmol/mol", {}, true},
        {"chiller_dewpoint", Text::tr("Dewpoint after the chiller"), Number, "C"},
        {"ch4_response", Text::tr("Response of the HC analyser to CH₄"), Number},
        {"intake_reference", Text::tr("Intake pressure is"), Choice, "", {"absolute", "gauge"}},
        {"nox_humidity", Text::tr("NOx humidity rule"), Choice, "", {"none", "spark", "diesel"}},
        {"co_conditioning",
         Text::tr("CO conditioning column"),
         Choice,
         "",
         {"standard", "fuel", "none"}},
        {"where", Text::tr("Filter")},
        {"factors", Text::tr("Factors")},
        {"shape",
         Text::tr("Kind of test"),
         Choice,
         "",
         {"map", "full-load", "load-sweep", "log", "log-envelope", "points"}},
        {"map.strays", Text::tr("Readings off the map"), Choice, "", {"set-aside", "keep"}},
        {boundaryKey, Text::tr("Boundary of the map")},
        {"pulls.use", Text::tr("Pulls that count")},
        {"pulls.smoothing", Text::tr("Smoothing of pulls"), Number, "rpm", {}, true},
        {"pulls.inertia", Text::tr("Inertia in pulls [kg·m²]"), Number, "", {}, true},
        {"sample_location", Text::tr("Sample location")},
        {"source", Text::tr("Source")},
        {"notes", Text::tr("Notes")},
        {"cycle.rated_speed", Text::tr("Cycle: rated speed"), Number, "rpm"},
        {"cycle.intermediate_speed", Text::tr("Cycle: intermediate speed"), Number, "rpm"},
        {"brake.arm", Text::tr("Brake arm"), Number, "m"},
        {"orifice.diameter", Text::tr("Orifice diameter"), Number, "mm"},
        {"orifice.coefficient", Text::tr("Discharge coefficient"), Number},
        {"orifice.liquid_density", Text::tr("Density of the manometer's liquid"), Number, "kg/m3"},
        {"probe.radius", Text::tr("Exhaust radius"), Number, "mm"},
        {"probe.centre_body_radius", Text::tr("Centre body radius"), Number, "mm", {}, true},
    };
    return specs;
}

} // namespace

const std::vector<SettingSpec>& settingSpecs() {
    static PerLanguage<std::vector<SettingSpec>> specs;
    return specs.get(makeSettingSpecs);
}

const SettingSpec* findSetting(const QString& key) {
    for (const SettingSpec& spec : settingSpecs()) {
        if (spec.key == key)
            return &spec;
    }
    return nullptr;
}

bool isSettingKey(const QString& key) {
    static const QRegularExpression open(R"(^(engine|fuel)\.\w+$)");
    return findSetting(key) != nullptr || key.contains(open) || isAccuracyKey(key);
}

bool wasFreeText(const QString& key) {
    static const QStringList keys{"engine.aspiration", "engine.ignition", "fuel.density",
                                  "fuel.nitrogen", "fuel.oxygen"};
    return keys.contains(key);
}

QString settingLabel(const QString& key) {
    const SettingSpec* spec = findSetting(key);
    if (spec != nullptr)
        return spec->label;
    if (isAccuracyKey(key))
        return accuracyLabel(key);
    if (!isSettingKey(key))
        return key;
    // A file's own item, such as engine.valve_lift.
    const QString words = key.section('.', 1).replace('_', ' ');
    return key.startsWith("fuel.") ? Text::tr("Fuel: %1").arg(words)
                                   : words.left(1).toUpper() + words.mid(1);
}

double settingNumber(const SettingSpec& spec, const QString& value) {
    static const QRegularExpression parts(R"(^\s*([-+]?[\d.]+(?:[eE][-+]?\d+)?)(?::1)?\s*(.*)$)");
    const auto match = parts.match(value);
    const auto number = parseNumber(match.captured(1));
    const Unit& example = unitNamed(spec.unit);
    const QString spelling = match.captured(2).trimmed();
    if (spec.key == "pulls.inertia") {
        if (!number || !(number->value * inertiaPerUnit(spelling) >= 0))
            throw Error(Text::tr("%1: \"%2\" must be zero or more, in kg m2, lb ft2 or slug ft2.")
                            .arg(settingName(spec.key), value));
        return number->value * inertiaPerUnit(spelling);
    }
    // A bare speed can only be rpm, and bare sulfur is the regulation's weight fraction.
    const Unit* unit = findUnit(spelling);
    if (spelling.isEmpty() && example.quantity == Quantity::Speed)
        unit = &example;
    if (spelling.isEmpty() && number && number->value < 0.05 &&
        (spec.key.startsWith("fuel.sulfur") || (spec.mayBeZero && number->value == 0)))
        return number->value;
    if (!number || unit == nullptr || unit->quantity != example.quantity) {
        if (spec.unit.isEmpty())
            throw Error(Text::tr("%1: \"%2\" is not a number.").arg(settingName(spec.key), value));
        throw Error(Text::tr("%1: \"%2\" must be a number with one of the units %3.")
                        .arg(settingName(spec.key), value, unitsOf(example.quantity).join(", ")));
    }
    const double base = unit->toBase(number->value);
    if (base < 0 || (base == 0 && !spec.mayBeZero))
        throw Error(Text::tr("%1: \"%2\" must be above zero.").arg(settingName(spec.key), value));
    return base;
}

QString checkedSetting(const QString& key, const QString& value) {
    if (!isSettingKey(key))
        throw Error(Text::tr("Unknown setting \"%1\".").arg(key));
    if (isAccuracyKey(key))
        return checkedAccuracy(key, value);
    const SettingSpec* spec = findSetting(key);
    QString text = value.trimmed();
    if (key == "pulls.use" && !text.isEmpty() && !pullsNamed(text))
        throw Error(Text::tr("%1: \"%2\" must be numbers of pulls, such as 1,3 or 2-4, or all.")
                        .arg(settingName(key), value));
    if (key == boundaryKey)
        boundaryCorners(text);
    if (spec == nullptr || text.isEmpty() || spec->kind == SettingSpec::FreeText)
        return text;
    if (spec->kind == SettingSpec::Number) {
        settingNumber(*spec, text);
        return text;
    }
    if (QString kind = kindOfFuelName(text); key.endsWith(".kind") && !kind.isEmpty())
        return kind;
    static const SettingMap synonyms{
        {"true", "yes"}, {"false", "no"}, {"ci", "compression"}, {"si", "spark"}};
    text = text.toLower().replace(' ', '-').replace('_', '-');
    text = synonyms.value(text, text);
    if (key == "engine.aspiration" && !spec->choices.contains(text))
        text = aspirationIn(text);
    if (key == "engine.ignition" && !spec->choices.contains(text))
        return value.trimmed(); // Format 1 had any text here, such as "electronic".
    if (!spec->choices.contains(text))
        throw Error(Text::tr("%1: \"%2\" is not one of %3.")
                        .arg(settingName(key), value, choiceNames(key)));
    return text;
}

QString settingLine(const QString& key, const QString& value) {
    const bool isJson = key == "derived" || key == "formula";
    return "# " + key + " = " +
           (isJson ? value
                   : QString(value).replace('\\', "\\\\").replace('\n', "\\n").remove('\r'));
}

} // namespace dynomap
