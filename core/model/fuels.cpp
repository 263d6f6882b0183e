#include "core/model/fuels.h"

#include "core/base/memo.h"
#include "core/base/text.h"
#include "core/base/word_lists.h"
#include "core/base/words.h"

#include <QMap>
#include <QRegularExpression>

namespace dynomap {
namespace {

struct BuiltInFuel {
    QString kind;
    Fuel fuel;
    QRegularExpression names;
};

/// From atoms of hydrogen and oxygen per atom of carbon, and MJ/kg.
Fuel compound(double hydrogen, double oxygen, double heatingValue, double gravity,
              bool isForDiesels = false) {
    const double mass = atomic::carbon + hydrogen * atomic::hydrogen + oxygen * atomic::oxygen;
    return {atomic::carbon / mass,
            hydrogen * atomic::hydrogen / mass,
            oxygen * atomic::oxygen / mass,
            0,
            heatingValue * 1e6,
            gravity,
            isForDiesels};
}

const std::vector<BuiltInFuel>& builtInFuels() {
    const auto named = [](const QString& pattern) {
        return QRegularExpression("^(?:" + pattern + ")$");
    };
    // The atom ratios down to natural gas are those of 40 CFR 1065.655; the rest are typical.
    static const std::vector<BuiltInFuel> fuels{
        {"gasoline", compound(1.85, 0, 43.0, 0.74),
         named(R"(gasoline|petrol|benzin|ottokraftstoff|essence|汽油|ron ?\d+|[em]0)")},
        {"e10", compound(1.92, 0.03, 41.4, 0.745), named("e10")},
        {"e85", compound(2.73, 0.38, 29.2, 0.785), named("e85")},
        {"diesel", compound(1.80, 0, 42.7, 0.84, true),
         named("diesel ?2?|ulsd|gazole|gas ?oil|en ?590|柴油|d100|b0+")},
        {"diesel1", compound(1.93, 0, 43.0, 0.815, true), named("diesel ?1")},
        {"lpg", compound(2.64, 0, 46.0, 0.53), named("lpg|autogas|propane")},
        {"natural-gas", compound(3.78, 0.016, 47.0, blank),
         named("natural gas|cng|lng|ng|erdgas|天然气")},
        {"methane", compound(4, 0, 50.0, blank), named("methane?|ch4")},
        {"biodiesel", compound(1.85, 0.106, 37.3, 0.88, true),
         named("bio ?diesel|fame|[rsp]me|b100")},
        {"hvo", compound(2.12, 0, 44.0, 0.78, true), named("hvo(?:100)?|renewable diesel")},
        {"ethanol", compound(3, 0.5, 26.8, 0.794), named("(?:bio)?ethanol|etoh|e100|乙醇")},
        {"methanol", compound(4, 1, 19.9, 0.796), named("methanol|meoh|m100|甲醇")},
        {"hydrogen", {0, 1, 0, 0, 120e6}, named("hydrogen|h2|wasserstoff|hydrogene|氢气")},
    };
    return fuels;
}

QRegularExpressionMatch matchBlend(const QString& kind) {
    static const QRegularExpression blend(R"(^(b|e|m|hvo)(\d\d?(?:\.\d)?)$)");
    return blend.match(kind);
}

QString findKindOfFuel(const QString& name) {
    static const QHash<QString, QString> kindOfWord = [] {
        QHash<QString, QString> kinds;
        for (const WordList& list : wordListsIn(u"fuels")) {
            for (const QStringView word : list.items())
                kinds.insert(joinedWords(word), list.key.toString());
        }
        return kinds;
    }();
    static const QRegularExpression filler(
        R"(\b(?:blend|fuel|pure|neat|base|baseline|reference|unleaded|kraftstoff|pur[oa]|murni)\b|100 ?%|[()_-])");
    static const QRegularExpression gap(R"((?<=^b|^e|^m|^hvo) (?=\d))");
    QString words = name.toLower().replace(filler, " ").simplified().remove(gap);
    for (const BuiltInFuel& each : builtInFuels()) {
        if (words.contains(each.names))
            return each.kind;
    }
    if (matchBlend(words).hasMatch())
        return words;
    const QString kind = kindOfWord.value(joinedWords(words));
    return kind == "other" ? QString() : kind;
}

} // namespace

Fuel Fuel::blendedWith(const Fuel& other, double share) const {
    const double gravity = std::lerp(specificGravity, other.specificGravity, share);
    const double byMass = isBlank(gravity) ? share : share * other.specificGravity / gravity;
    const auto mixed = [&](double Fuel::*property) {
        return std::lerp(this->*property, other.*property, byMass);
    };
    return {mixed(&Fuel::carbon),
            mixed(&Fuel::hydrogen),
            mixed(&Fuel::oxygen),
            mixed(&Fuel::nitrogen),
            mixed(&Fuel::heatingValue),
            gravity,
            isForDiesels};
}

const QStringList& fuelKinds() {
    static const QStringList kinds = [] {
        QStringList all;
        for (const BuiltInFuel& each : builtInFuels())
            all.append(each.kind);
        return all;
    }();
    return kinds;
}

QString fuelLabel(const QString& kind) {
    const QMap<QString, QString> labels{
        {"gasoline", Text::tr("Gasoline")},    {"diesel", Text::tr("Diesel")},
        {"diesel1", Text::tr("Diesel No. 1")}, {"natural-gas", Text::tr("Natural gas")},
        {"methane", Text::tr("Methane")},      {"biodiesel", Text::tr("Biodiesel")},
        {"ethanol", Text::tr("Ethanol")},      {"methanol", Text::tr("Methanol")},
        {"hydrogen", Text::tr("Hydrogen")}};
    return labels.value(kind, kind.toUpper());
}

std::optional<Fuel> fuelOfKind(const QString& kind, bool intoDiesel) {
    const auto plain = [](const QString& name) {
        return builtInFuels().at(fuelKinds().indexOf(name)).fuel;
    };
    const auto blend = matchBlend(kind);
    if (fuelKinds().contains(kind) && !(intoDiesel && blend.hasMatch()))
        return plain(kind);
    if (!blend.hasMatch())
        return std::nullopt;
    static const QMap<QString, QString> components{
        {"b", "biodiesel"}, {"e", "ethanol"}, {"m", "methanol"}, {"hvo", "hvo"}};
    const Fuel component = plain(components[blend.captured(1)]);
    return plain(intoDiesel || component.isForDiesels ? "diesel" : "gasoline")
        .blendedWith(component, blend.captured(2).toDouble() / 100);
}

QString kindOfFuelName(const QString& name) {
    thread_local Memo<QString> memo;
    return memo.get(name, [&] { return findKindOfFuel(name); });
}

QStringList fuelNamesIn(const Session& session) {
    QStringList names;
    for (const QString& name :
         session.has("fuel_name") ? session.column("fuel_name")->texts : QStringList()) {
        if (!name.isEmpty() && !names.contains(name))
            names.append(name);
        if (names.size() == 100)
            break;
    }
    return names;
}

} // namespace dynomap
