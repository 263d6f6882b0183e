#pragma once

#include "core/model/units.h"

#include <QPointF>

namespace dynomap {

inline constexpr auto boundaryKey = "map.boundary";

/// The corners in "1000 rpm, 120 Nm; 2000 rpm, 180 Nm", in rpm and Nm by rising speed. None for
/// empty text. Throws with the cause for any other.
QList<QPointF> boundaryCorners(const QString& text);
/// The setting for corners in rpm and Nm.
QString boundaryText(const QList<QPointF>& corners, const Unit& torqueUnit);

} // namespace dynomap
