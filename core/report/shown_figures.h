#pragma once

#include "core/figure/catalogue.h"

namespace dynomap {

// A project's preferences hold the figures as the window showed them, for its report.

/// Holds what the user tuned on the figure of this name, as a `FigureSpec`.
QString figureTuningKey(const QString& name);
/// Holds what was chosen for it in the lists and layers of its view.
QString figureViewKey(const QString& name);

/// Every figure that is tuned or was in sight, by name, with its choices and tuning.
QMap<QString, FigureSpec> shownFigures(const SettingMap& preferences);
/// Stores the choices for a figure and its tuning. An empty tuning forgets both.
void storeFigureTuning(SettingMap& preferences, const FigureSpec& chosen, const SettingMap& tuning);
/// Stores the figures in sight, and forgets the untuned ones that no longer are.
void storeFiguresInSight(SettingMap& preferences, const QList<FigureSpec>& chosen);

} // namespace dynomap
