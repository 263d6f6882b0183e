#pragma once

#include "core/figure/map_sheet.h"
#include "core/map/test_plan.h"

namespace dynomap {

inline constexpr int mostDrawnPlanPoints = 200;

/// What a map's figure asks of the planner, for `count` points.
PlanRequest planRequestFor(const QString& ref, int count, const FigureSpec& spec,
                           const FigureContext& context);
/// The rows that await their readings and, with the option `plan`, the points to measure next.
/// Returns the notes on them.
QStringList addPlan(Panel& panel, const MapSheet& sheet, const FigureSpec& spec,
                    const FigureContext& context);
/// For a session that has no map of `ref`, and the option `plan` or `first_plan`. Empty where
/// there is a map, where no plan was asked for, or where one of `first_plan` cannot be made.
std::optional<Figure> firstPlanFigure(const QString& ref, const FigureSpec& spec,
                                      const FigureContext& context);

} // namespace dynomap
