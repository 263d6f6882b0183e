#pragma once

#include "core/base/values.h"

namespace dynomap {

struct GasReading {
    double fraction = 0; ///< mol/mol
    bool isWet = false;
};

struct BalanceInput {
    GasReading co2, co, thc, nox;
    double intakeWater = 0; ///< mol/mol
    double no2Share = 0;    ///< Of NOx.
    /// The fuel's atoms per carbon atom: H, O, S, N.
    double alpha = 0, beta = 0, gamma = 0, delta = 0;
};

/// All in mol per mol of dry exhaust; blank where the iteration does not settle.
struct Balance {
    double water = blank;
    double carbon = blank; ///< From the fuel.
    double air = blank;    ///< Moist intake air, burnt and excess.
};

/// The chemical balance of 40 CFR 1065.655(c) for raw exhaust. It needs no O2 reading.
Balance solveBalance(const BalanceInput& input);

} // namespace dynomap
