#include "ui/widgets/result_table.h"

#include "core/base/text.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QMimeData>
#include <QScrollArea>

namespace dynomap {

ResultTable::ResultTable(QWidget* parent)
    : QWidget(parent), view_(new QTableWidget), notes_(plainLabel()) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(view_, 1);
    layout->addWidget(notes_);
    notes_->setMargin(4);
    notes_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    notes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    view_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    view_->setAlternatingRowColors(true);
    view_->setTabKeyNavigation(false);
    view_->setWordWrap(false);
    view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    view_->horizontalHeader()->setHighlightSections(false);
    view_->setContextMenuPolicy(Qt::ActionsContextMenu);
    view_
        ->addAction(tr("Copy table"), QKeySequence::Copy, this, [this] { copyTable(table_, true); })
        ->setShortcutContext(Qt::WidgetShortcut);
    view_->addAction(tr("Export table…"), this, &ResultTable::exportTable);
    setFocusProxy(view_);
}

void ResultTable::setTable(const Table& table) {
    table_ = table;
    view_->setAccessibleName(table.title);
    view_->setColumnCount(static_cast<int>(table.columns.size()));
    view_->setRowCount(table.rowCount());
    for (int i = 0; i < table.columns.size(); ++i) {
        const TableColumn& column = table.columns[i];
        view_->setHorizontalHeaderItem(i, new QTableWidgetItem(column.heading()));
        for (int row = 0; row < column.size(); ++row) {
            auto* item = new QTableWidgetItem(column.shown(row));
            item->setTextAlignment(Qt::AlignVCenter |
                                   (column.isText ? Qt::AlignLeft : Qt::AlignRight));
            view_->setItem(row, i, item);
        }
    }
    view_->resizeColumnsToContents();
    QStringList shown = table.notes.mid(0, scroller_ != nullptr ? -1 : 3);
    if (table.notes.size() > shown.size())
        shown.append(
            tr("Further notes, in the tooltip: %1.").arg(table.notes.size() - shown.size()));
    notes_->setText(shown.join('\n'));
    notes_->setToolTip(literalHtml(table.notes.mid(0, 40).join('\n')));
    notes_->setVisible(!shown.isEmpty());
    if (scroller_ != nullptr)
        scroller_->setVisible(!shown.isEmpty());
    notes_->setAlignment(table.columns.isEmpty() ? Qt::AlignCenter : Qt::AlignLeft);
    view_->setVisible(!table.columns.isEmpty());
}

void ResultTable::putNotesBeside() {
    auto* row = static_cast<QBoxLayout*>(layout());
    scroller_ = new QScrollArea;
    scroller_->setFrameShape(QFrame::NoFrame);
    scroller_->setWidgetResizable(true);
    scroller_->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 30);
    scroller_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    row->removeWidget(notes_);
    scroller_->setWidget(notes_);
    view_->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    row->setDirection(QBoxLayout::LeftToRight);
    row->setStretch(0, 0);
    row->addWidget(scroller_, 1);
}

void ResultTable::exportTable() {
    CsvStyle style{};
    const QString path =
        table_.columns.isEmpty() ? QString() : askTablePath(this, table_.title, style);
    if (!path.isEmpty())
        attempt(this, [&] { exportTables(path, {table_}, style); });
}

void copyTable(const Table& table, bool withHeader) {
    auto* data = new QMimeData;
    data->setText(toTabbedText(table, withHeader));
    if (withHeader && table.rowCount() < 20000)
        data->setHtml(toHtml(table));
    QApplication::clipboard()->setMimeData(data);
}

QString askTablePath(QWidget* parent, const QString& name, CsvStyle& style,
                     const QStringList& moreFilters) {
    const QStringList filters{"CSV (*.csv)",
                              Text::tr("CSV with semicolons and decimal commas (*.csv)"),
                              Text::tr("Excel workbook (*.xlsx)"),
                              Text::tr("Tab-separated text (*.tsv)"),
                              "Markdown (*.md)",
                              "LaTeX (*.tex)",
                              "HTML (*.html)"};
    int filter = 0;
    QString path = askSavePath(parent, Text::tr("Export"), name, filters + moreFilters, &filter);
    style = filter == 1 ? CsvStyle::SemicolonComma : CsvStyle::CommaPoint;
    if (path.endsWith(".tsv", Qt::CaseInsensitive))
        style = CsvStyle::Tabs;
    return path;
}

} // namespace dynomap
