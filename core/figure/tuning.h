#pragma once

#include "core/figure/catalogue.h"

namespace dynomap {

// The options that change how a figure looks, but not what it is of. `tunedFigure` applies them.

bool isTuningKey(const QString& key);

/// "x", "y", then "y2", ... for the panels beneath, with "r" after it for a right axis, and "z".
QStringList axisNames(const QList<Panel>& stack);
QString yAxisName(qsizetype panel, bool isRight);
/// Null where the stack has no such axis.
const Axis* axisNamed(const QList<Panel>& stack, const QString& name);
/// The stack plots what the figure's first one does, so that a place means the same in both.
bool isLikeFirstStack(const Figure& figure, qsizetype stack);

/// "note1", "note2", ... or "limit1", ..., as far as `options` has a key of theirs.
QStringList annotationNames(const SettingMap& options, const QString& kind);
/// The name of the y axis that a note is anchored to, or of the axis that a limit is a value of.
QString annotationAxis(const SettingMap& options, const QString& name);
void removeAnnotation(SettingMap& options, const QString& name);

/// The first series of each name: the entries of the legend.
QList<Series> namedSeries(const Figure& figure);
/// In the order of `Marker`.
const QStringList& markerNames();

} // namespace dynomap
