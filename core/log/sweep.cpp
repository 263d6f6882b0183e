#include "core/log/sweep.h"

#include "core/base/text.h"
#include "core/model/clock.h"
#include "core/modes/pulls.h"
#include "core/reduce/reduction.h"

namespace dynomap {

bool markSweep(Session& log, QStringList& warnings) {
    if (log.has("full_load") || log.rowCount() < 30 || !isTimeLog(log))
        return false;
    const Reduction reduction(log);
    // Much quicker than the layout, which most long logs then need not wait for.
    if (findPulls(reduction.values("speed"), reduction.values("torque"), allRows(log.rowCount()),
                  true)
            .pulls.isEmpty())
        return false;
    const QList<Pull>& pulls = reduction.layout().pulls.pulls;
    if (pulls.isEmpty())
        return false;
    Column& marks = log.columnFor("full_load");
    marks.values.fill(0);
    marks.decimals.fill(0);
    // What is in doubt is left open, since a mark would overrule the user's later choice.
    for (const Pull& pull : pulls) {
        for (const int row : pull.rows)
            marks.values[row] = pull.counts && pull.doubt == Pull::None ? 1 : blank;
    }
    QStringList origins;
    for (const int row : reduction.screening().setAside) {
        marks.values[row] = blank;
        origins.append(log.describeOrigin(row));
    }
    if (!origins.isEmpty())
        warnings.append(
            Text::tr("Set aside as a spike or a bad sample: %1.").arg(briefList(origins, 12)));
    return true;
}

} // namespace dynomap
