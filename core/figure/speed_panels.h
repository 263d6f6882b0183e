#pragma once

#include "core/figure/common_speeds.h"
#include "core/figure/curve_set.h"

namespace dynomap {

/// An option for figures that are part of another, and so have room for one panel only.
inline constexpr auto onePanelKey = "one_panel";

/// Fills `figure` with a panel like `axes` for each speed that subjects share, and then with
/// panels for the lines that they do not share.
void layOutBySpeed(Figure& figure, const Panel& axes, const CurveSet& set, const FigureSpec& spec,
                   const FigureContext& context);

} // namespace dynomap
