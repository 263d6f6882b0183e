#pragma once

#include "core/figure/catalogue.h"

namespace dynomap {

/// In place of a channel to group by.
inline constexpr auto alongFullLoad = ":full-load";

struct CurveRequest {
    QString x, y, group;
    bool isRatedX = false;
    bool withLines = true;
    /// Lines run through one of each set of repeats, and not through their mean.
    bool joinsPoints = false;
};

/// One group of one subject's points, as yet without colour or name.
struct GroupCurve {
    Series series;
    int subject = 0;
    QString group;
    double order = 0;
    double speed = blank; ///< The nominal speed, where the group is a speed line.
};

/// All that a figure of curves draws, whichever way it is then laid out.
struct CurveSet {
    Shown x, y;
    QList<GroupCurve> curves;      ///< In the order of their groups.
    QList<QList<Series>> setAside; ///< By subject.
    QString location;
    bool showsGases = false;
};

/// Throws where no point has both channels.
CurveSet gatherCurves(const CurveRequest& request, const FigureSpec& spec,
                      const FigureContext& context);

/// In the layout that the option `layout` names, or else in the one that is easiest to read.
Figure curveFigure(const CurveRequest& request, const FigureSpec& spec,
                   const FigureContext& context);

} // namespace dynomap
