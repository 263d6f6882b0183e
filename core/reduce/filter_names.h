#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

/// One way to name a column in a filter.
struct FilterName {
    QString spelling;
    QString ref;
    QString unit{}; ///< Where the spelling states one, as "Torque (lb-ft)" does.
};

/// Ids, labels and headers. Of two with one spelling, the first counts.
QList<FilterName> filterNames(const Reduction& reduction, const DisplayUnits& units);

/// Whatever the case and the punctuation. Throws with the nearest names where there is none.
FilterName filterNamed(const Reduction& reduction, const QList<FilterName>& names,
                       const QString& typed);

/// The few of `names` that `typed` is most like, in words; empty where none is near.
QString nearestNamesHint(const QList<FilterName>& names, const QString& typed);

/// That the column with these `texts` has no `typed`, and what it has.
QString unknownLevelMessage(const QString& label, const QString& typed, QStringList texts);

/// Text as a filter reads it back: in quotes unless it is one plain word.
QString filterWord(const QString& text);
QString filterQuoted(const QString& text);

} // namespace dynomap
