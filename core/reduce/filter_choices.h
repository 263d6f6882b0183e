#pragma once

#include "core/reduce/presentation.h"

namespace dynomap {

struct FilterChoice {
    QString label;
    QString value; ///< As it is written in a filter.
    bool isTicked = false;
};

/// The speed lines, or the levels of a factor. None ticked is no restriction.
struct FilterGroup {
    QString label;
    QString ref;
    QList<FilterChoice> choices;
};

/// What there is to tick, ticked as the session's filter lists it.
QList<FilterGroup> filterGroups(const Reduction& reduction, const DisplayUnits& units);

/// The session's filter, with what it lists of the group's column replaced by the ticks.
QString filterWithTicks(const Reduction& reduction, const FilterGroup& group);

} // namespace dynomap
