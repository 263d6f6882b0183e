#include "core/reduce/assumptions.h"

#include "core/base/numbers.h"
#include "core/model/plain_names.h"
#include "core/reduce/explanation.h"

namespace dynomap {

QString usualUnitOf(const SettingSpec& spec, UnitSystem system) {
    static const SettingMap us{{"mm", "in"},    {"m", "in"}, {"L", "in3"},       {"kW", "hp"},
                               {"Nm", "lb-ft"}, {"C", "F"},  {"MJ/kg", "Btu/lb"}};
    return system == UnitSystem::Us ? us.value(spec.unit, spec.unit) : spec.unit;
}

Assumption plainAssumption(const QString& entry, UnitSystem system) {
    if (!entry.contains(" = ")) // Only what a fuel is made of is put in words.
        return {"fuel.carbon", entry};
    const QString key = entry.section(" = ", 0, 0);
    const QString value = entry.section(" = ", 1);
    if (findSetting(key) == nullptr)
        return {{}, channelLabel(key) + ": " + value};
    const QString usual = usualUnitOf(*findSetting(key), system);
    const Unit* unit = findUnit(value.section(' ', 1));
    const auto number = parseNumber(value.section(' ', 0, 0));
    if (usual == findSetting(key)->unit || unit == nullptr || !number)
        return {key, settingPhrase(key, value)};
    const double shown = unitNamed(usual).fromBase(unit->toBase(number->value));
    return {key, settingPhrase(key, plainNumber(roundToSignificant(shown, 4)) + ' ' + usual)};
}

QList<Assumption> assumedDefaults(const Reduction& reduction, const QStringList& refs,
                                  UnitSystem system) {
    QList<Assumption> assumed;
    for (const QString& entry : assumptionsBehind(reduction, refs))
        assumed.append(plainAssumption(entry, system));
    return assumed;
}

QStringList plainAssumptionsBehind(const Reduction& reduction, const QStringList& refs) {
    QStringList texts;
    for (const Assumption& each : assumedDefaults(reduction, refs))
        texts.append(each.text);
    return texts;
}

} // namespace dynomap
