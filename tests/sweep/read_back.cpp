#include "tests/sweep/read_back.h"

#include "core/import/importer.h"
#include "core/reduce/reduction.h"

namespace dynomap::test {
namespace {

/// The channels that the cell writes, and those that they could be mistaken for.
const QMap<QString, QString>& watchedUnits() {
    static const QMap<QString, QString> units{{"speed", "rpm"},
                                              {"torque", "Nm"},
                                              {"power", "kW"},
                                              {"bmep", "bar"},
                                              {"load_percent", "%"},
                                              {"brake_load", "N"},
                                              {"fuel_flow", "kg/h"},
                                              {"fuel_volume_flow", "L/h"},
                                              {"fuel_time", "s"},
                                              {"bsfc", "g/kWh"},
                                              {"air_flow", "kg/h"},
                                              {"air_temperature", "C"},
                                              {"intake_temperature", "C"},
                                              {"fuel_temperature", "C"},
                                              {"oil_temperature", "C"},
                                              {"coolant_temperature", "C"},
                                              {"exhaust_temperature", "C"},
                                              {"nox", "ppm"},
                                              {"co", "%"},
                                              {"co2", "%"},
                                              {"ignition", "deg"}};
    return units;
}

/// The session's points in the terms of the written ones, without blanks.
QList<cell::WrittenPoint> importedPoints(const Session& session, const QStringList& results) {
    const Reduction reduction(session);
    QList<cell::WrittenPoint> points(session.rowCount());
    const auto collect = [&](const QString& form, const QString& channel, auto member) {
        if (!reduction.has(form + channel))
            return;
        const Values values = reduction.values(form + channel, watchedUnits()[channel]);
        for (int row = 0; row < session.rowCount(); ++row) {
            if (!isBlank(values[row]))
                (points[row].*member)[channel] = values[row];
        }
    };
    for (const QString& channel : watchedUnits().keys())
        collect("recorded.", channel, &cell::WrittenPoint::readings);
    for (const QString& channel : results)
        collect("", channel, &cell::WrittenPoint::results);
    const Column* fuels = session.column("fuel_name");
    for (int row = 0; row < session.rowCount(); ++row) {
        points[row].fuel = fuels != nullptr ? fuels->texts.value(row) : QString();
        points[row].isHidden = session.isExcluded(row);
    }
    return points;
}

struct PointDifferences {
    QStringList wrong;
    QStringList missing;

    PointDifferences(const cell::WrittenPoint& read, const cell::WrittenPoint& written) {
        compare(read.readings, written.readings);
        compare(read.results, written.results);
        if (!written.fuel.isEmpty() && read.fuel.isEmpty())
            missing << "the fuel's name is missing";
        else if (!written.fuel.isEmpty() &&
                 read.fuel.compare(written.fuel, Qt::CaseInsensitive) != 0)
            wrong << QString("the fuel is \"%1\", not \"%2\"").arg(read.fuel, written.fuel);
        if (read.isHidden && !written.isHidden)
            missing << "it is excluded";
        if (!read.isHidden && written.isHidden)
            wrong << "it is hidden in the file, but not excluded";
        if (written.isCutOff)
            missing.clear();
    }

    [[nodiscard]] std::pair<qsizetype, qsizetype> size() const {
        return {wrong.size(), missing.size()};
    }

private:
    void compare(const QMap<QString, double>& read, const QMap<QString, double>& written) {
        for (const auto& [channel, value] : read.asKeyValueRange()) {
            const double expected = written.value(channel, blank);
            const QString found = channel + " is " + QString::number(value, 'g', 9);
            if (isBlank(expected))
                wrong << found + ", where none was written";
            else if (std::abs(value - expected) > 1e-6 * std::max(1.0, std::abs(expected)))
                wrong << found + ", not " + QString::number(expected, 'g', 9);
        }
        for (const auto& [channel, value] : written.asKeyValueRange()) {
            if (!isBlank(value) && !read.contains(channel))
                missing << channel + " is missing";
        }
    }
};

/// Pairs each point that was read with the nearest written one that is left.
ReadBack compareWithWritten(const Session& session, QList<cell::WrittenPoint> left) {
    const QList<cell::WrittenPoint> read = importedPoints(session, left.first().results.keys());
    Rows rows = allRows(session.rowCount());
    std::stable_partition(rows.begin(), rows.end(), [&](int row) { return !read[row].isHidden; });
    QStringList gaps;
    for (const int row : std::as_const(rows)) {
        const QString place = session.describeOrigin(row) + ": ";
        const auto nearest = std::ranges::min_element(left, {}, [&](const auto& written) {
            return PointDifferences(read[row], written).size();
        });
        const QStringList wrong = nearest == left.end()
                                      ? QStringList{"a point that was not written"}
                                      : PointDifferences(read[row], *nearest).wrong;
        if (wrong.isEmpty()) {
            for (const QString& gap : PointDifferences(read[row], *nearest).missing)
                gaps << place + gap;
            left.erase(nearest);
        } else if (!read[row].isHidden) { // What comes in excluded misleads nobody.
            return {ReadBack::Misread, place + wrong.join("; ")};
        }
    }
    left.removeIf([](const cell::WrittenPoint& point) { return point.isCutOff; });
    if (!left.isEmpty())
        gaps.prepend(QString("%1 of the points are missing").arg(left.size()));
    return gaps.isEmpty() ? ReadBack{} : ReadBack{ReadBack::Incomplete, gaps.first()};
}

} // namespace

QString ReadBack::nameOf(Outcome outcome) {
    return QStringList{"right", "asked", "refused", "incomplete", "MISREAD"}.at(outcome);
}

ReadBack readBack(const cell::LabFile& file) {
    Import import;
    try {
        import = examine(Source::fromBytes(file.bytes, file.name), {});
    } catch (const Error& error) {
        return {ReadBack::Refused, error.message()};
    }
    for (const Obstacle& obstacle : std::as_const(import.obstacles)) {
        if (!obstacle.isQuestion())
            return {ReadBack::Refused, obstacle.text};
    }
    if (!import.obstacles.isEmpty())
        return {ReadBack::Asked, import.obstacles.first().text};
    return compareWithWritten(import.session, file.points);
}

} // namespace dynomap::test
