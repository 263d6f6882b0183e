#include "core/reduce/splitting.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/edits.h"
#include "core/reduce/factors.h"
#include "core/reduce/filter_choices.h"

namespace dynomap {
namespace {

constexpr int mostSplitSessions = 200;

/// Levels hold only usable points. The others join the level of their value, or make their own.
QList<FactorLevel> levelsOfAllRows(const Reduction& reduction, const Factor& factor) {
    const Session& session = reduction.session();
    const Column* column = session.column(factor.key);
    const Values values =
        column != nullptr && !column->isText ? column->values : reduction.values(factor.key);
    QList<FactorLevel> levels = factor.levels;
    QList<Range> ranges;
    QSet<int> placed;
    for (const FactorLevel& level : factor.levels) {
        ranges.append(rangeOf(pick(values, level.rows)));
        placed.unite({level.rows.begin(), level.rows.end()});
    }
    for (int row = 0; row < session.rowCount() && levels.size() <= mostSplitSessions; ++row) {
        if (placed.contains(row))
            continue;
        const QString text = column != nullptr ? session.cellText(factor.key, row).trimmed()
                                               : plainNumber(values[row]);
        const auto fits = [&](int i) {
            const Range range = ranges.value(i);
            return levels[i].name.compare(text, Qt::CaseInsensitive) == 0 ||
                   (!range.isEmpty() &&
                    std::abs(values[row] - range.at(0.5)) <= 1.5 * range.span());
        };
        int at = 0;
        while (at < levels.size() && !fits(at))
            ++at;
        if (at == levels.size()) {
            const QString unit = column != nullptr ? showUnit(column->unit) : QString();
            levels.append({text, (text + ' ' + unit).trimmed(), blank, {}});
        }
        levels[at].rows.append(row);
    }
    return levels;
}

} // namespace

QList<Session> splitByFactor(const Session& session, const QString& name) {
    const Reduction reduction(session);
    const Factor factor = factorNamed(reduction, name);
    const QList<FactorLevel> levels = levelsOfAllRows(reduction, factor);
    if (levels.size() < 2)
        throw Error(
            Text::tr("\"%1\" has only one level, so there is nothing to split.").arg(factor.label));
    if (levels.size() > mostSplitSessions)
        throw Error(Text::tr("\"%1\" has more than %2 levels, too many to split by.")
                        .arg(factor.label, QString::number(mostSplitSessions)));
    // A filter that lists some of the levels would leave the other sessions without a point.
    const QString filter = filterWithTicks(reduction, {factor.label, factor.key, {}});
    QList<Session> parts;
    for (const FactorLevel& level : levels) {
        const QSet<int> own(level.rows.begin(), level.rows.end());
        Rows others = allRows(session.rowCount());
        others.removeIf([&](int row) { return own.contains(row); });
        Session part = session;
        removeRows(part, others);
        part.settings.remove("where");
        if (!filter.isEmpty())
            part.settings.insert("where", filter);
        part.settings.insert("engine.name", session.settings.value("engine.name", session.name));
        if (level.name.isEmpty())
            part.name = Text::tr("%1 not stated").arg(factor.label);
        else
            part.name = factor.isNumeric ? factor.label + ' ' + level.label : level.label;
        parts.append(part);
    }
    return parts;
}

} // namespace dynomap
