#pragma once

#include "core/meaning/obstacle.h"
#include "core/meaning/options.h"
#include "core/meaning/preamble.h"
#include "core/names/headers.h"

namespace dynomap {

struct Assignment {
    QList<ColumnChoice> columns;
    QStringList warnings;
    QList<Obstacle> questions; ///< What only the user can settle.
};

/// Decides the channel and unit of each column. `columns` come with their samples; `exactOnly`
/// accepts nothing but channel ids. Throws where `options` name a missing column or a bad unit.
Assignment assignChannels(const RawTable& table, QList<ColumnChoice> columns,
                          const ImportOptions& options, const QList<Condition>& conditions,
                          bool exactOnly);

/// Names a column in the options whatever its header. `index` is from 0.
inline QString columnByPlace(int index) {
    return '#' + QString::number(index + 1);
}

} // namespace dynomap
