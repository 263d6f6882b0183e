#pragma once

#include "ui/document/document.h"

class QMenu;

namespace dynomap {

/// Adds what can be done with the selected points, each entry naming them. `channel` is that of
/// the marker under the mouse, at `row`; empty where there is none.
void addPointActions(QMenu& menu, QWidget& view, Document& document, int row,
                     const QString& channel);

} // namespace dynomap
