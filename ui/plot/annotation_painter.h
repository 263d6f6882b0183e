#pragma once

#include "ui/plot/panel_painter.h"

namespace dynomap {

/// Draws the user's limit lines and notes over a panel. Their texts keep clear of `taken` and of
/// the curves where they can, but are never left out. Returns those texts.
QList<PlacedLabel> paintAnnotations(QPainter& painter, const Panel& panel, const PanelFrame& frame,
                                    const Theme& theme, const QList<PlacedLabel>& taken);

} // namespace dynomap
