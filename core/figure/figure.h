#pragma once

#include "core/map/contours.h"

#include <QLineF>
#include <QMap>
#include <QStringList>
#include <functional>

namespace dynomap {

// A figure as data, in display units. The same code draws it for screen, file and report.

struct Axis {
    QString title{};
    bool isLog = false;
    double low = blank; ///< Blank to fit the data.
    double high = blank;
    QStringList categories{}; ///< Names for the places 1, 2, ...
    QString unit{};           ///< Set by tuning, after which the title may be the user's.
};

enum class Marker { None, Circle, Square, Triangle, Diamond, InvertedTriangle, Cross, Plus, Star };
enum class Stroke { Solid, Dashed, Dotted, DashDotted };

/// Colours that are not a series' own.
inline constexpr int inkStyle = -1;
inline constexpr int faintStyle = -2;
/// This plus an RGB value is the style of a colour that the user chose.
inline constexpr int rgbStyle = 1 << 24;

struct PlotPoint {
    QPointF at;
    int row = -1; ///< In the series' session.
};

/// Where a quantity has one value. The text stands in a gap of the line.
struct Isoline {
    QString text;
    QList<Places> pieces{};
    bool needsLabel = true; ///< Left out where its text finds no room, as nothing else names it.
};

struct Series {
    /// For a view that offers to act on what its figure shows. `Excluded` is never exported.
    enum Role { Plain, Stray, Plan, Excluded };

    QString name{}; ///< Empty to keep it out of the legend.
    int style = inkStyle;
    Marker marker = Marker::None;
    Stroke stroke = Stroke::Solid;
    double width = 1.6;
    double markerSize = 6.5;
    bool isHollow = false;
    bool isOnRight = false;
    bool isSetAside = false; ///< Sets no axis, and stands at the edge where it lies beyond it.
    int sessionId = -1;
    double barWidth = 0; ///< Above zero, `points` are the tops of bars.
    QList<PlotPoint> points{};
    Places line{};             ///< A blank breaks it.
    QList<QLineF> errorBars{}; ///< They set no axis.
    Role role = Plain;
    bool isNumbered = false;   ///< Each marker holds its place in `points`, from 1.
    QList<Isoline> isolines{}; ///< They set no axis.
    /// The value between the isolines, for the cursor; empty where there is none.
    std::function<QString(QPointF)> textAt{};
    QList<Places> areas{}; ///< Tinted, under all lines.
    QString channel{};     ///< What its points show, to explain one.
    Values heights{};      ///< Of `points`, over a relief.
};

/// Kept clear of curves and other labels; left out where there is no room.
struct Label {
    QPointF at;
    QString text;
    bool isOnRight = false;
    bool isMinor = false;
    QString brief{}; ///< In place of `text`, where that finds no room.
};

struct Bands {
    enum Palette { LowIsBright, HighIsBright, Diverging };
    QString title;
    Palette palette = HighIsBright;
    Values levels;
    QList<Places> outline;
    QList<Contour> contours; ///< One for each level.
    QList<Places> hatched;
    std::function<double(QPointF)> valueAt;
    /// The value with its uncertainty, for the cursor. Unset where that is not known.
    std::function<QString(QPointF)> textAt;
    bool mayBeInPercent = false;
    bool hasGivenLevels = false; ///< Each gets its line, however close they lie.
    QString unit{};              ///< As an axis' unit.
};

/// The user's text, with an arrow to a place in the data.
struct ArrowNote {
    QPointF at;
    QString text{};
    bool isOnRight = false;
};

/// The user's line across a panel, at a value of one axis.
struct LimitLine {
    enum Side { Bottom, Left, Right };
    Side axis = Left;
    double value = 0;
    QString text{};
};

/// A map in three dimensions, coloured by its panel's bands.
struct Relief {
    Mesh mesh{};
    Values heights{}; ///< At the nodes.
    Axis z{};
    Range extent{};        ///< Of the heights that set the axis.
    double azimuth = 0;    ///< In degrees. At 0, x runs to the right and y away from the viewer.
    double elevation = 28; ///< In degrees above the floor.
};

struct Panel {
    QString title{};
    Axis x{}, y{};
    std::optional<Axis> right{};
    QList<Series> series{};
    QList<Label> labels{};
    std::optional<Bands> bands{};
    QString message{}; ///< Shown in place of a plot.
    double height = 1; ///< Relative to the others in its stack.
    bool isSquare = false;
    QList<ArrowNote> arrowNotes{};
    QList<LimitLine> limits{};
    std::optional<Relief> relief{}; ///< Drawn in place of the flat plot.
};

struct Figure {
    enum LegendPlace { Below, Right, Above, Nowhere };
    QString title;
    QStringList notes;
    /// Laid out in rows. The panels of one stack share their x axis.
    QList<QList<Panel>> stacks;
    int columns = 1;
    bool sharesAxes = false; ///< Between stacks, with the cursor.
    LegendPlace legend = Below;
    bool isMonochrome = false;
    bool isTrellis = false; ///< With `sharesAxes`: only the outer panels label their axes.
    double fontSize = 0;    ///< In points; zero to suit the figure's size.
    QMap<QString, QString> automaticTexts{}; ///< What options such as `title` stand in for.

    static Figure ofMessage(const QString& text);
    /// Why there is nothing to draw; empty where there is something.
    [[nodiscard]] QString failure() const;
    /// How many points the series of this role hold.
    [[nodiscard]] int countPoints(Series::Role role) const;
};

/// A different marker for each style, so that colour is never the only cue.
Marker markerFor(int style);
Stroke strokeFor(int style);

/// What the panel draws, along one of its axes. Leaves out what a logarithmic axis cannot show.
Range extentOf(const Panel& panel, const Axis& axis);

} // namespace dynomap
