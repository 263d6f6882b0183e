#pragma once

#include "core/figure/catalogue.h"
#include "core/map/engine_map.h"
#include "core/map/levels.h"

namespace dynomap {

Figure fullLoadFigure(const FigureSpec& spec, const FigureContext& context);
/// `ref` against power, a series for each speed line.
Figure loadCurveFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context);
/// `right` are those of `yRefs` for the right axis; without it, their units decide.
Figure freeFigure(const QString& xRef, const QStringList& yRefs,
                  const std::optional<QStringList>& right, const FigureSpec& spec,
                  const FigureContext& context);
/// Splits at the commas that are no part of a column's own name.
QStringList splitChannelList(const QString& list, const FigureContext& context);
/// BSFC and fuel rate against load; without fuel, the points in the speed-torque plane.
Figure loadSweepFigure(const FigureSpec& spec, const FigureContext& context);
/// Speed, torque and fuel rate against time.
Figure traceFigure(const FigureSpec& spec, const FigureContext& context);
/// Those of Figures 1 to 6 that the data supports.
Figure overviewFigure(const FigureSpec& spec, const FigureContext& context);
Figure mapFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context);
Figure surfaceFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context);
/// The 95 % half-width of the map of `ref`.
Figure uncertaintyFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context);
Figure differenceFigure(const QString& ref, const FigureSpec& spec, const FigureContext& context);
Figure cycleSharesFigure(const FigureSpec& spec, const FigureContext& context);
Figure cycleModesFigure(const FigureSpec& spec, const FigureContext& context);
Figure isoplethFigure(const FigureSpec& spec, const FigureContext& context);
Figure probeFactorFigure(const FigureSpec& spec, const FigureContext& context);

/// The channel's name and unit for all the subjects: those of the first that has it. Throws where
/// none does.
Shown shownForAll(const FigureContext& context, const QString& ref);

/// The subjects' titles, the sample location where it matters, and what makes them unlike.
QStringList subjectNotes(const FigureContext& context, const QString& location, bool showsGases);

/// The channel that one of Figures 2 to 6 shows.
QString channelOfFigure(const QString& name, const FigureContext& context);
/// The points at which one of `refs` has a value that is set aside.
Rows setAsideRows(const Reduction& reduction, const QStringList& refs);
/// Marks those of `rows` that have a place.
void addSetAside(Panel& panel, const Reduction& reduction, const QString& ref, const Rows& rows,
                 const std::function<QPointF(int)>& placeOf, bool isOnRight = false);
/// Bars of ± one standard uncertainty at the series' points. `perBase` scales to the axes' units.
void addErrorBars(Series& series, const Reduction& reduction, const QString& xRef,
                  const QString& yRef, QPointF perBase);
/// What the figure's error bars stand for, or why it has none.
QStringList errorBarNotes(const Figure& figure, const FigureContext& context);
/// From a speed and a value, in base units, to the axes.
using PlaceOfValue = std::function<QPointF(double, double)>;
/// Thin lines under `mean`, where there are several pulls. `isAlone` where no other session is
/// shown.
void addEachPull(Panel& panel, const PullSet& set, const PullCurves& curves, const Series& mean,
                 const PlaceOfValue& place, bool isAlone);
/// The mean ± one standard deviation of the pulls, at a few speeds.
QList<QLineF> spreadBars(const PullCurves& curves, const PlaceOfValue& place);
/// How each subject's pulls became its curve.
QStringList pullNotes(const FigureSpec& spec, const FigureContext& context);
/// The values span decades, and nearly all are positive.
bool wantsLogAxis(const Panel& panel);

/// Between the speed-torque plane and a map's axes, which may be piston speed, BMEP or power.
class MapAxes {
public:
    MapAxes(const Reduction& reduction, const FigureSpec& spec, const FigureContext& context);

    [[nodiscard]] QPointF toShown(QPointF place) const;
    [[nodiscard]] Places toShown(Places places) const;
    [[nodiscard]] QPointF fromShown(QPointF shown) const;
    [[nodiscard]] bool isPower() const { return y.ref == "power"; }

    Shown x, y;
    double perSpeed = 1;  ///< Base units of x per rpm.
    double perTorque = 1; ///< Base units of y per Nm, unless y is power.
};

/// Those of the option `levels`. Throws where they cannot be read, or are too many.
Values chosenLevels(const FigureSpec& spec);
/// Traces `values` at the levels of the option `levels`, or else at `usual`.
Bands bandsOver(const Mesh& shown, const Values& values, const FigureSpec& spec,
                const Values& usual);

} // namespace dynomap
