#pragma once

#include "core/figure/map_sheet.h"

namespace dynomap {

// What is drawn over a map's bands.

void addHyperbolas(Panel& panel, const MapSheet& sheet, const Shown& power);
/// The corners of a line in the speed-torque plane, with enough between them to follow the axes.
Places lineOnAxes(const Places& corners, const MapAxes& axes);
/// Full load and motoring.
void addLimitCurves(Panel& panel, const Reduction& reduction, const MapAxes& axes);
void addMeasuredPoints(Panel& panel, const MapSheet& sheet, const FigureSpec& spec);
void addResiduals(Panel& panel, const MapSheet& sheet);
/// Marks the readings that the fit set aside. Returns the note that lists them, if there are any.
QStringList addStrays(Panel& panel, const EngineMap& map, const Session& session,
                      const Shown& shown, const std::function<QPointF(QPointF)>& toShown);
/// The best point with its region, the best measured one, and the best-efficiency line.
void addBest(Panel& panel, const MapSheet& sheet, const FigureSpec& spec);

} // namespace dynomap
