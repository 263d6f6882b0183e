#pragma once

#include "core/reduce/factors.h"

namespace dynomap {

/// The keys of the columns that were varied on purpose, in the order of the file. It judges a
/// sample of the rows, and does not wait for a layout. docs/factors.md gives the rules.
QStringList recogniseFactors(const Reduction& reduction);

/// Speed stays, and torque moves no more than a swept setting moves it.
bool isOneOperatingPoint(const Reduction& reduction);

/// For each row, the index of its level; the number of levels where it has none.
QList<int> levelIndices(const Factor& factor, int rowCount);

} // namespace dynomap
