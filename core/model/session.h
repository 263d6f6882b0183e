#pragma once

#include "core/base/numbers.h"
#include "core/model/channels.h"
#include "core/model/setting_specs.h"
#include "core/model/trace.h"

#include <QSet>

namespace dynomap {

/// The first value of a reading that was changed afterwards.
struct Correction {
    QString original;
    QString reason;
    bool operator==(const Correction&) const = default;
};

/// Readings of one channel, in the unit they came in.
struct Column {
    QString key;    ///< A channel id, or the column's own name where it is not a known channel.
    QString unit{}; ///< A plain unit name for a known channel, else any text.
    bool isText = false;
    QString header{}; ///< As it stood in the file.
    Values values{};
    QList<qint8> decimals{};             ///< As printed or typed, per value.
    QStringList texts{};                 ///< In place of the two above, where `isText`.
    QMap<int, QString> unreadable{};     ///< By point id: text that is not a number.
    QMap<int, Correction> corrections{}; ///< By point id.

    void resize(int rows);
    /// Half of the last printed digit, in the column's unit.
    [[nodiscard]] double rounding(int row) const;
    bool operator==(const Column& other) const;
};

/// A point's identity, which outlives the removal of other rows, and where it came from.
struct PointOrigin {
    qint32 id = 0;
    qint32 source = -1; ///< Index into Session::sources; -1 where keyed in.
    qint32 line = 0;
    qint32 column = 0; ///< Only where points run across the page.
    bool operator==(const PointOrigin&) const = default;
};

/// A channel of the user's own.
struct Formula {
    QString name;
    QString unit;
    QString expression;
    bool operator==(const Formula&) const = default;
};

struct Session {
    int id = 0;
    QString name;
    SettingMap settings;
    QList<Column> columns;
    QList<PointOrigin> points;
    QStringList sources;
    QList<Formula> formulas;
    QMap<int, QString> exclusionReasons; ///< By point id.
    QSet<QString> dismissed;             ///< Keys of dismissed findings.
    QList<LogTrace> traces;
    QMap<int, Stretch> stretches; ///< By point id, of points that were averaged from a log.

    [[nodiscard]] int rowCount() const { return static_cast<int>(points.size()); }
    [[nodiscard]] const Column* column(const QString& key) const;
    [[nodiscard]] const Formula* formula(const QString& name) const;
    [[nodiscard]] bool has(const QString& key) const { return column(key) != nullptr; }
    /// The column, which is added where it is missing, in `unit` or else the metric one.
    Column& columnFor(const QString& key, const QString& unit = {});
    /// A name for a column or formula of the user's own that collides with nothing.
    [[nodiscard]] QString freeKey(const QString& wanted) const;

    /// The cell as it was typed, with a decimal point.
    [[nodiscard]] QString cellText(const QString& key, int row) const;
    /// The point's own name, or else its row number.
    [[nodiscard]] QString pointName(int row) const;
    [[nodiscard]] Rows includedRows() const;
    [[nodiscard]] bool isExcluded(int row) const;
    /// "file, line 12", or "keyed in".
    [[nodiscard]] QString describeOrigin(int row) const;
    /// Only these rows, without notes on cells.
    [[nodiscard]] Session subset(const Rows& rows) const;
    [[nodiscard]] bool isTraverse() const;
    [[nodiscard]] bool burnsTwoFuels() const {
        return has("fuel2_flow") || has("fuel2_volume_flow");
    }

    bool operator==(const Session&) const = default;
};

} // namespace dynomap
