#include "ui/table/point_table.h"

#include "core/model/edits.h"
#include "core/reduce/factor_levels.h"
#include "ui/table/column_dialogs.h"
#include "ui/table/filter_bar.h"
#include "ui/widgets/dialogs.h"

#include <QHeaderView>
#include <QMenu>
#include <QScrollBar>
#include <QSplitter>
#include <QToolButton>

namespace dynomap {

PointTable::PointTable(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), model_(new PointModel(document, this)),
      frozen_(new SheetView), readings_(new SheetView), results_(new SheetView),
      panes_(new QSplitter), count_(new QLabel) {
    readings_->setAccessibleName(tr("Readings"));
    results_->setAccessibleName(tr("Results"));
    frozen_->setAccessibleName(tr("Point, speed and load"));
    frozen_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    readings_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    results_->verticalHeader()->hide();
    auto* allReadings = new QWidget;
    auto* sideBySide = new QHBoxLayout(allReadings);
    sideBySide->setContentsMargins({});
    sideBySide->setSpacing(0);
    sideBySide->addWidget(frozen_);
    sideBySide->addWidget(readings_, 1);
    panes_->addWidget(allReadings);
    panes_->addWidget(results_);
    connect(frozen_->horizontalHeader(), &QHeaderView::sectionResized, this,
            &PointTable::fitFrozen);
    connect(frozen_->verticalHeader(), &QHeaderView::geometriesChanged, this,
            &PointTable::fitFrozen);
    for (SheetView* view : {frozen_, readings_, results_}) {
        view->setModel(model_);
        connect(view->horizontalHeader(), &QWidget::customContextMenuRequested, this,
                [this, view](QPoint at) {
                    showColumnMenu(view->horizontalHeader()->logicalIndexAt(at),
                                   view->horizontalHeader()->mapToGlobal(at));
                });
        connect(view, &QWidget::customContextMenuRequested, this, [this, view](QPoint at) {
            QMenu menu(this);
            dynomap::addActions(menu, clipboardActions_ + QList<QAction*>{nullptr} + tableActions_);
            menu.exec(view->viewport()->mapToGlobal(at));
        });
    }
    SheetView::join({frozen_, readings_, results_});
    panes_->setChildrenCollapsible(false);
    setFocusProxy(readings_);

    QLabel* cause = plainLabel();
    filter_ = new FilterBar(document, *cause);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(4, 0, 4, 1);
    bar->addWidget(count_);
    bar->addSpacing(8);
    bar->addWidget(filter_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(cause);
    layout->addWidget(panes_, 1);
    makeActions();
    for (const char* name : {"addColumn", "addFormula"}) {
        auto* button = new QToolButton;
        button->setDefaultAction(findChild<QAction*>(name));
        button->setAutoRaise(true);
        bar->addWidget(button);
    }

    const auto showCount = [this] {
        const int all = document_.reduction().rowCount();
        const int selected = model_->selectedPoints();
        const int besides = model_->shownPoints() - selected;
        count_->setText(
            (selected == all ? tr("Points: %1").arg(all)
                             : tr("Points: %1 of %2").arg(selected).arg(all)) +
            (besides > 0 ? ' ' + tr("(and %1 outside the filter)").arg(besides) : QString()));
        if (hiddenRefs() != appliedHidden_)
            applyColumns();
    };
    connect(model_, &PointModel::columnsChanged, this, &PointTable::applyColumns);
    connect(model_, &PointModel::reordered, this, [this, showCount] {
        readings_->selectionModel()->clearSelection();
        showCount();
        shareSelection();
    });
    connect(&document, &Document::changed, this, showCount);
    connect(&document, &Document::cellRequested, this, &PointTable::goTo);
    connect(&document, &Document::pointsRequested, this, &PointTable::selectPoints);
    connect(&document, &Document::tableRequested, this, [this] {
        (model_->isReading(readings_->currentIndex().column()) ? readings_ : results_)->setFocus();
    });
    connect(readings_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &PointTable::shareSelection);
    connect(readings_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            &PointTable::shareSelection);
    applyColumns();
}

QStringList PointTable::hiddenRefs() const {
    return document_.project()
        .preferences.value(QString("session.%1.hidden").arg(document_.currentId()))
        .split('\n', Qt::SkipEmptyParts);
}

void PointTable::setHidden(const QStringList& refs) {
    document_.setPreference(tr("Hide or show columns"),
                            QString("session.%1.hidden").arg(document_.currentId()),
                            refs.join('\n'));
}

void PointTable::applyColumns() {
    appliedHidden_ = hiddenRefs();
    for (int column = 0; column < model_->columnCount(); ++column) {
        const bool isHidden = appliedHidden_.contains(model_->columnAt(column).ref);
        frozen_->setColumnHidden(column, isHidden || !model_->isLeading(column));
        readings_->setColumnHidden(column, isHidden || !model_->isReading(column) ||
                                               model_->isLeading(column));
        results_->setColumnHidden(column, isHidden || model_->isReading(column));
    }
    const Rows frozen = frozen_->visibleColumns();
    const bool showsNames = !frozen.isEmpty() && model_->keyAt(frozen[0]) == "point";
    model_->setHeadersNamePoints(!showsNames);
    frozen_->setHidden(frozen.isEmpty());
    readings_->verticalHeader()->setHidden(!frozen.isEmpty());
    frozen_->fitColumns();
    if (showsNames) // Long names must leave room for the other readings.
        frozen_->setColumnWidth(frozen[0], std::min(frozen_->columnWidth(frozen[0]),
                                                    18 * fontMetrics().averageCharWidth()));
    fitFrozen();
    readings_->fitColumns();
    results_->fitColumns();
    const bool hasResults = !results_->visibleColumns().isEmpty();
    results_->setVisible(hasResults);
    readings_->setVerticalScrollBarPolicy(hasResults ? Qt::ScrollBarAlwaysOff
                                                     : Qt::ScrollBarAsNeeded);
    const int whole = std::max(700, panes_->width());
    const int beside = frozen.isEmpty() ? readings_->verticalHeader()->sizeHint().width()
                                        : frozen_->maximumWidth();
    const int ofReadings =
        std::min(whole * 66 / 100, beside + readings_->horizontalHeader()->length() + 16);
    panes_->setSizes({ofReadings, whole - ofReadings});
    if (std::exchange(shownSession_, document_.currentId()) != document_.currentId())
        readings_->horizontalScrollBar()->setValue(0);
}

void PointTable::fitFrozen() {
    frozen_->setFixedWidth(frozen_->verticalHeader()->sizeHint().width() +
                           frozen_->horizontalHeader()->length() + 2 * frozen_->frameWidth());
}

Rows PointTable::selectedLines() const {
    Rows lines;
    for (const QItemSelectionRange& range : readings_->selectionModel()->selection()) {
        for (int line = range.top(); line <= range.bottom(); ++line)
            lines.append(line);
    }
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    return lines;
}

Rows PointTable::selectedColumns() const {
    const QItemSelection selection = readings_->selectionModel()->selection();
    Rows columns = readings_->sheetColumns();
    columns.removeIf([&](int column) {
        return std::ranges::none_of(selection, [&](const QItemSelectionRange& range) {
            return column >= range.left() && column <= range.right();
        });
    });
    return columns;
}

Rows PointTable::selectedRows() const {
    Rows rows = selectedLines();
    for (int& row : rows)
        row = model_->rowAt(row);
    rows.removeAll(-1);
    return rows;
}

void PointTable::shareSelection() {
    const Rows rows = selectedRows();
    document_.setSelectedRows({rows.begin(), rows.end()});
    const QModelIndex current = readings_->currentIndex();
    const bool isCell = current.isValid() && current.column() < model_->columnCount();
    emit currentCellChanged(isCell ? model_->rowAt(current.row()) : -1,
                            isCell ? model_->columnAt(current.column()).ref : QString());
}

void PointTable::goTo(int row, const QString& ref, bool extend) {
    model_->reveal(row);
    const Rows columns = allRows(model_->columnCount());
    auto found = std::ranges::find_if(columns, [&](int column) {
        return model_->keyAt(column) == ref && model_->isReading(column);
    });
    if (found == columns.end())
        found = std::ranges::find_if(
            columns, [&](int column) { return model_->columnAt(column).ref == ref; });
    const bool isCell = found != columns.end();
    const QModelIndex index = model_->index(
        model_->lineOf(row), isCell ? *found : std::max(0, readings_->currentIndex().column()));
    QItemSelectionModel::SelectionFlags how =
        extend ? QItemSelectionModel::Toggle : QItemSelectionModel::ClearAndSelect;
    readings_->selectionModel()->setCurrentIndex(index,
                                                 how.setFlag(QItemSelectionModel::Rows, !isCell));
    readings_->paneOf(index.column()).scrollTo(index);
}

void PointTable::addUnitMenus(QMenu& menu, int column) {
    const QString key = model_->keyAt(column);
    const Unit* shown = findUnit(model_->columnAt(column).unit.name);
    if (shown == nullptr || shown->quantity == Quantity::Plain)
        return;
    QMenu* showIn = menu.addMenu(tr("Show in"));
    QMenu* takenIn =
        model_->isReading(column) ? menu.addMenu(tr("Readings were taken in")) : nullptr;
    showIn->addAction(tr("The project's units"), this, [this, key] {
        document_.setPreference(tr("Change unit"), "unit." + key, {});
    });
    for (const QString& unit : unitsOf(shown->quantity)) {
        QAction* action = showIn->addAction(showUnit(unit), this, [this, key, unit] {
            document_.setPreference(tr("Change unit"), "unit." + key, unit);
        });
        action->setCheckable(true);
        action->setChecked(unit == shown->name);
        if (takenIn == nullptr)
            continue;
        action = takenIn->addAction(showUnit(unit), this, [this, key, unit] {
            document_.editSession(tr("Change unit"),
                                  [&](Session& session) { session.columnFor(key).unit = unit; });
        });
        action->setCheckable(true);
        action->setChecked(unit == document_.reduction().session().column(key)->unit);
    }
}

void PointTable::addFactorTick(QMenu& menu, const QString& key) {
    QAction* tick = menu.addAction(tr("Factor"), this, [this, key](bool isFactor) {
        QStringList keys = model_->factorKeys();
        keys.removeAll(key);
        attempt(this, [&] {
            if (isFactor)
                keys.append(checkedFactorKey(document_.reduction(), key));
            document_.editSession(tr("Change factors"), [&](Session& session) {
                session.settings.insert("factors", keys.isEmpty() ? "none" : keys.join(';'));
            });
        });
    });
    tick->setCheckable(true);
    tick->setChecked(model_->factorKeys().contains(key));
}

void PointTable::showColumnMenu(int column, QPoint at) {
    QMenu menu(this);
    if (column >= 0) {
        const QString key = model_->keyAt(column);
        const bool isFormula = document_.reduction().session().formula(key) != nullptr;
        menu.addAction(tr("Sort ascending"), this,
                       [this, column] { model_->sort(column, Qt::AscendingOrder); });
        menu.addAction(tr("Sort descending"), this,
                       [this, column] { model_->sort(column, Qt::DescendingOrder); });
        menu.addAction(tr("File order"), this, [this] { model_->sort(-1, {}); });
        menu.addSeparator();
        addUnitMenus(menu, column);
        if (isFormula || model_->isReading(column))
            addFactorTick(menu, key);
        if (isFormula)
            menu.addAction(tr("Edit formula…"), this,
                           [this, key] { editFormula(this, document_, key); });
        menu.addAction(tr("Hide column"), this,
                       [this, column] { setHidden(hiddenRefs() << model_->columnAt(column).ref); });
        if (isFormula || model_->isReading(column))
            menu.addAction(tr("Delete column"), this, [this, key] {
                document_.editSession(tr("Delete column"),
                                      [&](Session& session) { removeColumn(session, key); });
            });
    }
    menu.addAction(tr("Show all columns"), this, [this] { setHidden({}); })
        ->setEnabled(!hiddenRefs().isEmpty());
    menu.exec(at);
}

void addActions(QMenu& menu, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        if (action != nullptr)
            menu.addAction(action);
        else
            menu.addSeparator();
    }
}

} // namespace dynomap
