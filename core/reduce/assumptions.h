#pragma once

#include "core/reduce/reduction.h"

namespace dynomap {

struct Assumption {
    QString key;  ///< The setting that overrules it; empty for a reading that is missing.
    QString text; ///< "Fuel kind: Gasoline".
};

/// The unit that a setting is shown in where none was typed.
QString usualUnitOf(const SettingSpec& spec, UnitSystem system);

/// Puts an entry of `assumptionsBehind`, such as "fuel.lhv = 43 MJ/kg", into plain words.
Assumption plainAssumption(const QString& entry, UnitSystem system = UnitSystem::Metric);

/// The defaults that these channels depend on.
QList<Assumption> assumedDefaults(const Reduction& reduction, const QStringList& refs,
                                  UnitSystem system = UnitSystem::Metric);

} // namespace dynomap
