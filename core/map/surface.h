#pragma once

#include "core/base/values.h"

#include <QPointF>
#include <memory>

namespace dynomap {

using Places = QList<QPointF>;

/// A function fitted to values at places in the unit square.
class Surface {
public:
    virtual ~Surface() = default;
    [[nodiscard]] virtual Values at(const Places& places) const = 0;
    /// For each of its own places, the value that the others predict there.
    [[nodiscard]] virtual Values leftOut() const = 0;
};

/// Planes over a Delaunay triangulation. Null where the places lie on one line.
std::shared_ptr<const Surface> fitLinear(const Places& places, const Values& values);

} // namespace dynomap
