#pragma once

#include "core/figure/catalogue.h"
#include "ui/widgets/dialogs.h"

namespace dynomap {

/// The combinations of levels among the subjects; none without factors.
Choices levelChoices(const FigureContext& context);
/// With one subject of each session: that at `levels`, or else its first.
FigureContext atLevel(FigureContext context, const QString& levels);

} // namespace dynomap
