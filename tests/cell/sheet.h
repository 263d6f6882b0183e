#pragma once

#include <QList>
#include <QSet>
#include <QString>
#include <optional>

namespace dynomap::cell {

struct Entry {
    QString text{};                 ///< As it is shown.
    std::optional<double> number{}; ///< Where a workbook holds it as a number.
    bool isDuration = false;        ///< The number is seconds, shown as on a stopwatch.
};

using Line = QList<Entry>;

/// A page of a file in no format yet.
struct Sheet {
    QString name{};
    QList<Line> lines{};
    QSet<qsizetype> hiddenLines{};
    bool isHidden = false;
};

} // namespace dynomap::cell
