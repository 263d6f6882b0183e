#include "core/reduce/selection.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/reduce/factor_design.h"
#include "core/reduce/filter_parser.h"

namespace dynomap {

Rows filterRows(const Reduction& reduction, const DisplayUnits& units, const QString& condition) {
    Rows rows = allRows(reduction.rowCount());
    if (condition.isEmpty())
        return rows;
    const QBitArray met =
        allOfTerms(parseFilter(reduction.whole(), units, condition), reduction.rowCount()).rows;
    rows.removeIf([&](int row) { return !met.testBit(row); });
    return rows;
}

QString storedFilter(const Reduction& reduction, const DisplayUnits& units,
                     const QStringList& conditions) {
    QList<FilterTerm> terms;
    for (const QString& condition : conditions)
        terms += parseFilter(reduction.whole(), units, condition, FilterUse::Typed);
    return allOfTerms(terms, reduction.rowCount()).text;
}

QString filterOf(const Reduction& reduction) {
    return reduction.settings().text("where");
}

Rows rowsInFilter(const Reduction& reduction) {
    return filterRows(reduction, {}, filterOf(reduction));
}

Reduction filteredPoints(const Reduction& reduction) {
    return filterOf(reduction).isEmpty() ? reduction
                                         : reduction.whole().part(rowsInFilter(reduction));
}

Subject selected(const Subject& subject) {
    const Reduction& reduction = subject.reduction;
    if (filterOf(reduction).isEmpty())
        return subject;
    Rows rows;
    try {
        rows = rowsInFilter(reduction);
    } catch (const Error&) {
        return subject; // The filter's field and the command line give the cause.
    }
    if (rows.size() == reduction.rowCount())
        return subject;
    Subject some = subject;
    some.reduction = reduction.selection(rows);
    some.subset = Text::tr("%1 of %2 points: %3")
                      .arg(QString::number(rows.size()), QString::number(reduction.rowCount()),
                           allOfTerms(parseFilter(reduction.whole(), {}, filterOf(reduction),
                                                  FilterUse::Shown),
                                      reduction.rowCount())
                               .text);
    return some;
}

QStringList subsetNotes(const QList<Subject>& subjects) {
    QStringList subsets;
    QStringList titled;
    for (const Subject& subject : subjects) {
        subsets.append(subject.subset);
        if (!subject.subset.isEmpty())
            titled.append(subject.title + ": " + Text::tr("Only %1").arg(subject.subset));
    }
    subsets.removeDuplicates();
    return subsets.size() == 1 && !titled.isEmpty()
               ? QStringList{Text::tr("Only %1").arg(subsets.first())}
               : titled;
}

QStringList subsetNotes(const Reduction& reduction) {
    return reduction.isRestricted() ? subsetNotes(QList<Subject>{selected({reduction.whole(), {}})})
                                    : QStringList();
}

QStringList levelNotes(const Reduction& reduction) {
    const QList<LevelGroup> groups = reduction.design().groupsWith(reduction.usableRows());
    return reduction.isRestricted() && groups.size() == 1
               ? QStringList{Text::tr("Only %1").arg(groups[0].label)}
               : QStringList();
}

} // namespace dynomap
