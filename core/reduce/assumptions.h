#pragma once

#include "core/reduce/reduction.h"

namespace dynomap {

struct Assumption {
    QString key;  ///< The setting that overrules it; empty for a reading that is missing.
    QString text; ///< "Fuel kind: Gasoline".
};

/// Puts an entry of `assumptionsBehind`, such as "fuel.lhv = 43 MJ/kg", into plain words.
Assumption plainAssumption(const QString& entry);

/// The defaults that these channels depend on.
QList<Assumption> assumedDefaults(const Reduction& reduction, const QStringList& refs);

} // namespace dynomap
