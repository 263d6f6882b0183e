#pragma once

#include "core/reduce/reduction.h"

namespace dynomap {

struct Assumption {
    QString key;  ///< The setting that overrules it; empty for a reading that is missing.
    QString text; ///< "Fuel kind: Gasoline".
};

/// The defaults that these channels depend on.
QList<Assumption> assumedDefaults(const Reduction& reduction, const QStringList& refs);

} // namespace dynomap
