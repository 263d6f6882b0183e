#pragma once

#include "core/figure/catalogue.h"

namespace dynomap {

/// The log around the point in the option `row`: speed, load and the option `channel`, with the
/// samples that count. The options `start` and `end` show the ends elsewhere, as during a drag.
Figure stretchFigure(const FigureSpec& spec, const FigureContext& context);

/// The channel as a thin line, with no more vertices than a screen can show but with every spike.
Series traceSeries(const TraceChannel& channel, Range times, const Unit& from, const Unit& to);

} // namespace dynomap
