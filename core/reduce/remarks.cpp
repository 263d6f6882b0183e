#include "core/reduce/remarks.h"

#include "core/base/audience.h"
#include "core/base/text.h"
#include "core/reduce/explanation.h"
#include "core/reduce/presentation.h"

namespace dynomap {
namespace {

QString wayToShape(const QString& name) {
    return Text::tr("choose \"%1\" as the kind of test%2.")
        .arg(shapeLabel(name), optionHint("--set shape=" + name));
}

QString wayToPoints() {
    return ' ' + Text::tr("The figure \"Against load\"%1 shows these points.")
                     .arg(optionHint("--figure load"));
}

/// Empty where some point is under load.
QString whyNoLoad(const Reduction& reduction) {
    for (const QString ref : {"speed", "torque"}) {
        if (!reduction.has(ref))
            return whyUnavailable(reduction, ref);
    }
    if (QString reversed = reversedLoadRemark(reduction); !reversed.isEmpty())
        return reversed;
    if (std::ranges::any_of(reduction.layout().grouped.lines,
                            [](const SpeedLine& line) { return line.torques.high > 0; }))
        return {};
    return (Text::tr("No point has a speed and a torque above zero yet.") + ' ' +
            setAsideRemark(reduction))
               .trimmed() +
           (reduction.layout().grouped.lines.isEmpty() ? QString() : wayToPoints());
}

} // namespace

QString describeShape(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    const QList<SpeedLine>& lines = layout.grouped.lines;
    if (layout.shape == Shape::Map && layout.grouped.scattered)
        return Text::tr("Map of scattered points");
    // Idle alone is no line.
    const auto traversed =
        std::ranges::count_if(lines, [](const SpeedLine& line) { return line.modes.size() > 1; });
    if (layout.shape == Shape::Map && traversed > 1)
        return Text::tr("Map on %1 speed lines").arg(traversed);
    if (layout.shape == Shape::LoadSweep && !lines.isEmpty()) {
        const auto swept = std::ranges::max_element(
            lines, {}, [](const SpeedLine& line) { return line.torques.span(); });
        return Text::tr("Load sweep at %1 rpm").arg(showFixed(swept->nominalSpeed(), 0));
    }
    const QString stated = reduction.settings().text("shape");
    return stated.isEmpty() ? shapeLabel(layout.shape) : shapeLabel(stated);
}

QString spoiledReadings(const Reduction& reduction, const Impossibility& impossibility) {
    QStringList labels;
    for (const QString& key : impossibility.spoiled)
        labels.append(labelOf(reduction, key));
    return labels.join(", ");
}

QString setAsideRemark(const Reduction& reduction) {
    const Screening& screening = reduction.screening();
    QStringList parts;
    if (!screening.setAside.isEmpty())
        parts.append(Text::tr("point %1").arg(pointList(reduction.session(), screening.setAside)));
    for (const Impossibility& each : screening.impossibilities) {
        if (!each.spoiled.isEmpty())
            parts.append(Text::tr("%1 at point %2")
                             .arg(spoiledReadings(reduction, each),
                                  pointList(reduction.session(), each.rows)));
    }
    return parts.isEmpty() ? QString()
                           : Text::tr("Set aside as impossible: %1. The data check says why.")
                                 .arg(parts.join("; "));
}

QString reversedLoadRemark(const Reduction& reduction) {
    return hasReversedLoad(reduction)
               ? Text::tr("The torque is negative, but the fuel rate rises with its size, so the "
                          "dynamometer probably counts load as negative. Accept the finding to "
                          "turn the sign%1.")
                     .arg(optionHint("--turn-sign"))
               : QString();
}

QString whyNoFullLoad(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    if (!layout.fullLoad.isEmpty())
        return {};
    if (QString cause = whyNoLoad(reduction); !cause.isEmpty())
        return cause;
    if (!layout.pulls.pulls.isEmpty())
        return Text::tr("None of the chosen pulls is in the log. Choose from 1 to %1%2.")
            .arg(QString::number(layout.pulls.pulls.size()), optionHint("--set pulls.use=1"));
    if (layout.shape == Shape::Log && !layout.tops.isEmpty())
        return Text::tr("A time log has no full-load curve. To take its highest loads for one, %1")
            .arg(wayToShape("log-envelope"));
    if (layout.shape != Shape::Points || reduction.session().has("full_load"))
        return byAudience(
            Text::tr("No point is known to be at full load. In the table, mark those that are."),
            Text::tr("No point is known to be at full load. Mark those that are, in the table "
                     "or by a 1 in a column full_load."));
    return Text::tr("No point is known to be at full load. Mark those that are, or %1")
        .arg(wayToShape("full-load"));
}

QString whyNoMap(const Reduction& reduction) {
    const Layout& layout = reduction.layout();
    if (layout.spansMap())
        return {};
    if (QString cause = whyNoLoad(reduction); !cause.isEmpty())
        return cause;
    if (layout.shape != layout.recognised && layout.recognised == Shape::Map)
        return Text::tr("The session is set to be \"%1\". For a map, %2")
            .arg(shapeLabel(layout.shape), wayToShape("map"));
    if (layout.shape == Shape::FullLoad)
        return Text::tr("This is a full-load curve, so there is no map. A map needs part-load "
                        "points too.") +
               ' ' + Text::tr("Figure 1%1 shows the curve.").arg(optionHint("--figure wot"));
    if (layout.shape == Shape::LoadSweep || layout.grouped.lines.size() < 2)
        return Text::tr("A map needs several loads at two speeds at least.") + wayToPoints();
    return Text::tr(
               "A map needs four operating points at least, with more than one load at a speed.") +
           wayToPoints();
}

QString pointList(const Session& session, const Rows& rows) {
    QStringList names;
    for (const int row : rows.mid(0, 8))
        names.append(session.pointName(row));
    return rows.size() > 8
               ? Text::tr("%1 and %2 more").arg(names.join(", "), QString::number(rows.size() - 8))
               : names.join(", ");
}

} // namespace dynomap
