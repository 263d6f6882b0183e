#pragma once

#include "ui/views/view.h"

namespace dynomap {

/// `spec` with `tuning` in place of its own.
FigureSpec retuned(FigureSpec spec, const SettingMap& tuning);

// What the Figure menu does with the view's figure. They throw where it has none.
void keepFigure(View& view, Document& document);
void copyFigure(const View& view);
void exportOneFigure(View& view);
void exportAllFigures(QWidget* parent, const FigureContext& context);

} // namespace dynomap
