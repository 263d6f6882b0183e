#pragma once

#include "core/check/review.h"

#include <QSet>
#include <QTreeWidget>
#include <functional>

namespace dynomap {

/// A finding as the user saw it, which may be before the last edit.
struct ListedFinding {
    Finding finding{};
    QString key{}; ///< Its own in the list, and the same when the check reruns.
    QString point{};
    QString kind{};
    OldAndNew remedy{};
};
using ListedFindings = QList<ListedFinding>;

/// Findings, one a line, under headings that the keys step over.
class FindingsTable : public QTreeWidget {
    Q_OBJECT
public:
    enum Field { PointField, SubjectField, BeforeField, AfterField, UnitField, KindField };

    explicit FindingsTable(QWidget* parent = nullptr);

    /// Keeps the place: where the current finding is gone, the next becomes current, and is
    /// selected if the table `movesOn`.
    void setListed(const ListedFindings& listed, bool movesOn);
    void groupByPoint(bool byPoint);
    [[nodiscard]] const ListedFindings& listed() const { return listed_; }
    /// The selected ones, the current one first.
    [[nodiscard]] ListedFindings chosen() const;
    /// Emits nothing. Where there is no such finding, the place is kept.
    void choose(const std::function<bool(const ListedFinding&)>& isWanted);
    /// To the next finding, or with -1 the one before.
    void step(int by);
    /// Letters are commands here.
    void keyboardSearch(const QString& /*search*/) override {}

signals:
    void chosenByUser();

protected:
    void resizeEvent(QResizeEvent* event) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;

private:
    void sortListed();
    void fill();
    void fitColumns();
    [[nodiscard]] QString groupOf(const ListedFinding& each) const;
    [[nodiscard]] qsizetype currentLine() const { return lines_.indexOf(currentItem()); }

    ListedFindings listed_;         ///< From top to bottom.
    QList<QTreeWidgetItem*> lines_; ///< One for each of `listed_`.
    QSet<QString> collapsed_;
    bool byPoint_ = false;
    bool isArranging_ = false;
};

} // namespace dynomap
