#include "core/table/filtered_table.h"

#include "core/base/text.h"
#include "core/reduce/selection.h"

namespace dynomap {

Table filteredPointTable(const Reduction& reduction, const DisplayUnits& units,
                         const QList<ColumnRequest>& requests) {
    Table table = pointTable(filteredPoints(reduction), units, requests);
    if (const QString note = filterNote(reduction); !note.isEmpty())
        table.notes.append(note);
    return table;
}

Table markedAsSubset(Table table, const QStringList& notes) {
    table.notes = notes + table.notes;
    table.notes.removeDuplicates();
    if (!notes.isEmpty())
        table.settings.append({"subset", notes.join(". ")});
    return table;
}

QString filterNote(const Reduction& reduction) {
    const QString filter = filterOf(reduction);
    return filter.isEmpty() ? QString() : Text::tr("Only the points where %1").arg(filter);
}

} // namespace dynomap
