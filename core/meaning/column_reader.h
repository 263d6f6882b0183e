#pragma once

#include "core/meaning/obstacle.h"
#include "core/meaning/options.h"

namespace dynomap {

/// Reads all the points, into one column for each of `columns`. A bad cell is left blank, keeps its
/// text, adds a warning and is left out in `account`. Throws Obstructed where many rows are longer
/// than the header.
Session readPoints(const RawTable& table, const QList<ColumnChoice>& columns, QStringList& warnings,
                   Account& account);

} // namespace dynomap
