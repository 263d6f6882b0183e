#pragma once

#include "core/formats/grid.h"

#include <QMap>

namespace dynomap::test {

QByteArray zipOf(const QMap<QByteArray, QByteArray>& members);

/// A record of an .xls workbook, from its 16-bit fields and the bytes after them.
QByteArray biffRecord(int type, const QList<int>& words, const QByteArray& rest = {});

/// Each row as "LINE: a|b", with "=" before a cell that is stored as a number.
QStringList linesOf(const Grid& grid);

/// A workbook of one sheet, "Data", from the XML inside its worksheet, sst and styleSheet elements.
QByteArray workbookOf(const QByteArray& sheet, const QByteArray& strings = {},
                      const QByteArray& styles = {});

} // namespace dynomap::test
