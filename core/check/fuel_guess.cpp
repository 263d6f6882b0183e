#include "core/check/fuel_guess.h"

#include "core/base/text.h"
#include "core/layout/tags.h"
#include "core/reduce/explanation.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

struct Sign {
    int weight = 0; ///< Positive for diesel, negative for gasoline.
    QString why;
};

void addSignsInWords(const Session& session, QList<Sign>& signs) {
    static const QRegularExpression ofDiesels(
        R"(di[eé][sz]el|dizel|дизел|柴油|ディーゼル|디젤|cetane|rail|pilot|\bsoi\b)",
        QRegularExpression::CaseInsensitiveOption);
    QStringList texts = session.settings.value("notes").split('\n');
    texts +=
        {session.name, session.settings.value("engine.name"), session.settings.value("fuel.name")};
    for (const Column& column : session.columns)
        texts.append(column.header);
    for (const QString& text : std::as_const(texts)) {
        int weight = text.contains(ofDiesels) ? 3 : 0;
        for (const Tag& label : tagsIn(text)) {
            const QString kind =
                label.channel == "fuel_name" ? kindOfFuelName(label.value) : QString();
            if (fuelOfKind(kind).value_or(Fuel()).isForDiesels || kind == "gasoline")
                weight = kind == "gasoline" ? -3 : 3;
        }
        if (weight != 0) {
            signs.append({weight, Text::tr("the words \"%1\"").arg(text.left(40))});
            return;
        }
    }
}

void addSignsInReadings(const Reduction& reduction, QList<Sign>& signs) {
    const Session& session = reduction.session();
    const auto share = [&](const QString& id, const QString& unit, double fraction) {
        return reduction.has(id) ? quantile(reduction.values(id, unit), fraction) : blank;
    };
    if (const double lambda = share("lambda", "", 0.5); lambda > 1.3 || lambda < 1.08)
        signs.append(
            {lambda > 1.3 ? 4 : -4, Text::tr("a lambda around %1").arg(showNumber(lambda, 2))});
    else if (share("o2", "%", 0.5) > 5)
        signs.append({4, Text::tr("the oxygen left in the exhaust")});
    if (const double ratio = reduction.settings().number("engine.compression_ratio");
        ratio > 14.5 || ratio < 13)
        signs.append({ratio > 14.5 ? 4 : -4,
                      Text::tr("a compression ratio of %1").arg(showNumber(ratio, 4))});
    if (const double gravity = reduction.settings().number("fuel.specific_gravity");
        reduction.settings().origin("fuel.specific_gravity") != Settings::Origin::Assumed &&
        gravity > 0.7 && std::abs(gravity - 0.795) > 0.02)
        signs.append({gravity > 0.795 ? 4 : -4, Text::tr("the fuel's density")});
    if (session.has("fsn") || session.has("soot") || session.has("smoke"))
        signs.append({2, Text::tr("a reading of smoke")});
    if (session.has("ignition") || session.has("manifold_vacuum"))
        signs.append({-2, Text::tr("a reading of spark timing or vacuum")});
    if (const double bsfc = share("bsfc", "g/kWh", 0.15); bsfc > 150 && bsfc < 215)
        signs.append({2, Text::tr("a BSFC as low as %1 g/kWh").arg(std::round(bsfc))});
    const double speed = share("speed", "rpm", 1);
    if (speed > 5400)
        signs.append({-3, Text::tr("speeds up to %1 rpm").arg(std::round(speed))});
    else if (speed < 3000 && share("torque", "Nm", 1) > 700 &&
             !(share("bsfc", "g/kWh", 0.15) > 240))
        signs.append({2, Text::tr("a high torque at low speed")});
}

} // namespace

std::optional<FuelQuestion> fuelQuestionFor(const Session& session) {
    if (session.settings.contains("fuel.kind") || session.rowCount() == 0)
        return std::nullopt;
    const Reduction reduction(session.subset(thinned(allRows(session.rowCount()), 200)));
    QStringList results{"efficiency", "bsfc",    "lambda",  "afr",
                        "nox_rate",   "co_rate", "hc_rate", "co2_rate"};
    results.removeIf([&](const QString& id) { return !reduction.has(id); });
    if (reduction.settings().origin("fuel.kind") != Settings::Origin::Assumed ||
        assumptionsBehind(reduction, results).filter("fuel.").isEmpty())
        return std::nullopt;
    for (const QString& line : session.settings.value("notes").split('\n')) {
        for (const Tag& tag : tagsIn(line)) {
            const QString kind = tag.channel == "fuel_name" ? kindOfFuelName(tag.value) : QString();
            if (fuelKinds().contains(kind) && kind != "diesel" && kind != "gasoline")
                return FuelQuestion{kind, Text::tr("the words \"%1\"").arg(line.left(40))};
        }
    }
    QList<Sign> signs;
    addSignsInWords(session, signs);
    addSignsInReadings(reduction, signs);
    int balance = 0;
    for (const Sign& sign : std::as_const(signs))
        balance += sign.weight;
    if (std::abs(balance) < 2)
        return FuelQuestion();
    QStringList reasons;
    for (const Sign& sign : std::as_const(signs)) {
        if (sign.weight * balance > 0)
            reasons.append(sign.why);
    }
    return FuelQuestion{balance > 0 ? "diesel" : "gasoline", reasons.join(", ")};
}

} // namespace dynomap
