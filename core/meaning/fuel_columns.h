#pragma once

#include "core/meaning/options.h"
#include "core/names/headers.h"

namespace dynomap {

/// Where a gas or an alcohol is metered beside diesel, makes it the second fuel.
void pairFuels(const QList<Heading>& headings, const QList<ColumnChoice>& columns,
               QList<Candidate>& candidates, QStringList& warnings);

/// Settles what the columns of a session say about its fuels and its meters.
void adoptFuels(Session& session, QStringList& warnings);

/// The heading is of a mass of fuel, as it is weighed out while a stopwatch runs.
bool isWeighedFuel(const Heading& heading);

} // namespace dynomap
