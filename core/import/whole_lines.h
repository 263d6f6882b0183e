#pragma once

#include <QByteArray>

namespace dynomap {

/// A file that may be in the middle of being written.
struct WholeLines {
    QByteArray bytes;         ///< Up to the last line end; all of a file that is not made of lines.
    bool isLines = false;     ///< Text, and neither a workbook nor a web page.
    bool hasHalfLine = false; ///< Something stood after the last line end.
};

WholeLines wholeLinesOf(const QByteArray& bytes);

} // namespace dynomap
