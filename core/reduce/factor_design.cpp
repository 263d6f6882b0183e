#include "core/reduce/factor_design.h"

#include "core/base/error.h"
#include "core/base/text.h"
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
                        .arg(key));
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

QString levelWords(const Factor& factor, int level) {
    if (level == factor.levels.size())
        return Text::tr("%1 not stated").arg(factor.label);
    const QString& label = factor.levels[level].label;
    const bool speaksForItself =
        !factor.isNumeric && label.size() > 2 && label[0].isLetter() &&
        !QStringList{"off", "yes", "low", "high", "none"}.contains(label, Qt::CaseInsensitive);
    return speaksForItself ? label : factor.label + ' ' + label;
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
        for (int i = 0; i < splitting.size(); ++i)
            words.append(levelWords(splitting[i], combination[i]));
        for (const int row : rows)
            design.groupOfRow[row] = static_cast<int>(design.groups.size());
        design.groups.append({words.join(", "), rows});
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
    for (const QString& key : stated.isEmpty() ? recogniseFactors(reduction)
                                               : statedFactors(reduction, design.remarks)) {
        const Factor factor = factorOfAllRows(reduction, key);
        if (factor.levels.size() < 2 ||
            (stated.isEmpty() && factor.levels.size() > mostFactorLevels))
            continue;
        design.factors.append(factor);
        if (factor.isNumeric && factor.levels.size() >= 3 && isOneOperatingPoint(reduction))
            design.sweptKeys.append(key);
        else
            splitting.append(factor);
    }
    if (!splitting.isEmpty())
        formGroups(design, splitting, reduction.rowCount());
    return design;
}

} // namespace dynomap
