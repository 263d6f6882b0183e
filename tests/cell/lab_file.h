#pragma once

#include <QMap>
#include <QStringList>
#include <cstdint>

namespace dynomap::cell {

struct WrittenPoint {
    /// By channel, as printed but in the metric unit. NaN where no number may be read, as for "<5".
    QMap<QString, double> readings;
    /// What follows from the readings by the constants that the file states.
    QMap<QString, double> results{};
    QString fuel{};        ///< Where the file tells fuels apart.
    bool isHidden = false; ///< It must come in excluded.
    bool isCutOff = false; ///< It may be absent, or lack values.
};

/// A test as some lab would have filed it. A careful reader can take it in only one way.
struct LabFile {
    QString name;
    QByteArray bytes;
    QStringList traits; ///< Such as "language: Polish" and "with: ditto marks".
    QList<WrittenPoint> points;
};

/// Draws the engine, the test, and the language, units, layout and format of its file.
LabFile randomLabFile(std::uint64_t seed);

} // namespace dynomap::cell
