#pragma once

#include "core/log/samples.h"

namespace dynomap {

/// What a channel gives for a stretch.
struct ChannelMean {
    double value = blank; ///< Of a total: its slope, per second.
    double deviation = blank;
    Samples used;
    int spikes = 0;
    int dropouts = 0;
    QString doubt; ///< Why the value may be wrong; empty where it is sound.
};

/// Leaves out spikes and dropouts, and of a channel that answers slowly all but the settled end.
ChannelMean meanOver(const LogTrace& trace, const TraceChannel& channel, const Stretch& stretch);

} // namespace dynomap
