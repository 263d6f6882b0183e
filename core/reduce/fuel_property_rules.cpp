// Where the fuel differs from point to point, channels take the place of its settings.

#include "core/base/text.h"
#include "core/reduce/rule.h"

#include <QHash>

namespace dynomap {
namespace {

struct FuelProperty {
    QString name;
    QString unit;
    double Fuel::*member;
};

const std::vector<FuelProperty>& propertiesByMass() {
    static const std::vector<FuelProperty> all{{"lhv", "MJ/kg", &Fuel::heatingValue},
                                               {"carbon", "%", &Fuel::carbon},
                                               {"hydrogen", "%", &Fuel::hydrogen},
                                               {"oxygen", "%", &Fuel::oxygen},
                                               {"nitrogen", "%", &Fuel::nitrogen}};
    return all;
}

/// Blank for an unknown name, and for the session's own fuel, whose settings say more.
void addByName(RuleBook& book, const QString& id, double Fuel::*member, double scale = 1) {
    Rule& rule = book.addFallback(id, "f(F)", "F=fuel_name",
                                  Text::tr("A typical value for the fuel of this name"));
    rule.lookUp = [member, scale, isDiesel = book.settings().isDiesel(),
                   own = book.settings().text("fuel.kind")](const Session& session) {
        QHash<QString, double> known;
        Values values;
        for (const QString& name : session.column("fuel_name")->texts) {
            if (!known.contains(name)) {
                const QString kind = kindOfFuelName(name);
                const auto fuel = fuelOfKind(kind, isDiesel);
                known.insert(name, fuel && kind != own ? scale * (*fuel).*member : blank);
            }
            values.append(known[name]);
        }
        return values;
    };
}

void addBlend(RuleBook& book) {
    const QString share =
        book.records("blend_share") ? "s=blend_share:mol/mol" : "s=blend.share:mol/mol";
    const QString densities = " r1=fuel.density:kg/m3 r2=blend.density:kg/m3";
    book.choose("blend.kind");
    if (book.choose("blend.by") == "mass")
        book.add("blend_mass_share:mol/mol", "s", share, byDefinition());
    else
        book.add("blend_mass_share:mol/mol", "s*r2/((1 - s)*r1 + s*r2)", share + densities,
                 Text::tr("The volumes of a blend add up"));
    book.addFallback("fuel_density:kg/m3", "1/((1 - w)/r1 + w/r2)",
                     "w=blend_mass_share:mol/mol" + densities,
                     Text::tr("The volumes of a blend add up"));
    for (const auto& [name, unit, member] : propertiesByMass())
        book.addFallback(
            QString("fuel_%1:%2").arg(name, unit), "(1 - w)*X1 + w*X2",
            QString("w=blend_mass_share:mol/mol X1=fuel.%1:%2 X2=blend.%1:%2").arg(name, unit),
            byDefinition());
}

void addFirstFuel(RuleBook& book) {
    const bool isBlend = book.records("blend_share") || book.isSet("blend.share");
    if (isBlend)
        addBlend(book);
    book.nextSubject();
    const bool isByName =
        !isBlend && std::ranges::any_of(fuelNamesIn(book.session()), [&](const QString& name) {
            const QString kind = kindOfFuelName(name);
            return !kind.isEmpty() && kind != book.settings().text("fuel.kind");
        });
    const auto finish = [&](const QString& name, const QString& unit, double Fuel::*member,
                            double scale) {
        const QString id = "fuel_" + name;
        if (isByName)
            addByName(book, id + ':' + unit, member, scale);
        // A gap in a column of heating values is not filled with another fuel's.
        if (isByName && !book.records(id))
            book.addFallback(id + ':' + unit, "X", QString("X=fuel.%1:%2").arg(name, unit),
                             Text::tr("The session's own fuel"));
        if (isBlend || isByName || book.records(id))
            book.vary("fuel." + name, id);
    };
    finish("density", "kg/m3", &Fuel::specificGravity, 999.016);
    for (const auto& [name, unit, member] : propertiesByMass())
        finish(name, unit, member, 1);
}

void addSecondFuel(RuleBook& book) {
    const QString flows = "M1=fuel1_flow:kg/h M2=fuel2_flow:kg/h";
    book.choose("fuel2.kind");
    book.add("fuel2_energy_share:%", "100*M2*H2/(M1*H1 + M2*H2)",
             flows + " H1=fuel.lhv:MJ/kg H2=fuel2.lhv:MJ/kg", byDefinition());
    for (const auto& [name, unit, member] : propertiesByMass()) {
        book.add(QString("burnt_%1:%2").arg(name, unit), "(M1*X1 + M2*X2)/(M1 + M2)",
                 flows + QString(" X1=fuel.%1:%2 X2=fuel2.%1:%2").arg(name, unit),
                 "40 CFR 1065.655(e)");
        book.vary("fuel." + name, "burnt_" + name);
    }
    book.nextSubject();
}

} // namespace

void addFuelPropertyRules(RuleBook& book) {
    addFirstFuel(book);
    if (book.session().burnsTwoFuels())
        addSecondFuel(book);
    if (!book.varies("fuel.carbon"))
        return;
    const auto addRatio = [&](const QString& ratio, const QString& element, const QString& weight) {
        book.add("fuel_" + ratio, "X/" + weight + "/(C/12.011)",
                 "X=fuel." + element + ":% C=fuel.carbon:%", byDefinition());
        book.vary("fuel." + ratio, "fuel_" + ratio);
    };
    addRatio("hc_ratio", "hydrogen", "1.008");
    addRatio("oc_ratio", "oxygen", "15.9994");
    addRatio("nc_ratio", "nitrogen", "14.0067");
    book.add("fuel_molar_mass:g", "1201.1/C", "C=fuel.carbon:%", byDefinition());
    book.vary("fuel.mass_per_carbon", "fuel_molar_mass");
}

} // namespace dynomap
