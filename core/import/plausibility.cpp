#include "core/import/plausibility.h"

#include "core/base/text.h"
#include "core/model/clock.h"
#include "core/names/headers.h"
#include "core/reduce/reduction.h"

#include <Eigen/Dense>

namespace dynomap {
namespace {

Session sampleOf(const Session& session) {
    constexpr int enough = 200;
    if (session.rowCount() <= enough)
        return session;
    Rows rows;
    for (qint64 i = 0; i < enough; ++i)
        rows.append(static_cast<int>(i * (session.rowCount() - 1) / (enough - 1)));
    return session.subset(rows);
}

QString rounded(double value) {
    return plainNumber(roundToSignificant(value, 2));
}

/// The likeliest first: fuel, load, speed.
QStringList suspectsFor(const Reduction& reduction, const QString& ref) {
    QStringList keys = reduction.readingsBehind(ref);
    keys.removeIf([&](const QString& key) {
        return findChannel(key) == nullptr || !reduction.session().has(key);
    });
    std::ranges::stable_sort(keys, {}, [](const QString& key) {
        return key.startsWith("fuel") || key == "bsfc" ? 0 : (key == "speed" ? 2 : 1);
    });
    return keys;
}

void checkEfficiency(const Reduction& reduction, QList<Absurdity>& found) {
    if (!reduction.has("efficiency") || !reduction.has("bsfc"))
        return;
    const QString ref = reduction.has("computed.efficiency") ? "computed.efficiency" : "efficiency";
    Values efficiency = reduction.values(ref, "%");
    efficiency.removeIf([](double value) { return !(value > 0); });
    // The best two-stroke diesels reach 55 %, and model engines a few percent.
    const bool isHigh = quantile(efficiency, 0.6) > 65;
    if (isHigh || (efficiency.size() >= 2 && rangeOf(efficiency).high < 1.5))
        found.append(
            {Text::tr("As it is read, the engine's efficiency is about %1 %, which no engine has.")
                 .arg(rounded(isHigh ? quantile(efficiency, 0.6) : rangeOf(efficiency).high)),
             suspectsFor(reduction, ref)});
}

void checkAgreement(const Reduction& reduction, const QString& id, QList<Absurdity>& found) {
    if (!reduction.session().has(id) || !reduction.isResult(id) || !reduction.has("computed." + id))
        return;
    Values ratios = reduction.values("recorded." + id);
    const Values computed = reduction.values("computed." + id);
    for (int i = 0; i < ratios.size(); ++i)
        ratios[i] = ratios[i] > 0 && computed[i] > 0 ? ratios[i] / computed[i] : blank;
    if (std::abs(std::log(median(ratios))) > 0.15)
        found.append(
            {Text::tr("\"%1\" is about %2 times what the other columns give; results use theirs.")
                 .arg(reduction.session().column(id)->header,
                      plainNumber(roundToSignificant(median(ratios), 3))),
             QStringList{id} + suspectsFor(reduction, "computed." + id)});
}

QList<Absurdity> findAbsurdities(const Session& sample) {
    QList<Absurdity> found;
    for (const Column& column : sample.columns) {
        const Channel* channel = findChannel(column.key);
        if (channel == nullptr || column.isText || countFilled(column.values) == 0)
            continue;
        const double typical = median(column.values);
        const bool crawls =
            column.key == "speed" &&
            Range{1e-9, 25}.contains(convert(rangeOf(column.values).high, column.unit, "rpm"));
        if (crawls || (typical != 0 && !channel->allows(typical, column.unit)))
            found.append({Text::tr("\"%1\" is about %2 %3, which is impossible for %4.")
                              .arg(column.header, rounded(typical), column.unit, channel->label),
                          {column.key}});
    }
    const Reduction reduction(sample);
    checkEfficiency(reduction, found);
    for (const QString id : {"power", "bsfc", "bmep"})
        checkAgreement(reduction, id, found);
    if (reduction.has("bmep") && !sample.has("bmep") &&
        median(reduction.values("bmep", "bar")) > 60)
        found.append(
            {Text::tr("As it is read, the engine's BMEP is about %1 bar, which no engine has.")
                 .arg(rounded(median(reduction.values("bmep", "bar")))),
             suspectsFor(reduction, "bmep")});
    return found;
}

QString remedyFor(const Session& sample, const Absurdity& absurdity) {
    static const QStringList common{
        "rpm", "krpm",  "Nm",     "lb-ft",   "kgf-m", "kW",  "W",      "hp",   "kg/h",
        "g/h", "g/s",   "kg/s",   "g/min",   "lb/h",  "L/h", "mL/min", "mL/s", "s",
        "min", "g/kWh", "kg/kWh", "lb/hp-h", "%",     "ppm", "kPa",    "bar",  "hPa",
        "psi", "mmHg",  "inHg",   "C",       "F",     "K",   "N",      "kgf"};
    for (const QString& key : absurdity.suspects.mid(0, 2)) {
        QStringList units = unitsOf(findChannel(key)->quantity());
        units.removeIf([&](const QString& unit) {
            return !common.contains(unit) || !isPossibleIn(sample, key, unit);
        });
        if (!units.isEmpty())
            return Text::tr("It would be possible with \"%1\" in %2.")
                .arg(sample.column(key)->header, units.join(", "));
    }
    return {};
}

} // namespace

QList<Absurdity> absurditiesIn(const Session& session) {
    const Session sample = sampleOf(session);
    QList<Absurdity> found = findAbsurdities(sample);
    for (int i = 0; i < std::min<qsizetype>(found.size(), 4); ++i)
        found[i].remedy = remedyFor(sample, found[i]);
    return found;
}

bool isPossibleIn(const Session& session, const QString& key, const QString& unit) {
    Session sample = sampleOf(session);
    sample.columnFor(key).unit = unit;
    return std::ranges::none_of(findAbsurdities(sample),
                                [&](const Absurdity& each) { return each.suspects.contains(key); });
}

QStringList strayReadingsIn(const Session& session) {
    QStringList warnings;
    for (const Column& column : session.columns) {
        if (!isEssential(column.key) || column.key == "bsfc" || column.isText ||
            session.rowCount() < 4)
            continue;
        Values sizes = thinned(column.values, 1000);
        std::ranges::transform(sizes, sizes.begin(),
                               [](double value) { return value == 0 ? blank : std::abs(value); });
        const double usual = quantile(sizes, 0.7);
        // A load may be next to nothing, and so may the fuel of an engine that is being motored.
        const bool mayVanish =
            (column.key != "speed" && column.key != "fuel_flow") || isTimeLog(session);
        const auto isStray = [&](double value) {
            return std::abs(value) > 100 * usual ||
                   (!mayVanish && value > 0 && value < usual / 300);
        };
        const auto stray = std::ranges::find_if(column.values, isStray);
        if (stray != column.values.end())
            warnings.append(
                Text::tr("Line %1 (%2): %3 is out of all scale with the other points, which lie "
                         "around %4. Such cells: %5.")
                    .arg(QString::number(session.points[stray - column.values.begin()].line),
                         column.header, plainNumber(*stray), rounded(median(sizes)),
                         QString::number(std::ranges::count_if(column.values, isStray))));
    }
    return warnings;
}

double willansMisfit(const Session& session) {
    const Reduction reduction(sampleOf(session));
    if (!reduction.has("speed") || !reduction.has("power") || !reduction.has("fuel_flow"))
        return blank;
    const Values speed = reduction.values("speed", "krpm");
    const Values power = reduction.values("power", "kW");
    const Values fuel = reduction.values("fuel_flow", "kg/h");
    Rows rows = allRows(reduction.rowCount());
    rows.removeIf([&](int row) { return !(fuel[row] > 0) || isBlank(speed[row] + power[row]); });
    if (rows.size() < 6)
        return blank;
    // Work, and friction that grows with speed; each row is weighted to give a relative error.
    Eigen::MatrixX3d terms(rows.size(), 3);
    for (int i = 0; i < rows.size(); ++i) {
        const int row = rows[i];
        terms.row(i) =
            Eigen::RowVector3d(power[row], speed[row], speed[row] * speed[row]) / fuel[row];
    }
    const Eigen::VectorXd ones = Eigen::VectorXd::Ones(rows.size());
    const Eigen::Vector3d fit = (terms.transpose() * terms).ldlt().solve(terms.transpose() * ones);
    return (terms * fit - ones).norm() / std::sqrt(rows.size());
}

} // namespace dynomap
