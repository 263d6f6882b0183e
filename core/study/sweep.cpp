#include "core/study/sweep.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/study/design.h"
#include "core/study/response_curve.h"
#include "core/study/statistics.h"

namespace dynomap {
namespace {

/// How far torque may move from one level to the next at one operating point, as a share: where it
/// responds to the factor, and where it is held.
constexpr double respondingTorqueStep = 0.3;
constexpr double heldTorqueStep = 0.08;

struct SweepTrack {
    Rows rows;
    double lastTorque = 0;
    int levels = 0;
};

/// Follows each load of one speed from level to level. The nearest are joined first.
QList<SweepTrack> tracksOf(const QMap<double, QList<Mode>>& modesByLevel, double widestStep) {
    QList<SweepTrack> tracks;
    Range torques;
    for (const QList<Mode>& modes : modesByLevel) {
        for (const Mode& mode : modes)
            torques.include(std::abs(mode.torque));
    }
    for (const QList<Mode>& modes : modesByLevel) {
        QList<std::tuple<double, int, int>> links;
        for (int m = 0; m < modes.size(); ++m) {
            for (int t = 0; t < tracks.size(); ++t)
                links.append(
                    {std::abs(modes[m].torque - tracks[t].lastTorque) /
                         std::max({std::abs(modes[m].torque), std::abs(tracks[t].lastTorque),
                                   0.2 * torques.high, 1e-9}),
                     m, t});
        }
        std::ranges::sort(links);
        Rows trackOf(modes.size(), -1);
        for (const auto& [step, m, t] : std::as_const(links)) {
            if (step <= widestStep && trackOf[m] < 0 && !trackOf.contains(t))
                trackOf[m] = t;
        }
        for (int m = 0; m < modes.size(); ++m) {
            SweepTrack& track = trackOf[m] < 0 ? tracks.emplace_back() : tracks[trackOf[m]];
            track = {track.rows + modes[m].rows, modes[m].torque, track.levels + 1};
        }
    }
    tracks.removeIf([](const SweepTrack& track) { return track.levels < 3; });
    return tracks;
}

QString turnText(const ResponseCurve& fit) {
    switch (fit.turn) {
    case ResponseCurve::Clear:
        return fit.isMaximum ? Text::tr("maximum") : Text::tr("minimum");
    case ResponseCurve::AtEdge:
        return Text::tr("no turn within the sweep");
    case ResponseCurve::WithinScatter:
        return Text::tr("no turn beyond the scatter");
    default:
        return Text::tr("too few points to tell a turn from scatter");
    }
}

/// The points of one session with all other factors equal.
struct SweepBlock {
    int session = 0;
    QString others;
    QMap<int, double> levelByRow;
};

QList<SweepFit> sweepsIn(const SweepBlock& block, const Reduction& reduction, const Values& values,
                         double widestStep, const DisplayUnits& units) {
    const Values speed = reduction.values("speed");
    const Values torque = reduction.values("torque");
    Rows rows = block.levelByRow.keys();
    rows.removeIf([&](int row) { return !std::isfinite(values[row]); });
    QList<SweepFit> fits;
    for (const SpeedLine& line :
         groupForShape(reduction.layout().shape, speed, torque, rows).lines) {
        Progress::checkpoint();
        QMap<double, Rows> rowsByLevel;
        for (const Mode& mode : line.modes) {
            for (const int row : mode.rows)
                rowsByLevel[block.levelByRow[row]].append(row);
        }
        QMap<double, QList<Mode>> modesByLevel;
        for (auto each = rowsByLevel.cbegin(); each != rowsByLevel.cend(); ++each)
            modesByLevel[each.key()] = asOneSpeedLine(speed, torque, each.value()).modes();
        for (const SweepTrack& track : tracksOf(modesByLevel, widestStep)) {
            SweepFit sweep{.session = block.session, .rows = track.rows};
            for (const int row : track.rows)
                sweep.points.append({block.levelByRow[row], values[row]});
            const ResponseCurve fit = fitResponse(sweep.points);
            sweep.curve = fit.curve;
            sweep.optimum = fit.optimum;
            sweep.optimumUncertainty = fit.uncertainty;
            sweep.isMaximum = fit.isMaximum;
            sweep.verdict = turnText(fit);
            sweep.speed = mean(pick(speed, track.rows));
            sweep.torque = mean(pick(torque, track.rows));
            const Shown load(reduction, "torque", units);
            QStringList where{Shown(reduction, "speed", units).numberWithUnit(line.nominalSpeed()),
                              showNumber(load.unit.fromBase(sweep.torque), 3) + ' ' +
                                  showUnit(load.unit.name),
                              block.others};
            where.removeAll(QString());
            sweep.where = where.join(", ");
            fits.append(sweep);
        }
    }
    return fits;
}

} // namespace

QList<SweepFit> fitSweeps(const QList<Subject>& sessions, const StudyRequest& request,
                          const DisplayUnits& units) {
    const StudyDesign design = designOf(sessions, request);
    if (!design.isNumeric || design.levels.size() < 3)
        return {};
    const QList<Values> values = responsesOf(sessions, request);
    // A factor that has one level for each of the swept one's, such as its name, cannot be held.
    Rows held = allRows(static_cast<int>(design.others.size()));
    held.removeIf([&](int other) {
        QMap<int, QSet<int>> levelsAt;
        for (const StudyRun& run : design.runs)
            levelsAt[run.others[other]].insert(run.level);
        return std::ranges::all_of(levelsAt, [](const QSet<int>& each) { return each.size() < 2; });
    });
    QMap<Rows, SweepBlock> blocks;
    for (const StudyRun& run : design.runs) {
        SweepBlock& block = blocks[Rows{run.session} + pick(run.others, held)];
        block.session = run.session;
        block.others = design.describe(run, held);
        for (const int row : run.rows)
            block.levelByRow.insert(row, design.levels[run.level].value);
    }
    QList<SweepFit> fits;
    for (const SweepBlock& block : std::as_const(blocks)) {
        const Reduction& reduction = sessions[block.session].reduction;
        const bool torqueResponds = measuresLoad(request.channel) ||
                                    design.factorKey == "ignition" ||
                                    design.factorKey == reduction.layout().sweptSetting;
        fits += sweepsIn(block, reduction, values[block.session],
                         torqueResponds ? respondingTorqueStep : heldTorqueStep, units);
    }
    return fits;
}

Table optimumTable(const QList<Subject>& sessions, const StudyRequest& request) {
    const QList<SweepFit> sweeps = fitSweeps(sessions, request, request.units);
    const StudyDesign design = designOf(sessions, request);
    if (sweeps.isEmpty())
        throw Error(Text::tr("An optimum needs three numeric levels or more at one operating point "
                             "of a session, which %1 does not have.")
                        .arg(design.factorLabel));
    const Shown speed(sessions[0].reduction, "speed", request.units);
    const Shown torque(sessions[0].reduction, "torque", request.units);
    const Shown response(sessions[0].reduction, request.channel, request.units);
    Table table{.title = Text::tr("Optimum of %1 over %2").arg(response.label, design.factorLabel),
                .settings = {},
                .columns = {{"speed", speed.label, speed.unit.name},
                            {"torque", Text::tr("Mean torque"), torque.unit.name},
                            {"points", Text::tr("Points")},
                            {"optimum", design.factorLabel, design.factorUnit},
                            {"uncertainty", Text::tr("95 % interval, ±"), design.factorUnit},
                            {"value", response.label, response.unit.name},
                            TableColumn::text("verdict", Text::tr("Verdict")),
                            TableColumn::text("where", Text::tr("Operating point"))},
                .notes = {}};
    for (const SweepFit& sweep : sweeps) {
        const int decimals = decimalsKnown(sweep.optimum.x(), sweep.optimumUncertainty);
        table.columns[0].add(speed.unit.fromBase(sweep.speed), speed.decimals);
        table.columns[1].add(torque.unit.fromBase(sweep.torque), torque.decimals);
        table.columns[2].add(static_cast<double>(sweep.rows.size()), 0);
        table.columns[3].add(sweep.optimum.x(), decimals);
        table.columns[4].add(sweep.optimumUncertainty, decimals);
        table.columns[5].add(response.unit.fromBase(sweep.optimum.y()), response.decimals);
        table.columns[6].add(sweep.verdict, sweep.verdict);
        table.columns[7].add(sweep.where, sweep.where);
    }
    return table;
}

} // namespace dynomap
