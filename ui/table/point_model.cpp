#include "ui/table/point_model.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/model/edits.h"
#include "core/reduce/explanation.h"
#include "core/reduce/factors.h"
#include "core/reduce/selection.h"
#include "ui/table/ambiguous_entries.h"
#include "ui/table/column_order.h"
#include "ui/table/row_sorting.h"
#include "ui/widgets/dialogs.h"

#include <QBitArray>
#include <QGuiApplication>
#include <QPalette>
#include <set>

namespace dynomap {
namespace {

Rows rowsInFilterOrAll(const Reduction& reduction) {
    try {
        return rowsInFilter(reduction);
    } catch (const Error&) {
        return allRows(reduction.rowCount()); // The filter's field gives the cause.
    }
}

/// A long log does not wait for its factors to be recognised.
QStringList factorKeysOf(const Reduction& reduction) {
    if (reduction.rowCount() > longestGroupedTable)
        return reduction.settings().text("factors").split(';', Qt::SkipEmptyParts);
    QStringList keys;
    for (const Factor& factor : factorsOf(reduction))
        keys.append(factor.key);
    return keys;
}

} // namespace

PointModel::PointModel(Document& document, QWidget* parent)
    : QAbstractTableModel(parent), document_(document), owner_(parent) {
    connect(&document, &Document::changed, this, [this] { refresh(false); });
    connect(&document, &Document::findingsChanged, this, &PointModel::indexFindings);
    refresh(true);
}

void PointModel::refresh(bool reorder) {
    const Session before = reduction_.session();
    const Reduction now = document_.reduction();
    const Session& session = now.session();
    const bool isOtherSession = session.id != before.id;
    if (isOtherSession)
        sortRef_.clear();
    const DisplayUnits units = document_.units();
    QList<Shown> columns;
    const Rows places = screenOrderOf(session);
    const QStringList refs = document_.currentId() < 0 ? QStringList() : tableRefs(now);
    for (int i = 0; i < refs.size(); ++i)
        columns.append(Shown(now, refs[places.value(i, i)], units));
    const QStringList factorsBefore = std::exchange(factorKeys_, factorKeysOf(now));
    const bool areSameColumns =
        factorsBefore == factorKeys_ &&
        std::ranges::equal(columns, columns_, [](const Shown& a, const Shown& b) {
            return a.ref == b.ref && a.title() == b.title();
        });

    // As in a spreadsheet, an edit does not move or hide its row, and new points go at the end.
    Rows order = order_;
    const bool onlyGrew =
        !isOtherSession && session.rowCount() >= before.rowCount() &&
        (session.points.isSharedWith(before.points) ||
         std::equal(before.points.begin(), before.points.end(), session.points.begin()));
    reorder = reorder || isOtherSession || filterOf(now) != filterOf(reduction_);
    inFilter_ = rowsInFilterOrAll(now);
    const Rows wanted = rowsToShow(now, !reorder);
    reorder = reorder || !onlyGrew;
    if (reorder) {
        order = wanted;
        if (now.has(sortRef_))
            sortRows(now, sortRef_, sortOrder_, order);
    } else if (wanted.size() > order.size()) {
        QBitArray isShown(session.rowCount());
        for (const int row : std::as_const(order_))
            isShown.setBit(row);
        std::ranges::copy_if(wanted, std::back_inserter(order),
                             [&](int row) { return !isShown.testBit(row); });
    }

    const auto namesIn = [](const Session& named) {
        return named.has("point") ? *named.column("point") : Column();
    };
    const bool areSameLines = areEqual(order, order_) && namesIn(session) == namesIn(before);
    const int lines = columns.isEmpty() ? 0 : static_cast<int>(order.size()) + 1;
    resize(std::min(lineCount_, lines), std::min(columnCount_, static_cast<int>(columns.size())));
    reduction_ = now;
    const QList<Shown> columnsBefore = std::exchange(columns_, columns);
    places_ = places;
    leadingCount_ = static_cast<int>(leadingKeys(session).size());
    order_ = order;
    resize(lines, static_cast<int>(columns.size()));
    if (!areSameColumns && !isOtherSession)
        keepCursorsOn(columnsBefore);
    if (lineCount_ > 0) {
        emit dataChanged(index(0, 0), index(lineCount_ - 1, columnCount_ - 1));
        // A changed header has the whole window laid out again, which an edit has no time for.
        if (!areSameColumns)
            emit headerDataChanged(Qt::Horizontal, 0, columnCount_ - 1);
        if (!areSameLines)
            emit headerDataChanged(Qt::Vertical, 0, lineCount_ - 1);
    }
    if (!areSameColumns || isOtherSession)
        emit columnsChanged();
    if (reorder)
        emit reordered();
}

/// With `keepsShown`, also the points that were shown so far, and those just keyed in.
Rows PointModel::rowsToShow(const Reduction& now, bool keepsShown) const {
    if (!keepsShown || inFilter_.size() == now.rowCount())
        return inFilter_;
    QHash<int, bool> wasShown;
    for (const PointOrigin& point : reduction_.session().points)
        wasShown.insert(point.id, false);
    for (const int row : order_)
        wasShown.insert(reduction_.session().points[row].id, true);
    Rows rows = allRows(now.rowCount());
    rows.removeIf([&](int row) {
        const PointOrigin& point = now.session().points[row];
        return !wasShown.value(point.id, point.source < 0) &&
               !std::ranges::binary_search(inFilter_, row);
    });
    return rows;
}

/// Grows and shrinks at the end, and not by a reset, so the cursor stays where the user is typing.
void PointModel::resize(int lines, int columns) {
    if (lines < lineCount_) {
        beginRemoveRows({}, lines, lineCount_ - 1);
        lineCount_ = lines;
        endRemoveRows();
    }
    if (columns < columnCount_) {
        beginRemoveColumns({}, columns, columnCount_ - 1);
        columnCount_ = columns;
        endRemoveColumns();
    } else if (columns > columnCount_) {
        beginInsertColumns({}, columnCount_, columns - 1);
        columnCount_ = columns;
        endInsertColumns();
    }
    if (lines > lineCount_) {
        beginInsertRows({}, lineCount_, lines - 1);
        lineCount_ = lines;
        endInsertRows();
    }
}

/// A new column may stand before the cursor, which must not slip onto another reading.
void PointModel::keepCursorsOn(const QList<Shown>& before) {
    const QModelIndexList from = persistentIndexList();
    QModelIndexList to = from;
    for (QModelIndex& cell : to) {
        const QString ref = before.value(cell.column()).ref;
        const auto found = std::ranges::find_if(columns_, [&](const Shown& now) {
            return now.ref == ref || now.ref == "recorded." + ref;
        });
        if (found != columns_.end())
            cell = index(cell.row(), static_cast<int>(found - columns_.begin()));
    }
    changePersistentIndexList(from, to);
}

void PointModel::setHeadersNamePoints(bool names) {
    if (std::exchange(headersNamePoints_, names) != names && lineCount_ > 0)
        emit headerDataChanged(Qt::Vertical, 0, lineCount_ - 1);
}

void PointModel::indexFindings() {
    const bool hadNone = findings_.isEmpty();
    findings_.clear();
    setAside_.clear();
    // The check has screened the session by now, so this does not wait.
    const auto isSetAside = [this](int row) {
        return document_.findingsAreCurrent() &&
               std::ranges::binary_search(document_.reduction().screening().setAside, row);
    };
    for (const Finding& finding : document_.findings()) {
        Finding brief = finding;
        brief.moreRows.clear();
        for (const int row : finding.moreRows.mid(0, 2000) + Rows{finding.row}) {
            if (finding.setsAside && isSetAside(row))
                setAside_.insert(row);
            if (!findings_.contains({row, finding.channel}))
                findings_.insert({row, finding.channel}, brief);
        }
    }
    if (lineCount_ > 0 && !(hadNone && findings_.isEmpty()))
        emit dataChanged(index(0, 0), index(lineCount_ - 1, columnCount_ - 1),
                         {Qt::BackgroundRole, Qt::ForegroundRole, Qt::ToolTipRole});
}

void PointModel::sort(int column, Qt::SortOrder order) {
    sortRef_ = column >= 0 && column < columnCount_ ? columns_[column].ref : QString();
    sortOrder_ = order;
    refresh(true);
}

void PointModel::reveal(int row) {
    if (row < 0 || row >= reduction_.rowCount() || order_.contains(row))
        return;
    order_.append(row);
    refresh(false);
    emit headerDataChanged(Qt::Vertical, 0, lineCount_ - 1);
    emit reordered();
}

QString PointModel::text(int row, int column, bool forEditing) const {
    const Shown& shown = columns_[column];
    const Session& session = reduction_.session();
    const Column* reading = isReading(column) ? &readingAt(column) : nullptr;
    if (reading != nullptr && (reading->isText || isBlank(reading->values[row])))
        return session.cellText(reading->key, row);
    const Channel* channel = findChannel(keyAt(column));
    const double value = reduction_.value(shown.ref, row);
    if (channel != nullptr && channel->is(Channel::IsFlag))
        return value > 0 ? "✓" : (reading != nullptr ? "0" : "");
    if (reading != nullptr && reading->unit == shown.unit.name &&
        (reading->decimals[row] <= 6 || forEditing))
        return session.cellText(reading->key, row).replace('.', QLocale().decimalPoint());
    return forEditing ? showNumber(shown.unit.fromBase(value), 7) : shown.number(value);
}

QString PointModel::toolTip(int row, int column) const {
    const Session& session = reduction_.session();
    QStringList lines;
    if (isReading(column) && findings_.contains({row, keyAt(column)}))
        lines.append(findings_.value({row, keyAt(column)}).message);
    if (isReading(column) && readingAt(column).isText)
        lines.append(readingAt(column).texts[row]);
    else
        lines += explain(reduction_, columns_[column].ref, row, document_.units(), Audience::Window)
                     .remarks;
    if (session.isExcluded(row))
        lines.append((tr("Excluded from figures and results.") + ' ' +
                      session.exclusionReasons.value(session.points[row].id))
                         .trimmed());
    else if (setAside_.contains(row) && !findings_.contains({row, keyAt(column)}))
        lines.append(tr("Set aside as impossible. Its finding says why."));
    lines.removeAll(QString());
    return lines.isEmpty() ? QString() : literalHtml(lines.join('\n'));
}

QVariant PointModel::background(int row, int column) const {
    const QPalette palette = QGuiApplication::palette();
    if (!isReading(column))
        return palette.base().color().lightness() < 128 ? QColor(0x25, 0x32, 0x42)
                                                        : QColor(0xea, 0xf1, 0xf9);
    const auto finding = findings_.constFind({row, keyAt(column)});
    return finding == findings_.cend() ? QVariant()
                                       : alertTint(palette, finding->severity == Finding::Error);
}

QVariant PointModel::data(const QModelIndex& index, int role) const {
    const int row = rowAt(index.row());
    const int column = index.column();
    if (!index.isValid() || (row < 0 && role != Qt::BackgroundRole))
        return {};
    const Session& session = reduction_.session();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return text(row, column, role == Qt::EditRole);
    case Qt::TextAlignmentRole:
        return static_cast<int>(
            Qt::AlignVCenter |
            (isReading(column) && readingAt(column).isText ? Qt::AlignLeft : Qt::AlignRight));
    case Qt::BackgroundRole:
        return background(row, column);
    case Qt::ForegroundRole:
        return session.isExcluded(row) || setAside_.contains(row)
                   ? QGuiApplication::palette().color(QPalette::Disabled, QPalette::Text)
                   : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setStrikeOut(session.isExcluded(row));
        font.setItalic(!isReading(column) && session.has(keyAt(column)) &&
                       isBlank(reduction_.value("computed." + keyAt(column), row)));
        font.setBold(isReading(column) &&
                     readingAt(column).corrections.contains(session.points[row].id));
        return font;
    }
    case Qt::ToolTipRole:
        return toolTip(row, column);
    default:
        return {};
    }
}

QVariant PointModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        const int row = rowAt(section);
        if (role != Qt::DisplayRole)
            return {};
        if (row < 0)
            return QString("+");
        return headersNamePoints_ ? reduction_.session().pointName(row).left(10)
                                  : QString::number(row + 1);
    }
    if (section < 0 || section >= columnCount_)
        return {};
    const Shown& shown = columns_[section];
    const bool isFactor = factorKeys_.contains(keyAt(section));
    const QString label = isFactor ? "◆ " + shown.label : shown.label;
    if (role == Qt::DisplayRole)
        return shown.unit.name.isEmpty() ? label : label + '\n' + showUnit(shown.unit.name);
    if (role == Qt::ToolTipRole)
        return literalHtml(shown.title() + '\n' +
                           (isReading(section) ? tr("A reading") : tr("A computed result")) +
                           (isFactor
                                ? '\n' + tr("A factor: points at different levels are kept apart.")
                                : QString()));
    return {};
}

Qt::ItemFlags PointModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) |
           (index.isValid() && isReading(index.column()) ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool PointModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    return attempt(owner_, [&] {
        enter(tr("Edit %1").arg(columns_[index.column()].label),
              {{index.row(), index.column(), value.toString()}});
    });
}

void PointModel::settleAmbiguous(QList<Entry>& entries, int column) const {
    const Column& reading = readingAt(column);
    const Shown shown = columns_[column];
    Values others = reading.unit == shown.unit.name
                        ? reading.values
                        : convert(reading.values, unitNamed(reading.unit), shown.unit);
    QStringList texts;
    for (const Entry& entry : std::as_const(entries)) {
        if (entry.column != column)
            continue;
        texts.append(entry.text);
        if (rowAt(entry.line) >= 0) // What is replaced may be the very mistake.
            others[rowAt(entry.line)] = blank;
    }
    const auto isFraction = [&](const QString& entry, const QString& fraction,
                                const QString& thousands) {
        const QString question =
            texts.size() == 1
                ? tr("%1: which number is \"%2\"?")
                : tr("%1: which number is \"%2\"? The others like it are read in the same way.");
        const int answer = ask(owner_, question.arg(shown.title(), entry),
                               {fraction, thousands, tr("Cancel")}, true);
        if (answer > 1)
            throw Cancelled();
        return answer == 0;
    };
    settleMarks(texts, others, findChannel(reading.key), shown.unit.name, isFraction);
    for (Entry& entry : entries) {
        if (entry.column == column)
            entry.text = texts.takeFirst();
    }
}

void PointModel::enter(const QString& action, QList<Entry> entries) {
    std::set<int> inDoubt;
    for (const Entry& entry : std::as_const(entries)) {
        if (isReading(entry.column) && !readingAt(entry.column).isText &&
            hasAmbiguousMark(entry.text))
            inDoubt.insert(entry.column);
    }
    for (const int column : inDoubt)
        settleAmbiguous(entries, column);
    int newLines = 0;
    for (const Entry& entry : entries) {
        if (isReading(entry.column) && !entry.text.trimmed().isEmpty())
            newLines = std::max(newLines, entry.line + 1 - shownPoints());
    }
    document_.editSession(action, [&](Session& session) {
        const int firstNew = session.rowCount();
        if (newLines > 0)
            dynomap::insertRows(session, firstNew, newLines);
        for (const Entry& entry : entries) {
            const int row = entry.line < shownPoints() ? rowAt(entry.line)
                                                       : firstNew + entry.line - shownPoints();
            // Text that the editor merely showed must not round a converted reading.
            if (isReading(entry.column) && row < session.rowCount() &&
                (row >= firstNew || entry.text != text(row, entry.column, true)))
                setCell(session, keyAt(entry.column), row, entry.text,
                        columns_[entry.column].unit.name);
        }
    });
}

} // namespace dynomap
