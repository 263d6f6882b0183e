#pragma once

#include "core/meaning/options.h"

namespace dynomap {

// Names that the user has assigned, kept with the user's preferences.

SettingMap knownNames();
/// Remembers the channels that `options` give to names that Dynomap does not know, and forgets a
/// name that is to be kept as it is. `columns` are the result of those options.
void rememberNames(const ImportOptions& options, const QList<ColumnChoice>& columns);

} // namespace dynomap
