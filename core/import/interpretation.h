#pragma once

#include "core/import/importer.h"
#include "core/layout/joining.h"
#include "core/meaning/preamble.h"

namespace dynomap {

/// What a table's columns and the text around it are taken to mean.
struct Interpretation {
    Assembly assembly;
    Preamble preamble;
    QList<ColumnChoice> columns;
    QStringList warnings;
    QList<Obstacle> obstacles;
    bool isOwn = false; ///< Dynomap wrote the file.
    bool lacksSpeed = false;
};

Interpretation interpret(const Source& source, const Assembly& assembly,
                         const ImportOptions& options);
QString noEngineData(const QList<ColumnChoice>& columns);

/// Reads the points, with their settings and conditions.
Session sessionFrom(const Source& source, Interpretation& meant, const ImportOptions& options);

} // namespace dynomap
