#pragma once

#include "core/layout/layout.h"

namespace dynomap {

/// One table of points, from all the parts that belong to it.
struct Assembly {
    RawTable table;
    QList<RawTable> others;  ///< Those that do not belong.
    QList<Passage> passages; ///< With the statements that hold for every point.
    Account account;
};

/// The first sheet has a table. The sheets' best ones are joined in any case; further tables where
/// they hold more points, or more about the same points.
Assembly assemble(const QList<SheetLayout>& sheets);

/// Every point of `more` is one of `table`, and it adds a column.
bool tellsMoreOf(const RawTable& table, const RawTable& more);
/// Both give speed, load and fuel, or lack them, alike.
bool haveLikeColumns(const RawTable& a, const RawTable& b);

} // namespace dynomap
