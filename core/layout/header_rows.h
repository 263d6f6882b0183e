#pragma once

#include "core/names/headers.h"

namespace dynomap {

struct HeaderReading {
    QList<Heading> headings; ///< One per column of the sheet.
    int rowsUsed = 0;        ///< Counted from the last of the rows offered.
    QStringList notes;
};

/// Reads the text rows above a block of numbers: names, perhaps over two rows, a group row above
/// them and a row of units. `nameRow` and `unitRow` pick those rows; negative finds them.
HeaderReading readHeaderRows(const QList<QStringList>& rows, int width, int nameRow = -1,
                             int unitRow = -1);

/// The number of cells that name a channel.
int countRecognised(const QStringList& cells);

} // namespace dynomap
