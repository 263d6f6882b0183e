#pragma once

#include "core/table/table.h"

namespace dynomap {

/// As `pointTable`, of the points that meet the session's filter, and with a note that says so.
Table filteredPointTable(const Reduction& reduction, const DisplayUnits& units,
                         const QList<ColumnRequest>& requests = {});

/// With `subsetNotes` as its first notes, and as a line above the header of a CSV file.
Table markedAsSubset(Table table, const QStringList& notes);

/// That only the points of the session's filter are given; empty where it has none.
QString filterNote(const Reduction& reduction);

} // namespace dynomap
