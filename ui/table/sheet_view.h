#pragma once

#include <QTableView>

namespace dynomap {

/// A table view with a spreadsheet's keys: Tab moves right and wraps, and Enter goes down to the
/// column where the tabbing began.
class SheetView : public QTableView {
    Q_OBJECT
public:
    explicit SheetView(QWidget* parent = nullptr);

    /// Sizes the columns from their titles and a few of their cells.
    void fitColumns();
    [[nodiscard]] QList<int> visibleColumns() const;
    /// Takes over what is being typed, as before a save.
    void commitEditor();

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    void stepDown();

    int tabStart_ = -1;
    bool hasWrapped_ = false;
};

} // namespace dynomap
