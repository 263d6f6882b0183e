#pragma once

#include "core/formats/mat_file.h"

#include <QHash>

namespace dynomap {

using MatArrays = QList<const MatArray*>;

/// Row `n` of a table holds element `n / repeats * stride + first` of the array, which wraps round.
struct MatColumn {
    const MatArray* array = nullptr;
    QString name = array->name;
    QString unit = array->unit;
    size_t first = 0, stride = 1, repeats = 1;

    [[nodiscard]] std::string cell(size_t row) const;
};

struct MatTable {
    QList<MatColumn> columns;
    size_t rows = 0;
    QString name{};
    QString rivalry{};
    bool hasHeader = true;
};

/// The count of structs that two scopes are both inside.
qsizetype sharedDepth(const QStringList& one, const QStringList& other);
QStringList commonScope(const QList<MatColumn>& columns);
QHash<QString, int> countMatNames(const QList<MatColumn>& columns);

/// A sheet for each table, of which there must be one, under the single values that belong to it.
QList<Grid> writeMatTables(const QList<MatTable>& tables, const MatArrays& singles);

} // namespace dynomap
