#pragma once

#include <QStringList>

namespace dynomap {

/// Rewrites dates as ISO 8601. Returns false, and changes nothing, where day and month cannot be
/// told apart.
bool normaliseDates(QStringList& texts);

/// Seconds of "12:30:05.2", "30:05.2" or "1:30:05 PM", perhaps with a date and an offset from UTC;
/// blank otherwise. "12:30" is hours and minutes, unless `twoPartsAreMinutes`.
double clockSeconds(const QString& text, bool twoPartsAreMinutes = false);

} // namespace dynomap
