#pragma once

#include "core/meaning/options.h"
#include "core/meaning/preamble.h"

namespace dynomap {

// What holds for a table's points without standing in their cells.

/// Throws for an unknown channel, or a value without a unit that fits.
QList<Condition> constantsOf(const ImportOptions& options);
/// A column of the file comes first.
void addConditions(const QList<Condition>& conditions, Session& session, QStringList& warnings);
void adoptGaugeByValues(Session& session, QStringList& warnings);

} // namespace dynomap
