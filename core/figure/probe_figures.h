#pragma once

#include "core/figure/catalogue.h"
#include "core/probe/factors.h"

namespace dynomap {

/// The traverse that the options `traverse` and `constituent` name, or else the first. Throws where
/// there is none with points.
EngineFactors chosenTraverse(const QList<ConstituentFactors>& results, const FigureSpec& spec,
                             bool* isIndex = nullptr);

// From traverses that are already read, so that turning the rake costs little.
Figure isopleths(const Traverses& traverses, const FigureSpec& spec, const FigureContext& context);
Figure factorsAgainstAngle(const Traverses& traverses, const FigureSpec& spec,
                           const FigureContext& context);

} // namespace dynomap
