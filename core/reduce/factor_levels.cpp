#include "core/reduce/factor_levels.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QHash>

namespace dynomap {
namespace {

QList<FactorLevel> textLevels(const Column& column, const Rows& rows) {
    QList<FactorLevel> levels;
    QHash<QString, int> byText;
    const QString* previous = nullptr;
    int level = -1;
    for (const int row : rows) {
        const QString& text = column.texts[row];
        if (previous == nullptr || text != *previous) {
            const QString name = text.simplified();
            const QString folded = foldedLevel(name);
            if (!name.isEmpty() && !byText.contains(folded)) {
                byText.insert(folded, static_cast<int>(levels.size()));
                levels.append({name, name});
            }
            level = byText.value(folded, -1);
        }
        previous = &text;
        if (level >= 0)
            levels[level].rows.append(row);
    }
    return levels;
}

/// `sorted`, parted wherever it steps by more than `gap`.
QList<Range> clustersOf(const Values& sorted, double gap) {
    QList<Range> clusters;
    for (const double value : sorted) {
        if (clusters.isEmpty() || value - clusters.last().high > gap)
            clusters.append(Range());
        clusters.last().include(value);
    }
    return clusters;
}

bool standApart(const QList<Range>& clusters, double widest) {
    for (int i = 1; i < clusters.size(); ++i) {
        const double width = std::max(clusters[i].span(), clusters[i - 1].span());
        if (width > widest || width > 0.6 * (clusters[i].low - clusters[i - 1].high))
            return false;
    }
    return true;
}

/// Jitter does not hit a few values equally often, with unused digits between them.
bool areSetExactly(const Values& sorted, const QList<Range>& exact, double digit) {
    Range counts;
    for (int i = 0; i < exact.size() && exact.size() <= 12; ++i) {
        counts.include(static_cast<double>(std::ranges::count(sorted, exact[i].low)));
        if (i > 0 && exact[i].low - exact[i - 1].low < 1.5 * digit)
            return false;
    }
    return !counts.isEmpty() && counts.low >= 3 && counts.high <= 1.5 * counts.low;
}

QList<Range> setValuesOf(const Values& sorted, double leastStep, double digit) {
    const Range all = rangeOf(sorted);
    const double size = std::max(std::abs(all.low), std::abs(all.high));
    QList<Range> exact = clustersOf(sorted, 1e-9 * size);
    if (!(leastStep > 0) && areSetExactly(sorted, exact, digit))
        return exact;
    if (leastStep > 0) {
        if (auto clusters = clustersOf(sorted, 0.5 * leastStep); standApart(clusters, size))
            return clusters;
    }
    for (const double parts : {8, 25, 80}) {
        if (auto clusters = clustersOf(sorted, all.span() / parts);
            clusters.size() > 1 && standApart(clusters, 0.06 * size))
            return clusters;
    }
    return exact;
}

/// The roundest number near the middle of the readings, which is likely the one that was set.
double nominalOf(const Values& readings) {
    const Range range = rangeOf(readings);
    const double middle = median(readings);
    for (int power = 6; power > -10 && range.span() > 0; --power) {
        const double step = std::pow(10, power);
        const double rounded = std::round(middle / step) * step + 0.0;
        if (std::abs(rounded - middle) <= range.span() / 2)
            return rounded;
    }
    return middle;
}

/// Levels that are single readings, such as 0.12399 and 5.0799, get no more digits than their step
/// calls for.
void labelLevels(Factor& factor) {
    double step = blank;
    bool areReadings = false;
    for (int i = 0; i < factor.levels.size(); ++i) {
        const double value = factor.levels[i].value;
        areReadings =
            areReadings || std::abs(roundToSignificant(value, 4) - value) > 1e-9 * std::abs(value);
        step = i > 0 ? std::fmin(step, value - factor.levels[i - 1].value) : step;
    }
    const double scale = std::pow(10, std::max(0.0, std::ceil(-std::log10(step / 20))));
    for (FactorLevel& level : factor.levels) {
        const double shown =
            areReadings && step > 0 ? std::round(level.value * scale) / scale + 0.0 : level.value;
        level.label = (showNumber(shown, 6) + ' ' + factor.unit).trimmed();
    }
}

} // namespace

QString foldedLevel(const QString& text) {
    QString folded = text.normalized(QString::NormalizationForm_KC).simplified().toCaseFolded();
    folded.remove(' ');
    return folded.size() > 1 && folded.endsWith('.') ? folded.chopped(1) : folded;
}

bool namesPoints(const QString& key) {
    return key == "point" || key == "mode";
}

double leastStepOf(const QString& channel) {
    // A thermostat holds its temperature to some kelvin, so only far steps are set ones.
    static const QHash<QString, double> steps{
        {"ignition", 1},        {"lambda", 0.02},           {"afr", 0.3},
        {"egr_rate", 2},        {"blend_share", 0.5},       {"fuel_temperature", 5},
        {"fuel2_flow", 0},      {"fuel2_volume_flow", 0},   {"fuel2_energy_share", 3},
        {"fuel_lhv", 0.05},     {"intake_temperature", 10}, {"coolant_temperature", 15},
        {"oil_temperature", 15}};
    return steps.value(channel, blank);
}

Factor factorAt(const Reduction& reduction, const QString& key, const Rows& rows) {
    const Column* column = reduction.session().column(key);
    const Channel* channel = findChannel(key);
    Factor factor{key, labelOf(reduction, key), column == nullptr || !column->isText};
    if (!factor.isNumeric) {
        if (namesPoints(key) && !column->header.isEmpty())
            factor.label = column->header.simplified();
        factor.levels = textLevels(*column, rows);
        return factor;
    }
    const QString unit = column != nullptr ? column->unit : DisplayUnits().unitFor(reduction, key);
    factor.unit = showUnit(unit);
    const Values values = column != nullptr ? column->values : reduction.values(key, unit);
    Rows filled = rows;
    filled.removeIf([&](int row) { return !std::isfinite(values[row]); });
    if (filled.isEmpty())
        return factor;
    Values sorted = pick(values, filled);
    std::ranges::sort(sorted);
    double digit = column != nullptr ? 1 : 0;
    for (const int row : column != nullptr ? thinned(filled, 200) : Rows())
        digit = std::min(digit, 2 * column->rounding(row));
    const double leastStep =
        channel == nullptr
            ? blank
            : leastStepOf(key) * unitNamed(channel->metricUnit).scale / unitNamed(unit).scale;
    const QList<Range> clusters = setValuesOf(sorted, std::abs(leastStep), digit);
    factor.levels.resize(clusters.size());
    for (const int row : std::as_const(filled)) {
        const auto cluster = std::ranges::lower_bound(clusters, values[row], {}, &Range::high);
        factor.levels[cluster - clusters.begin()].rows.append(row);
    }
    for (FactorLevel& level : factor.levels) {
        level.value = nominalOf(pick(values, level.rows));
        level.name = plainNumber(level.value);
    }
    labelLevels(factor);
    return factor;
}

QStringList namedFactors(const QString& setting) {
    QStringList names = setting.split(';');
    names.removeIf([](const QString& name) { return name.trimmed().isEmpty(); });
    return setting.trimmed().compare("none", Qt::CaseInsensitive) == 0 ? QStringList() : names;
}

QString factorKeyNamed(const Reduction& reduction, const QString& name) {
    const Session& session = reduction.session();
    QString wanted = name.simplified();
    if (session.has(wanted) || session.formula(wanted) != nullptr)
        return wanted;
    QStringList all;
    QStringList equal;
    QStringList partly;
    for (const Column& column : session.columns) {
        const QStringList names{column.key, column.header.simplified(),
                                labelOf(reduction, column.key)};
        all.append(column.key);
        if (names.contains(wanted, Qt::CaseInsensitive))
            equal.append(column.key);
        if (!names.filter(wanted, Qt::CaseInsensitive).isEmpty())
            partly.append(column.key);
    }
    if (equal.isEmpty() && findChannel(wanted) != nullptr && reduction.has(wanted))
        return wanted;
    const QStringList& found = equal.isEmpty() ? partly : equal;
    if (wanted.isEmpty() || found.isEmpty())
        throw Error(
            Text::tr("There is no column \"%1\". There are: %2.").arg(name, briefList(all, 30)));
    if (found.size() > 1)
        throw Error(Text::tr("\"%1\" fits several columns: %2.").arg(name, briefList(found)));
    return found.first();
}

QString checkedFactorKey(const Reduction& reduction, const QString& name) {
    const Factor factor = factorNamed(reduction, name);
    if (factor.levels.size() < 2 || factor.levels.size() > mostFactorLevels)
        throw Error(Text::tr("A factor needs from 2 to %1 levels, and \"%2\" has %3.")
                        .arg(QString::number(mostFactorLevels), factor.label,
                             QString::number(factor.levels.size())));
    return factor.key;
}

} // namespace dynomap
