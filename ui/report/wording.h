#pragma once

#include "core/report/report.h"

namespace dynomap {

// The words that every format adds to a report's blocks.

/// For each block, the number of its heading or caption, or nothing.
QStringList blockNumbers(const Report& report);
/// "Figure %1. %2" or "Table %1. %2", for the number and the text.
QString captionPattern(bool isFigure);
QString subjectLine(const Report& report);
/// Author, date and program.
QString bylineOf(const Report& report);
QString footerTitle(const Report& report);

} // namespace dynomap
