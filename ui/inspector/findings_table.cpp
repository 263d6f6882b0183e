#include "ui/inspector/findings_table.h"

#include <QHeaderView>
#include <QResizeEvent>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyle>
#include <algorithm>
#include <limits>

namespace dynomap {
namespace {

/// Findings of the whole session come first, because the others may rest on them.
int placeInSession(const ListedFinding& each) {
    return each.finding.isOfWholeSession() ? -1 : each.finding.row;
}

std::tuple<QString, double, int, QString> findingSortKey(const ListedFinding& each, int field) {
    const double number =
        field == FindingsTable::BeforeField
            ? each.remedy.value
            : (field == FindingsTable::AfterField ? each.remedy.suggested : blank);
    const QStringList texts{{}, each.remedy.subject, {}, {}, each.remedy.unit, each.kind};
    return {texts.value(field).toCaseFolded(),
            isBlank(number) ? std::numeric_limits<double>::infinity() : number,
            placeInSession(each), each.key};
}

} // namespace

FindingsTable::FindingsTable(QWidget* parent) : QTreeWidget(parent) {
    setObjectName("findings");
    setAccessibleName(tr("Findings"));
    setHeaderLabels({tr("Point"), tr("Channel"), tr("Old"), tr("New"), tr("Unit"), tr("Kind")});
    setSelectionMode(ExtendedSelection);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setRootIsDecorated(false);
    setIndentation(0);
    setExpandsOnDoubleClick(false);
    setIconSize({12, 12});
    setColumnHidden(KindField, true);
    header()->setSectionsClickable(true);
    header()->setSectionsMovable(false);
    header()->setMinimumSectionSize(16);
    header()->setSortIndicator(PointField, Qt::AscendingOrder);
    connect(header(), &QHeaderView::sortIndicatorChanged, this, [this] {
        header()->setSortIndicatorShown(true);
        setListed(ListedFindings(listed_), false);
    });
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (!isArranging_)
            emit chosenByUser();
    });
    connect(this, &QTreeWidget::itemClicked, this, [this](const QTreeWidgetItem* item) {
        const QString group = item->data(0, Qt::UserRole).toString();
        if (item->childCount() == 0)
            return;
        if (!collapsed_.remove(group))
            collapsed_.insert(group);
        // Later, because the view is not done with the item.
        QMetaObject::invokeMethod(
            this,
            [this] {
                setListed(ListedFindings(listed_), false);
                emit chosenByUser();
            },
            Qt::QueuedConnection);
    });
}

QString FindingsTable::groupOf(const ListedFinding& each) const {
    if (!byPoint_)
        return each.kind;
    return each.finding.isOfWholeSession() ? tr("Whole session") : tr("Point %1").arg(each.point);
}

void FindingsTable::groupByPoint(bool byPoint) {
    byPoint_ = byPoint;
    setColumnHidden(PointField, byPoint);
    setColumnHidden(KindField, !byPoint);
    header()->setSortIndicator(PointField, Qt::AscendingOrder);
    setListed(ListedFindings(listed_), false);
}

void FindingsTable::sortListed() {
    const int field = header()->sortIndicatorSection();
    std::ranges::stable_sort(
        listed_, {}, [&](const ListedFinding& each) { return findingSortKey(each, field); });
    if (header()->sortIndicatorOrder() == Qt::DescendingOrder)
        std::ranges::reverse(listed_);
    // Kinds keep their order as their findings go: what can be accepted, errors, the rest.
    QHash<QString, int> ranks;
    for (const ListedFinding& each : std::as_const(listed_)) {
        const Finding& finding = each.finding;
        const int urgency =
            finding.isOfWholeSession() ? 0 : (finding.hasRemedy() ? 1 : 2 + finding.severity);
        const int rank = byPoint_ ? static_cast<int>(ranks.size()) : urgency;
        ranks.insert(groupOf(each), std::min(rank, ranks.value(groupOf(each), rank)));
    }
    std::ranges::stable_sort(listed_, {}, [&](const ListedFinding& each) {
        const QString group = groupOf(each);
        return std::pair(ranks.value(group), group);
    });
}

void FindingsTable::fill() {
    const QIcon error = style()->standardIcon(QStyle::SP_MessageBoxCritical);
    const QIcon warning = style()->standardIcon(QStyle::SP_MessageBoxWarning);
    QFont bold = font();
    bold.setBold(true);
    lines_.clear();
    clear();
    QList<QTreeWidgetItem*> headings;
    for (const ListedFinding& each : std::as_const(listed_)) {
        if (headings.isEmpty() || headings.last()->data(0, Qt::UserRole) != groupOf(each)) {
            headings.append(new QTreeWidgetItem);
            headings.last()->setData(0, Qt::UserRole, groupOf(each));
        }
        const OldAndNew& remedy = each.remedy;
        auto* line =
            new QTreeWidgetItem(headings.last(), {each.point, remedy.subject, remedy.before,
                                                  remedy.after, remedy.unit, each.kind});
        line->setIcon(byPoint_ ? SubjectField : PointField,
                      each.finding.severity == Finding::Error ? error : warning);
        line->setFont(AfterField, bold);
        for (const int field : {BeforeField, AfterField})
            line->setTextAlignment(field, Qt::AlignRight | Qt::AlignVCenter);
        lines_.append(line);
    }
    addTopLevelItems(headings);
    for (QTreeWidgetItem* heading : std::as_const(headings)) {
        const QString group = heading->data(0, Qt::UserRole).toString();
        const bool isOpen = !collapsed_.contains(group);
        heading->setText(0, QString("%1 %2 (%3)")
                                .arg(QChar(isOpen ? u'▾' : u'▸'), group,
                                     QString::number(heading->childCount())));
        heading->setFlags(Qt::ItemIsEnabled);
        heading->setBackground(0, palette().alternateBase());
        heading->setFont(0, bold);
        heading->setFirstColumnSpanned(true);
        heading->setExpanded(isOpen);
    }
}

void FindingsTable::fitColumns() {
    const int digit = fontMetrics().horizontalAdvance('0');
    int room = viewport()->width();
    for (const int field : {PointField, BeforeField, AfterField, UnitField}) {
        const int title = fontMetrics().horizontalAdvance(headerItem()->text(field)) + digit;
        const int width = std::max(title, std::min(sizeHintForColumn(field), 12 * digit));
        setColumnWidth(field, width);
        // The last column stretches, so its own width would claim all the room.
        room -= isColumnHidden(field) ? 0 : width;
    }
    // The channel's name gives way, so that old and new stay in sight in a narrow dock.
    const int wanted =
        std::max(header()->sectionSizeHint(SubjectField), sizeHintForColumn(SubjectField));
    setColumnWidth(SubjectField, std::max(5 * digit, std::min(room, wanted)));
    setColumnWidth(KindField, 20 * digit);
}

void FindingsTable::resizeEvent(QResizeEvent* event) {
    QTreeWidget::resizeEvent(event);
    if (event->size().width() != event->oldSize().width())
        fitColumns();
}

void FindingsTable::setListed(const ListedFindings& listed, bool movesOn) {
    const QScopedValueRollback arranging(isArranging_, true);
    const int scrolled = verticalScrollBar()->value();
    QSet<QString> selected;
    for (const ListedFinding& each : chosen())
        selected.insert(each.key);
    // The current finding, those after it, and then those before it.
    ListedFindings onward;
    if (const qsizetype at = currentLine(); at >= 0) {
        onward = listed_.mid(at);
        std::reverse_copy(listed_.cbegin(), listed_.cbegin() + at, std::back_inserter(onward));
    }
    listed_ = listed;
    sortListed();
    fill();
    QHash<QString, QTreeWidgetItem*> inSight;
    for (qsizetype i = 0; i < listed_.size(); ++i) {
        if (lines_[i]->parent()->isExpanded())
            inSight.insert(listed_[i].key, lines_[i]);
    }
    const auto next = std::ranges::find_if(
        onward, [&](const ListedFinding& each) { return inSight.contains(each.key); });
    if (next != onward.end())
        setCurrentItem(inSight.value(next->key), SubjectField, QItemSelectionModel::NoUpdate);
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    fitColumns();
    choose([&](const ListedFinding& each) {
        return selected.contains(each.key) && inSight.contains(each.key);
    });
    if (movesOn && !selected.isEmpty() && chosen().isEmpty() && next != onward.end())
        choose([&](const ListedFinding& each) { return each.key == next->key; });
}

ListedFindings FindingsTable::chosen() const {
    ListedFindings all;
    for (qsizetype i = 0; i < lines_.size(); ++i) {
        if (lines_[i]->isSelected())
            all.insert(lines_[i] == currentItem() ? 0 : all.size(), listed_[i]);
    }
    return all;
}

void FindingsTable::choose(const std::function<bool(const ListedFinding&)>& isWanted) {
    const QScopedValueRollback arranging(isArranging_, true);
    QItemSelection selection;
    QList<QTreeWidgetItem*> wanted;
    for (qsizetype i = 0; i < lines_.size(); ++i) {
        if (!isWanted(listed_[i]) || !lines_[i]->parent()->isExpanded())
            continue;
        wanted.append(lines_[i]);
        const QModelIndex index = indexFromItem(lines_[i]);
        if (!selection.isEmpty() && selection.last().parent() == index.parent() &&
            selection.last().bottom() == index.row() - 1)
            selection.last() = {selection.last().topLeft(), index.siblingAtColumn(KindField)};
        else
            selection.select(index, index.siblingAtColumn(KindField));
    }
    if (!wanted.isEmpty() && !wanted.contains(currentItem()))
        setCurrentItem(wanted.first(), SubjectField, QItemSelectionModel::NoUpdate);
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    if (!wanted.isEmpty())
        scrollTo(indexFromItem(currentItem(), SubjectField));
}

void FindingsTable::step(int by) {
    // A place that was kept, but is not selected, has not been looked at yet.
    qsizetype line = currentLine() < 0 ? 0 : currentLine() + (currentItem()->isSelected() ? by : 0);
    while (line >= 0 && line < lines_.size() && !lines_[line]->parent()->isExpanded())
        line += by;
    if (line >= 0 && line < lines_.size())
        setCurrentItem(lines_[line], SubjectField,
                       QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

QModelIndex FindingsTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    if (action == MoveLeft || action == MoveRight)
        return currentIndex();
    const QModelIndex reached = QTreeWidget::moveCursor(action, modifiers);
    const bool isUp = action == MoveUp || action == MovePageUp || action == MoveEnd;
    for (const bool goesUp : {isUp, !isUp}) {
        QModelIndex index = reached.siblingAtColumn(0);
        while (index.isValid() && !index.parent().isValid())
            index = goesUp ? indexAbove(index) : indexBelow(index);
        if (index.isValid())
            return index.siblingAtColumn(SubjectField);
    }
    return reached;
}

} // namespace dynomap
