#pragma once

#include "core/model/channels.h"

#include <functional>

namespace dynomap {

/// Is given an entry, and what it is as a fraction and as thousands. True for the fraction.
using MarkQuestion =
    std::function<bool(const QString& entry, const QString& fraction, const QString& thousands)>;

/// "2.404" in German, or "2,404" in English: the mark may be a decimal or a thousands mark.
bool hasAmbiguousMark(const QString& entry);

/// Rewrites the ambiguous ones among the entries for one column, all in the same way, and asks
/// where neither the channel nor the `others` of the column, in `unit`, settle it.
void settleMarks(QStringList& entries, Values others, const Channel* channel, const QString& unit,
                 const MarkQuestion& isFraction);

} // namespace dynomap
