#include "core/reduce/factor_design.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/reduce/factor_levels.h"
#include "core/reduce/factor_recognition.h"
#include "core/reduce/uncertainty.h"

#include <map>

namespace dynomap {
namespace {

/// Each combination has a layout of its own, and a place in every figure.
constexpr size_t mostLevelGroups = 200;

QStringList statedFactors(const Reduction& reduction, QStringList& remarks) {
    QStringList keys;
    for (const QString& name : namedFactors(reduction.settings().text(factorsKey))) {
        try {
            const QString key = factorKeyNamed(reduction, name);
            if (!reduction.session().has(key) && restsOnOtherPoints(reduction, key))
                throw Error(
                    Text::tr("\"%1\" depends on the other points, so it cannot be a factor.")
                        .arg(channelName(key)));
            keys.append(key);
        } catch (const Error& error) {
            remarks.append(settingLabel(factorsKey) + ": " + error.message());
        }
    }
    keys.removeDuplicates();
    return keys;
}

/// The levels are those of the usable rows, so that an excluded slip makes none. Other rows join
/// the level that their cell fits.
Factor factorOfAllRows(const Reduction& reduction, const QString& key) {
    const Column* column = reduction.session().column(key);
    if (column == nullptr || column->isText ||
        reduction.usableRows().size() == reduction.rowCount())
        return factorAt(reduction, key, allRows(reduction.rowCount()));
    Factor factor = factorAt(reduction, key, reduction.usableRows());
    Rows others;
    std::ranges::set_difference(allRows(reduction.rowCount()), reduction.usableRows(),
                                std::back_inserter(others));
    for (int i = 0; i < factor.levels.size() && factor.levels.size() <= mostFactorLevels; ++i) {
        Rows& rows = factor.levels[i].rows;
        const Range held = rangeOf(pick(column->values, rows));
        std::ranges::copy_if(others, std::back_inserter(rows), [&](int row) {
            return Range{held.at(-0.25), held.at(1.25)}.contains(column->values[row]);
        });
        std::ranges::sort(rows);
    }
    return factor;
}

/// `rows` by rising value, parted wherever that steps by more than `share` of itself.
QList<Rows> partedAtSteps(Rows rows, const Values& values, double share) {
    rows.removeIf([&](int row) { return isBlank(values[row]); });
    std::ranges::sort(rows, {}, [&](int row) { return values[row]; });
    QList<Rows> parts;
    for (const int row : std::as_const(rows)) {
        if (parts.isEmpty() ||
            values[row] - values[parts.last().last()] > share * std::abs(values[row]))
            parts.append(Rows());
        parts.last().append(row);
    }
    return parts;
}

/// Where each operating point had its own range of `factor`, many levels hold a point or two. The
/// session is then better split into its sweeps, which are given here as levels.
std::optional<Factor> sweptPointsOf(const Reduction& reduction, const Factor& factor) {
    const auto thin = std::ranges::count_if(
        factor.levels, [](const FactorLevel& level) { return level.rows.size() < 3; });
    if (3 * thin < factor.levels.size() || factor.levels.size() > mostFactorLevels)
        return std::nullopt;
    const Values speed = reduction.values("speed");
    const Values torque = reduction.values("torque");
    const Column* recorded = reduction.session().column("torque");
    const Unit& unit = unitNamed(recorded != nullptr ? recorded->unit : "Nm");
    Factor points;
    for (const Rows& line : partedAtSteps(reduction.usableRows(), speed, 0.025)) {
        for (const Rows& rows : partedAtSteps(line, torque, 0.12)) {
            const Range torques = rangeOf(pick(torque, rows));
            if (rows.size() < 4 || torques.span() >= 0.35 * torques.high)
                return std::nullopt;
            const QString name =
                QString("%1 rpm, %2 %3")
                    .arg(showNumber(median(pick(speed, rows)), 3),
                         showNumber(unit.fromBase(torques.high), 3), showUnit(unit.name));
            points.levels.append({name, name, blank, rows});
        }
    }
    return points;
}

QString levelWords(const Factor& factor, int level) {
    if (level == factor.levels.size())
        return Text::tr("%1 not stated").arg(factor.label);
    const QString& label = factor.levels[level].label;
    const auto tells = [](const FactorLevel& each) {
        const QString& text = each.label;
        return text.size() > 1 && text[0].isLetter() && (text.size() > 2 || text[1].isDigit()) &&
               !QStringList{"off", "yes", "low", "high", "none"}.contains(text,
                                                                          Qt::CaseInsensitive);
    };
    const bool speaksForItself = !factor.isNumeric && std::ranges::all_of(factor.levels, tells);
    return speaksForItself ? label : (factor.label + ' ' + label).trimmed();
}

void formGroups(FactorDesign& design, const QList<Factor>& splitting, int rowCount) {
    QList<QList<int>> levelOfRow;
    for (const Factor& factor : splitting)
        levelOfRow.append(levelIndices(factor, rowCount));
    std::map<std::vector<int>, Rows> combinations;
    std::vector<int> levels(splitting.size());
    for (int row = 0; row < rowCount; ++row) {
        for (int i = 0; i < splitting.size(); ++i)
            levels[i] = levelOfRow.at(i).at(row);
        combinations[levels].append(row);
    }
    if (combinations.size() > mostLevelGroups) {
        design.remarks.append(
            Text::tr("The factors have more than %1 combinations of levels, so the points are not "
                     "split by them.")
                .arg(mostLevelGroups));
        return;
    }
    design.groupOfRow.resize(rowCount);
    for (const auto& [combination, rows] : combinations) {
        QStringList words;
        QStringList brief;
        for (int i = 0; i < splitting.size(); ++i) {
            const Factor& factor = splitting[i];
            words.append(levelWords(factor, combination[i]));
            const bool unitTells = splitting.size() > 1 && !factor.unit.isEmpty() &&
                                   std::ranges::count(splitting, factor.unit, &Factor::unit) == 1 &&
                                   combination[i] < factor.levels.size();
            brief.append(unitTells ? factor.levels[combination[i]].label : words.last());
        }
        for (const int row : rows)
            design.groupOfRow[row] = static_cast<int>(design.groups.size());
        design.groups.append({words.join(", "), rows, brief.join(", ")});
    }
}

} // namespace

QList<LevelGroup> FactorDesign::groupsWith(const Rows& rows) const {
    if (groups.isEmpty())
        return {};
    std::vector<bool> isHit(groups.size());
    for (const int row : rows)
        isHit[groupOfRow[row]] = true;
    QList<LevelGroup> found;
    for (int i = 0; i < groups.size(); ++i) {
        if (isHit[i])
            found.append(groups[i]);
    }
    return found;
}

Rows FactorDesign::rowsOfGroupsWith(const Rows& rows) const {
    const QList<LevelGroup> found = groupsWith(rows);
    if (found.size() == groups.size())
        return {};
    Rows all;
    for (const LevelGroup& group : found)
        all += group.rows;
    return all;
}

FactorDesign designOf(const Reduction& reduction) {
    FactorDesign design;
    const QString stated = reduction.settings().text(factorsKey).trimmed();
    QList<Factor> splitting;
    std::optional<Factor> sweptPoints;
    for (const QString& key : stated.isEmpty() ? recogniseFactors(reduction)
                                               : statedFactors(reduction, design.remarks)) {
        const Factor factor = factorOfAllRows(reduction, key);
        if (factor.levels.size() < 2 ||
            (stated.isEmpty() && factor.levels.size() > mostFactorLevels))
            continue;
        design.factors.append(factor);
        const bool maySweep = factor.isNumeric && factor.levels.size() >= 3;
        if (maySweep && isOneOperatingPoint(reduction)) {
            design.sweptKeys.append(key);
        } else if (auto points = maySweep ? sweptPointsOf(reduction, factor) : std::nullopt) {
            design.sweptKeys.append(key);
            sweptPoints = points;
        } else {
            splitting.append(factor);
        }
    }
    if (sweptPoints)
        splitting.append(*sweptPoints);
    if (!splitting.isEmpty())
        formGroups(design, splitting, reduction.rowCount());
    return design;
}

} // namespace dynomap
