#pragma once

#include "core/formats/source.h"
#include "core/meaning/options.h"

namespace dynomap {

/// The sheets that make one session.
struct SheetChoice {
    int leader = 0; ///< The one that was named, or else the most promising.
    Rows sheets;    ///< In the workbook's order.
    /// Of those with a table, then of sheets that only list settings. Empty where there is no
    /// table.
    QList<SheetLayout> layouts;
    Rows others; ///< Those with data that were not chosen.
    QStringList notes;
};

/// Throws where `options` name a sheet that is not there.
SheetChoice chooseSheets(const Source& source, const ImportOptions& options);

/// The sheets that hold engine data, the most promising first. A hidden one counts only where no
/// other does.
Rows sheetsWithData(const Source& source);
/// The first sheet of each session that the workbook holds under `joining`.
Rows leadingSheets(const Source& source, Joining joining);

} // namespace dynomap
