#pragma once

#include <QSplitter>

namespace dynomap {

/// The views above the point table, and how they share the height.
class Workspace : public QSplitter {
public:
    enum Showing { Both, OnlyFigure, OnlyTable };

    Workspace(QWidget* views, QWidget* table);

    [[nodiscard]] Showing showing() const { return showing_; }
    void setShowing(Showing showing);
    /// A view with a table of its own leaves less to the points. Each kind keeps its own split.
    void setViewHasTable(bool hasTable);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    [[nodiscard]] QString shareKey() const;
    void applyShare();

    Showing showing_ = Both;
    bool viewHasTable_ = false;
};

} // namespace dynomap
