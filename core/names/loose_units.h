#pragma once

#include "core/model/units.h"

namespace dynomap {

/// The unit that a spelling stands for only under a name that says the quantity: "Hz" under a
/// speed, "N/m" under a torque. Null for any other spelling.
const Unit* findLooseUnit(const QString& spelling);

inline bool isLooseUnit(const QString& spelling) {
    return findLooseUnit(spelling) != nullptr;
}

} // namespace dynomap
