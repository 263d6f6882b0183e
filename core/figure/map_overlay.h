#pragma once

#include "core/figure/map_sheet.h"

namespace dynomap {

/// The channel of the option `overlay`, as contour lines over another's map. It has a fit and an
/// envelope of its own, so its lines end where its readings do.
class MapOverlay {
public:
    /// Throws for a channel that no subject has.
    MapOverlay(const FigureSpec& spec, const FigureContext& context);

    /// Adds the lines of that subject. Returns the notes on them, or on why there are none.
    QStringList addTo(Panel& panel, int subject) const;

private:
    Shown shown_;
    QList<MapSheet> sheets_;
    Values levels_;
    bool hasGivenLevels_ = false;
    QString failure_;
};

} // namespace dynomap
