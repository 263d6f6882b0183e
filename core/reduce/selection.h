#pragma once

#include "core/reduce/subject.h"

namespace dynomap {

/// The rows that meet a filter such as "speed = 2000 and torque > 100 and pre", excluded ones too.
/// A number without a unit is in `units`. Throws for an unknown name, and what cannot be read.
Rows filterRows(const Reduction& reduction, const DisplayUnits& units, const QString& condition);

/// All of `conditions` as the setting `where` keeps them: with ids and units, so that neither the
/// display units nor the language change what they mean. Throws as `filterRows` does.
QString storedFilter(const Reduction& reduction, const DisplayUnits& units,
                     const QStringList& conditions);

/// The session's own filter; empty for none.
QString filterOf(const Reduction& reduction);

/// The rows that meet the session's own filter. Throws where it names a column that is gone.
Rows rowsInFilter(const Reduction& reduction);

/// Only those rows, numbered anew, for a table of points.
Reduction filteredPoints(const Reduction& reduction);

/// With the session's own filter applied, and `subset` filled in. A filter that can no longer be
/// read selects everything.
Subject selected(const Subject& subject);

/// A line for each filter that leaves points out, for whatever shows or exports the subjects.
QStringList subsetNotes(const QList<Subject>& subjects);
/// The same for a selection, or a level of one, that has no subject around it.
QStringList subsetNotes(const Reduction& reduction);
/// A line that names the level, where `reduction` is one of several in its session.
QStringList levelNotes(const Reduction& reduction);

} // namespace dynomap
