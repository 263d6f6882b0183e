#pragma once

#include "core/reduce/presentation.h"

#include <QBitArray>

namespace dynomap {

/// A part of a filter, with the points that meet it.
struct FilterTerm {
    /// With ids for names and a unit on each number, so that it means the same anywhere.
    QString text;
    QBitArray rows;
    QString listedRef{};     ///< Where it only lists values of one column: "a = 1", "a in (1, 2)".
    bool isCompound = false; ///< It needs brackets inside another term.
};

enum class FilterUse {
    Stored, ///< The levels that it names may have gone since.
    Typed,  ///< A text that no point has is a slip, unless it is in quotes.
    Shown,  ///< The terms are worded with labels, for a figure's note.
};

/// The terms that must all hold; none for an empty filter. A number without a unit is in `units`.
/// Throws with the cause where the filter cannot be read.
QList<FilterTerm> parseFilter(const Reduction& reduction, const DisplayUnits& units,
                              const QString& filter, FilterUse use = FilterUse::Stored);

/// The terms joined by "and".
FilterTerm allOfTerms(const QList<FilterTerm>& terms, int rowCount);

} // namespace dynomap
