#pragma once

#include "core/reduce/factors.h"

namespace dynomap {

/// One combination of levels.
struct LevelGroup {
    QString label;
    Rows rows;     ///< Usable or not.
    QString brief; ///< Without the names of factors whose unit tells them apart.
};

/// How a whole session falls into levels.
struct FactorDesign {
    QList<Factor> factors;    ///< With all rows, usable or not.
    QStringList sweptKeys;    ///< The factors that do not split it.
    QList<LevelGroup> groups; ///< Empty where nothing splits it.
    QList<int> groupOfRow;
    QStringList remarks; ///< On what the setting names in vain.

    /// The groups that hold any of `rows`.
    [[nodiscard]] QList<LevelGroup> groupsWith(const Rows& rows) const;
    /// All the rows of those groups; empty where they are all groups, or none.
    [[nodiscard]] Rows rowsOfGroupsWith(const Rows& rows) const;
};

/// `Reduction::design` keeps the result.
FactorDesign designOf(const Reduction& reduction);

} // namespace dynomap
