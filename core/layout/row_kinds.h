#pragma once

#include <QStringList>

namespace dynomap {

enum class RowKind { Empty, Comment, Words, Numbers };

/// By its cells alone, wherever it stands.
RowKind kindOf(const QStringList& cells);
int countNumbers(const QStringList& cells);
/// The cells that are not empty, with a merged cell once.
QStringList distinctCells(QStringList cells);

} // namespace dynomap
