#pragma once

#include <QTableView>
#include <memory>

namespace dynomap {

/// A table view with a spreadsheet's keys: Tab moves right and wraps, Enter goes down to the column
/// where the tabbing began, and Ctrl with an arrow goes to the edge of the data.
class SheetView : public QTableView {
    Q_OBJECT
public:
    explicit SheetView(QWidget* parent = nullptr);

    /// Makes one sheet, from left to right, of views that show different columns of one model.
    static void join(const QList<SheetView*>& panes);
    /// The pane that shows the column, or this one where none does.
    [[nodiscard]] SheetView& paneOf(int column);

    /// Sizes the columns from their titles and a few of their cells.
    void fitColumns();
    [[nodiscard]] QList<int> visibleColumns() const;
    /// Those of all panes.
    [[nodiscard]] QList<int> sheetColumns() const;
    /// In any pane.
    [[nodiscard]] bool isBeingEdited() const;
    /// Takes over what is being typed in any pane, as before a save.
    void commitEditor();

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    struct Sheet {
        QList<SheetView*> panes{};
        int tabStart = -1;
        bool hasWrapped = false;
    };

    void stepDown();
    /// Invalid for a key that does not move the cursor.
    QModelIndex targetOf(const QKeyEvent& key);
    [[nodiscard]] QModelIndex step(int down, int right, bool toEdge) const;
    void extendTo(const QModelIndex& target);

    std::shared_ptr<Sheet> sheet_;
};

} // namespace dynomap
