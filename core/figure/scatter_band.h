#pragma once

#include "core/figure/catalogue.h"

namespace dynomap {

/// How several subjects share a figure.
enum class Arrangement { Panels, Band, Overlay };

/// More than these cannot be told apart by colour.
inline constexpr int mostColouredSubjects = 6;
/// Of the subject that is drawn over a band.
inline constexpr int chosenStyle = 1;

/// From the option `layout`, or else the number of subjects. One subject is an overlay.
Arrangement arrangementOf(const FigureSpec& spec, const FigureContext& context);
/// The one that the option `chosen` names, or else the first.
int chosenSubject(const FigureSpec& spec, const FigureContext& context);
/// Without the subjects that only a band stands for.
FigureContext drawnInFull(const FigureSpec& spec, FigureContext context);

/// The range and the median of the lines, where half of them and at least three reach. Elsewhere,
/// the lines themselves, faintly.
QList<Series> scatterBand(const QList<Places>& lines);
QString scatterBandNote();

} // namespace dynomap
