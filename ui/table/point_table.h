#pragma once

#include "ui/table/point_model.h"
#include "ui/table/sheet_view.h"

class QLabel;
class QMenu;
class QSplitter;

namespace dynomap {

class FilterBar;

/// The points as a spreadsheet. Readings and results scroll sideways apart, so that a result stays
/// in sight of the reading being typed. Point, speed and torque do not scroll.
class PointTable : public QWidget {
    Q_OBJECT
public:
    explicit PointTable(Document& document, QWidget* parent = nullptr);

    [[nodiscard]] PointModel& model() const { return *model_; }
    [[nodiscard]] SheetView& frozen() const { return *frozen_; }
    [[nodiscard]] SheetView& readings() const { return *readings_; }
    [[nodiscard]] SheetView& results() const { return *results_; }
    /// For the Edit and the Table menu. A null is a separator.
    [[nodiscard]] const QList<QAction*>& clipboardActions() const { return clipboardActions_; }
    [[nodiscard]] const QList<QAction*>& tableActions() const { return tableActions_; }
    void goTo(int row, const QString& ref, bool extend);
    void selectPoints(const Rows& rows, const QString& ref);

signals:
    void currentCellChanged(int row, const QString& ref);
    /// The clipboard holds a table with a header, which is for the importer.
    void importRequested();

private:
    void makeActions();
    void applyColumns();
    void fitFrozen();
    void shareSelection();
    void showColumnMenu(int column, QPoint at);
    void addUnitMenus(QMenu& menu, int column);
    void addFactorTick(QMenu& menu, const QString& key);
    [[nodiscard]] QStringList hiddenRefs() const;
    void setHidden(const QStringList& refs);
    [[nodiscard]] Rows selectedLines() const;
    [[nodiscard]] Rows selectedColumns() const;
    [[nodiscard]] Rows selectedRows() const;

    void copy(bool withHeader);
    void paste();
    [[nodiscard]] Rows readingColumns() const;
    /// The columns that a block of this width goes into. May ask, and throw Cancelled.
    [[nodiscard]] Rows pasteTargets(int width);
    /// Enters `textFor(line, column)` in each selected reading.
    void fill(const QString& action, const std::function<QString(int, int)>& textFor);
    void toggleExcluded();
    void markFullLoad(const QString& mark);

    Document& document_;
    PointModel* model_;
    SheetView* frozen_;
    SheetView* readings_;
    SheetView* results_;
    QSplitter* panes_;
    FilterBar* filter_ = nullptr;
    QLabel* count_;
    QStringList appliedHidden_;
    int shownSession_ = -1;
    QString lastCopied_;
    QList<QAction*> clipboardActions_, tableActions_;
};

void addActions(QMenu& menu, const QList<QAction*>& actions);

} // namespace dynomap
