#include "core/reduce/filter_choices.h"

#include "core/base/error.h"
#include "core/reduce/factors.h"
#include "core/reduce/filter_names.h"
#include "core/reduce/filter_parser.h"
#include "core/reduce/filter_values.h"
#include "core/reduce/selection.h"

namespace dynomap {
namespace {

QList<FilterTerm> termsInForce(const Reduction& reduction) {
    try {
        return parseFilter(reduction, {}, filterOf(reduction));
    } catch (const Error&) {
        return {}; // Ticking replaces a filter that names a column that is gone.
    }
}

bool listsColumn(const FilterTerm& term, const QString& ref) {
    return ChannelRef::parse(term.listedRef).key == ChannelRef::parse(ref).key;
}

/// The plain number where that gives just the level's points, and else the range of its readings.
QString valueOfLevel(const Reduction& reduction, const QString& ref, const QString& unit,
                     double value, const Rows& ofLevel) {
    const QString suffix = findUnit(unit) != nullptr ? ' ' + unit : QString();
    const QString plain = plainNumber(value) + suffix;
    const Values values = reduction.values(ref, unit);
    const Range range = rangeOf(pick(values, ofLevel));
    if (!isBlank(value)) {
        Rows rows = filterRows(reduction, {}, filterWord(ref) + " = " + plain);
        rows.removeIf(
            [&](int row) { return !std::ranges::binary_search(reduction.usableRows(), row); });
        if (rows.size() == ofLevel.size() &&
            std::ranges::all_of(rows, [&](int row) { return range.contains(values[row]); }))
            return plain.trimmed();
    }
    return (plainNumber(range.low) + ".." + plainNumber(range.high) + suffix).trimmed();
}

} // namespace

QList<FilterGroup> filterGroups(const Reduction& reduction, const DisplayUnits& units) {
    const QList<FilterTerm> terms = termsInForce(reduction);
    QList<FilterGroup> groups;
    const auto offer = [&](const QString& label, const QString& value, const Rows& rows) {
        const bool isTicked = std::ranges::any_of(terms, [&](const FilterTerm& term) {
            return listsColumn(term, groups.last().ref) &&
                   std::ranges::all_of(rows, [&](int row) { return term.rows.testBit(row); });
        });
        groups.last().choices.append({label, value, isTicked});
    };
    for (const Factor& factor : factorsOf(reduction)) {
        const QString ref = reduction.session().has(factor.key) && reduction.isResult(factor.key)
                                ? "recorded." + factor.key
                                : factor.key;
        const Column* column = reduction.session().column(factor.key);
        const QString unit = column != nullptr ? column->unit : units.unitFor(reduction, ref);
        groups.append({factor.label, ref, {}});
        for (const FactorLevel& level : factor.levels) {
            if (isTextChannel(reduction, ref))
                offer(level.label,
                      filterWord(reduction.session().cellText(ref, level.rows.first()).trimmed()),
                      level.rows);
            else if (countFilled(pick(reduction.values(ref), level.rows)) > 0)
                offer(level.label, valueOfLevel(reduction, ref, unit, level.value, level.rows),
                      level.rows);
        }
    }
    if (const QList<SpeedLine> lines = selectableSpeedLines(reduction); lines.size() > 1) {
        const Shown speed(reduction, "speed", units);
        groups.append({speed.label, "speed", {}});
        for (const SpeedLine& line : lines) {
            Rows rows;
            for (const Mode& mode : line.modes)
                rows += mode.rows;
            offer(speed.numberWithUnit(line.nominalSpeed()),
                  valueOfLevel(reduction, "speed", "rpm", line.nominalSpeed(), rows), rows);
        }
    }
    return groups;
}

QString filterWithTicks(const Reduction& reduction, const FilterGroup& group) {
    QStringList conditions;
    for (const FilterTerm& term : termsInForce(reduction)) {
        if (!listsColumn(term, group.ref))
            conditions.append(term.text);
    }
    QStringList values;
    for (const FilterChoice& choice : group.choices) {
        if (choice.isTicked)
            values.append(choice.value);
    }
    if (!values.isEmpty())
        conditions.append(filterWord(group.ref) + " in (" + values.join(", ") + ')');
    return storedFilter(reduction, {}, conditions);
}

} // namespace dynomap
