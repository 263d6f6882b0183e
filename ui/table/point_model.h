#pragma once

#include "core/table/table.h"
#include "ui/document/document.h"

#include <QAbstractTableModel>

class QWidget;

namespace dynomap {

/// The current session's readings, then its results, with one spare row for the next point.
/// "Lines" are the model's rows, in their sorted and filtered order; "rows" are the session's.
class PointModel : public QAbstractTableModel {
    Q_OBJECT
public:
    struct Entry {
        int line = 0;
        int column = 0;
        QString text;
    };

    /// Questions about an entry are put over `parent`.
    PointModel(Document& document, QWidget* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : lineCount_;
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : columnCount_;
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    /// A negative column restores the file's order.
    void sort(int column, Qt::SortOrder order) override;

    /// Shows a row that the filter leaves out, until the filter or the order changes.
    void reveal(int row);
    /// One undo step. Lines past the end become new points; results are left alone. Throws
    /// Cancelled where the user leaves the question about an ambiguous number open.
    void enter(const QString& action, QList<Entry> entries);
    /// The row headers name the points, or else count the rows.
    void setHeadersNamePoints(bool names);

    /// Negative for the spare line.
    [[nodiscard]] int rowAt(int line) const { return order_.value(line, -1); }
    [[nodiscard]] int lineOf(int row) const { return static_cast<int>(order_.indexOf(row)); }
    [[nodiscard]] const Shown& columnAt(int column) const { return columns_[column]; }
    [[nodiscard]] QString keyAt(int column) const {
        return ChannelRef::parse(columns_[column].ref).key;
    }
    [[nodiscard]] bool isReading(int column) const {
        return column < reduction_.session().columns.size();
    }
    /// One of the first readings, which say what point a row is.
    [[nodiscard]] bool isLeading(int column) const { return column < leadingCount_; }
    /// Where a reading stands among the session's columns.
    [[nodiscard]] int placeInFile(int column) const { return places_[column]; }
    /// How many points meet the filter. Those being worked on are shown besides.
    [[nodiscard]] int selectedPoints() const { return static_cast<int>(inFilter_.size()); }
    [[nodiscard]] const QStringList& factorKeys() const { return factorKeys_; }
    [[nodiscard]] int shownPoints() const { return static_cast<int>(order_.size()); }

signals:
    /// The columns, their titles or the session are others.
    void columnsChanged();
    /// The lines now stand for other rows.
    void reordered();

private:
    void refresh(bool reorder);
    [[nodiscard]] Rows rowsToShow(const Reduction& now, bool keepsShown) const;
    void resize(int lines, int columns);
    void keepCursorsOn(const QList<Shown>& before);
    void settleAmbiguous(QList<Entry>& entries, int column) const;
    [[nodiscard]] const Column& readingAt(int column) const {
        return reduction_.session().columns[places_[column]];
    }
    void indexFindings();
    [[nodiscard]] QString text(int row, int column, bool forEditing) const;
    [[nodiscard]] QString toolTip(int row, int column) const;
    [[nodiscard]] QVariant background(int row, int column) const;

    Document& document_;
    QWidget* owner_;
    Reduction reduction_;
    QList<Shown> columns_;
    Rows order_, inFilter_, places_;
    int leadingCount_ = 0;
    bool headersNamePoints_ = true;
    QStringList factorKeys_;
    int lineCount_ = 0;
    int columnCount_ = 0;
    QString sortRef_;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    QHash<std::pair<int, QString>, Finding> findings_;
    QSet<int> setAside_;
};

} // namespace dynomap
