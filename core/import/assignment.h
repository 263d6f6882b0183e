#pragma once

#include "core/import/headers.h"
#include "core/import/options.h"

namespace dynomap {

struct Assignment {
    QList<ColumnChoice> columns;
    QStringList warnings;
    QStringList questions; ///< What only the user can settle.
};

/// Decides the channel and unit of each column. `columns` come with their samples; `exactOnly`
/// accepts nothing but channel ids. Throws where `options` name a missing column or a bad unit.
Assignment assignChannels(const QList<Heading>& headings, QList<ColumnChoice> columns,
                          const ImportOptions& options, bool exactOnly);

} // namespace dynomap
