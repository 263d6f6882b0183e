#include "core/model/settings.h"

#include "core/base/error.h"
#include "core/base/numbers.h"

#include <numbers>

namespace dynomap {

Settings::Settings(SettingMap given) : given_(std::move(given)) {
    for (auto entry = given_.cbegin(); entry != given_.cend(); ++entry)
        offer(entry.key(), entry.value(), Origin::Given);
    resolveFuel();
    resolveMethod();
    offer("engine.strokes", "4", Origin::Assumed);
    const double swept = std::numbers::pi / 4 * std::pow(number("engine.bore"), 2) *
                         number("engine.stroke") * number("engine.cylinders");
    if (!isBlank(swept))
        offer("engine.displacement", plainNumber(swept * 1000) + " L", Origin::Implied);
}

void Settings::offer(const QString& key, const QString& text, Origin origin) {
    if (!text.isEmpty() && !inForce_.contains(key))
        inForce_.insert(key, {text, origin});
}

void Settings::resolveFuel() {
    struct DefaultFuel {
        QString hcRatio;
        QString ocRatio;
        QString heatingValue;
        QString specificGravity;
    };
    // Atom ratios from 40 CFR 1065.655 table 2; the rest are typical values.
    static const QMap<QString, DefaultFuel> fuels{
        {"gasoline", {"1.85", "0", "43.0 MJ/kg", "0.74"}},
        {"e10", {"1.92", "0.03", "41.4 MJ/kg", "0.745"}},
        {"e85", {"2.73", "0.38", "29.2 MJ/kg", "0.785"}},
        {"diesel", {"1.80", "0", "42.7 MJ/kg", "0.84"}},
        {"diesel1", {"1.93", "0", "43.0 MJ/kg", "0.815"}},
        {"lpg", {"2.64", "0", "46.0 MJ/kg", "0.53"}},
        {"natural-gas", {"3.78", "0.016", "47.0 MJ/kg", ""}},
    };
    const bool dilute = given_.value("emissions", text("method")) == "cfr89-dilute";
    offer("fuel.kind", dilute ? "diesel" : "gasoline", Origin::Assumed);
    offer("fuel.hc_ratio",
          plainNumber(number("fuel.hydrogen") / 1.00797 / (number("fuel.carbon") / 12.01115)),
          Origin::Implied);
    const DefaultFuel fuel = fuels.value(text("fuel.kind"));
    offer("fuel.hc_ratio", fuel.hcRatio, Origin::Assumed);
    offer("fuel.oc_ratio", fuel.ocRatio, Origin::Assumed);
    offer("fuel.nc_ratio", "0", Origin::Assumed);
    offer("fuel.lhv", fuel.heatingValue, Origin::Assumed);
    offer("fuel.specific_gravity", fuel.specificGravity, Origin::Assumed);

    // 40 CFR 89.424 lists three densities. For other fuels, 41.57 mol/m3 is a gas at 20 C.
    const double alpha = number("fuel.hc_ratio");
    double density = 41.57 * (12.011 + 1.008 * alpha);
    if (origin("fuel.kind") == Origin::Given && isDiesel())
        density = text("fuel.kind") == "diesel1" ? 580.0 : 574.6;
    else if (alpha == 1.80)
        density = 574.6;
    offer("fuel.hc_density", plainNumber(roundToSignificant(density, 4)) + " g/m3",
          Origin::Implied);
}

void Settings::resolveMethod() {
    const QString byFuel = isDiesel() ? "diesel" : "spark";
    const QMap<QString, QStringList> presets{
        {"berc-1978", {"j816b", "berc", "dry", "spark"}},
        {"tsc-1980", {"j245", "spindt", "wet", "none"}},
        {"cfr89-dilute", {"none", "cfr89-dilute", "wet", byFuel}},
        {"cfr1065", {"none", "cfr1065", "wet", byFuel}},
    };
    const QStringList keys{"correction", "emissions", "hc_basis", "nox_humidity"};
    const QStringList preset = presets.value(text("method"), {"none", "berc", "wet", "none"});
    for (int i = 0; i < keys.size(); ++i)
        offer(keys[i], preset[i],
              presets.contains(text("method")) ? Origin::Implied : Origin::Assumed);
    for (const char* key : {"co_basis", "co2_basis", "nox_basis"})
        offer(key, "dry", Origin::Assumed);
    offer("co_conditioning", "standard", Origin::Assumed);
}

double Settings::number(const QString& key) const {
    const SettingSpec* spec = findSetting(key);
    if (spec == nullptr || !inForce_.contains(key))
        return blank;
    try {
        return settingNumber(*spec, text(key));
    } catch (const Error&) {
        return blank; // Only a project changed outside Dynomap holds such a value.
    }
}

Settings Settings::with(const QString& key, const QString& value) const {
    SettingMap changed = given_;
    changed.insert(key, value);
    return Settings(changed);
}

} // namespace dynomap
