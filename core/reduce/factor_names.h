#pragma once

#include "core/reduce/factors.h"

namespace dynomap {

/// What a column's name, unit and cells say about its being a factor, from the most to the least.
enum class FactorHint {
    KnownSetting, ///< A channel that operators set.
    Condition,    ///< Named like something that is changed for a test.
    Silent,
    Never,
};

FactorHint hintOfColumn(const Column& column);
/// The levels of a text column read like dates, runs or operating points.
bool namesNoConditions(const Factor& factor, FactorHint hint);

} // namespace dynomap
