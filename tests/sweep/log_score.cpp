#include "tests/sweep/log_score.h"

#include "core/check/finding.h"
#include "core/import/importer.h"

namespace dynomap::test {
namespace {

/// By channel and row, in the units of the truth.
using AveragedValues = QMap<QString, Values>;

AveragedValues averagedValuesOf(const Reduction& reduction, const QStringList& channels) {
    static const QMap<QString, QString> units{
        {"speed", "rpm"}, {"torque", "Nm"}, {"fuel_flow", "kg/h"}, {"ignition", "deg"},
        {"lambda", ""},   {"nox", "ppm"},   {"co2", "%"}};
    AveragedValues values;
    for (const QString& channel : channels) {
        // Only the fuel flow may follow from another column.
        const QString ref = channel == "fuel_flow" ? channel : "recorded." + channel;
        const QString unit = units.value(channel, "C");
        if (!reduction.has(ref))
            values[channel] = Values(reduction.rowCount(), blank);
        else
            values[channel] = unit.isEmpty() ? reduction.values(ref) : reduction.values(ref, unit);
    }
    return values;
}

double allowedErrorOf(const cell::LogFile& file, const QString& channel,
                      const cell::SettledValue& truth) {
    const double size = truth.value + (channel.endsWith("_temperature") ? 273.15 : 0);
    const double nearZero = channel == "torque" ? 0.002 * file.peakTorque : 0;
    return std::max({0.01 * std::abs(size), nearZero, 3 * truth.standardError});
}

/// From 1 to 2 where the point may stand for the step, the nearer the higher; otherwise 0.
/// The reach is wide, so that a poor average counts as a wrong value and not as a missed step.
double likenessOf(const cell::LogFile& file, const cell::TrueStep& step,
                  const AveragedValues& values, int row) {
    QStringList channels{"speed", "torque"};
    if (!file.sweptChannel.isEmpty())
        channels << file.sweptChannel;
    double likeness = 2;
    for (const QString& channel : std::as_const(channels)) {
        const cell::SettledValue truth = step.values[channel];
        const double reach = std::max(5 * allowedErrorOf(file, channel, truth),
                                      channel == "torque" ? 0.15 * truth.value : 0);
        const double distance = std::abs(values[channel].at(row) - truth.value) / reach;
        if (distance > 1)
            return 0;
        likeness -= (isBlank(distance) ? 1 : distance) / 3;
    }
    return likeness;
}

/// The row for each step, or -1: the pairing in order that has the most likeness.
Rows rowsMatchingSteps(const cell::LogFile& file, const AveragedValues& values, const Rows& rows) {
    const qsizetype steps = file.steps.size();
    QList<Values> best(steps + 1, Values(rows.size() + 1, 0.0)); // From this step and point on.
    for (qsizetype step = steps - 1; step >= 0; --step) {
        for (qsizetype point = rows.size() - 1; point >= 0; --point) {
            const double likeness = likenessOf(file, file.steps[step], values, rows[point]);
            best[step][point] = std::max({best[step + 1][point], best[step][point + 1],
                                          best[step + 1][point + 1] + likeness});
        }
    }
    Rows matches(steps, -1);
    for (qsizetype step = 0, point = 0; step < steps && point < rows.size();) {
        if (best[step][point] == best[step + 1][point])
            ++step;
        else if (best[step][point] == best[step][point + 1])
            ++point;
        else
            matches[step++] = rows[point++];
    }
    return matches;
}

bool hasFindingAt(const Findings& findings, int row, const QString& channel) {
    return std::ranges::any_of(findings, [&](const Finding& finding) {
        return finding.channel == channel && !finding.isOfWholeSession() &&
               (finding.row == row || finding.moreRows.contains(row));
    });
}

LogScore scorePoints(const cell::LogFile& file, const Session& session) {
    const Reduction reduction(session);
    const Findings findings = checkSession(reduction);
    const AveragedValues values = averagedValuesOf(reduction, file.steps.first().values.keys());
    const Rows rows = session.includedRows();
    const Rows matches = rowsMatchingSteps(file, values, rows);
    LogScore score;
    for (qsizetype step = 0; step < matches.size(); ++step) {
        const int row = matches[step];
        const QString place = QString("step %1: ").arg(step + 1);
        if (row < 0) {
            ++score.tally.missed;
            score.differences << place + "missed";
            continue;
        }
        ++score.tally.found;
        for (const auto& [channel, truth] : file.steps[step].values.asKeyValueRange()) {
            const double value = values[channel].at(row);
            const double allowed = allowedErrorOf(file, channel, truth);
            if (std::abs(value - truth.value) <= allowed) {
                ++score.tally.right;
            } else if (hasFindingAt(findings, row, channel)) {
                ++score.tally.flagged;
            } else {
                ++score.tally.wrong;
                score.differences << place + QString("%1 is %2, not %3 ± %4")
                                                 .arg(channel)
                                                 .arg(value)
                                                 .arg(truth.value)
                                                 .arg(allowed, 0, 'g', 2);
            }
        }
    }
    for (const int row : rows) {
        if (matches.contains(row))
            continue;
        ++score.tally.extra;
        score.differences << QString("point %1: extra, at %2 rpm and %3 Nm")
                                 .arg(row + 1)
                                 .arg(values["speed"].at(row))
                                 .arg(values["torque"].at(row));
    }
    return score;
}

LogScore scoreRefusal(const cell::LogFile& file, const QString& reason) {
    return {{.files = 1, .refused = 1, .missed = static_cast<int>(file.steps.size())},
            {"refused: " + reason}};
}

} // namespace

LogTally& LogTally::operator+=(const LogTally& other) {
    for (const auto count :
         {&LogTally::files, &LogTally::refused, &LogTally::found, &LogTally::missed,
          &LogTally::extra, &LogTally::right, &LogTally::flagged, &LogTally::wrong})
        this->*count += other.*count;
    return *this;
}

double LogTally::percentOfSteps(int count) const {
    return 100.0 * count / std::max(1, found + missed);
}

double LogTally::percentOfValues(int count) const {
    return 100.0 * count / std::max(1, right + flagged + wrong);
}

LogScore scoreLog(const cell::LogFile& file) {
    ImportOptions options;
    options.steady.emplace();
    Import import;
    try {
        import = examine(Source::fromBytes(file.bytes, file.name), options);
    } catch (const Error& error) {
        return scoreRefusal(file, error.message());
    }
    if (!import.obstacles.isEmpty())
        return scoreRefusal(file, import.obstacles.first().text);
    return scorePoints(file, import.session);
}

} // namespace dynomap::test
