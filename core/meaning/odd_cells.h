#pragma once

#include "core/meaning/options.h"

namespace dynomap {

/// A cell that is more than a plain number.
struct OddCell {
    enum Kind {
        Overlong, ///< Its row has more numbers than the header has names; `text` is the row.
        Unreadable,
        Uncomputed,
        Bound,
        Ditto,
        // These have a value.
        Negated,
        OtherMark,
        OtherUnit,
        Spread,
    };
    Kind kind = Unreadable;
    int point = 0;
    int column = 0;
    QString text{};
    PrintedNumber spread{};
};

/// Reads a cell in the column's unit, and adds to `odd` what must be said about it or done later.
PrintedNumber readOddCell(std::string_view cell, const ColumnChoice& choice, const OddCell& at,
                          QList<OddCell>& odd);

/// Fills in dittos, keeps the text of what has no value, and reports each kind.
void settleOddCells(const RawTable& table, const QList<OddCell>& cells, Session& session,
                    QStringList& warnings, Account& account);

} // namespace dynomap
