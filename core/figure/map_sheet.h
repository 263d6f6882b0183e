#pragma once

#include "core/figure/builders.h"

namespace dynomap {

/// One subject's map, fitted and laid over a mesh.
struct MapSheet {
    Subject subject;
    Shown shown{}; ///< Its unit converts from this subject's values.
    std::shared_ptr<EngineMap> map{};
    std::optional<MapAxes> axes{};
    Mesh mesh{};
    Values values{}; ///< At the nodes, in the units of the map.
    QList<Residual> residuals{};
    /// The larger of the cross-validated error and the usual half-width, in the shown unit.
    MapResolution resolution{};
    QString failure{};

    [[nodiscard]] Mesh shownMesh() const {
        return {mesh.columns, mesh.rows, axes->toShown(mesh.nodes)};
    }
    /// Those of `atNodes` that should set the levels.
    [[nodiscard]] Values withoutLightestLoads(Values atNodes) const;
};

/// The cross-validated error with its unit; "?" where it is not known.
QString errorOfFit(const MapSheet& sheet);
/// The value at a place on the axes, with its uncertainty; empty outside the map.
std::function<QString(QPointF)> readOutOf(const MapSheet& sheet);

MapOptions mapOptionsFor(const FigureSpec& spec, const FigureContext& context);
/// One for each subject. Throws where none has a map.
QList<MapSheet> mapSheetsOf(const QString& ref, const FigureSpec& spec,
                            const FigureContext& context);

/// The sheets side by side, with their curves, points and plan, and the notes on them. `fill` gives
/// a panel its bands and whatever else is the figure's own.
Figure figureOfSheets(const QList<MapSheet>& sheets, const FigureSpec& spec,
                      const FigureContext& context,
                      const std::function<void(Panel&, const MapSheet&)>& fill);

/// With value and half-widths in `unit`.
Estimate estimateIn(const Unit& unit, const Estimate& estimate);

} // namespace dynomap
