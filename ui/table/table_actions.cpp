#include "core/base/progress.h"
#include "core/formats/text_grid.h"
#include "core/layout/header_rows.h"
#include "core/model/edits.h"
#include "ui/table/column_dialogs.h"
#include "ui/table/filter_bar.h"
#include "ui/table/point_table.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/result_table.h"

#include "core/base/text.h"
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLineEdit>

namespace dynomap {

void PointTable::makeActions() {
    // Keys that other widgets use too work only while the table has the focus.
    const auto make = [this](const char* name, const QString& text, const QKeySequence& key,
                             const std::function<void()>& run, bool isLocal = false) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setShortcut(key);
        action->setShortcutContext(isLocal ? Qt::WidgetWithChildrenShortcut : Qt::WindowShortcut);
        addAction(action);
        connect(action, &QAction::triggered, this, [this, run] {
            readings_->commitEditor();
            attempt(this, run);
        });
        connect(&document_, &Document::changed, action,
                [this, action] { action->setEnabled(document_.currentId() >= 0); });
        action->setEnabled(false);
        return action;
    };
    const auto clear = [this] { fill(tr("Clear cells"), [](int, int) { return QString(); }); };
    const auto fillDown = [this] {
        const Rows lines = selectedLines();
        const int source = lines.size() == 1 ? lines[0] - 1 : lines.value(0, -1);
        if (source >= 0)
            fill(tr("Fill down"), [&](int, int column) {
                return model_->index(source, column).data(Qt::EditRole).toString();
            });
    };
    clipboardActions_ = {
        make(
            "cut", tr("Cu&t"), QKeySequence::Cut,
            [this, clear] {
                copy(false);
                clear();
            },
            true),
        make(
            "copy", tr("&Copy"), QKeySequence::Copy, [this] { copy(false); }, true),
        make("copyTable", tr("Copy with &header"), tr("Ctrl+Shift+C"), [this] { copy(true); }),
        make(
            "paste", tr("&Paste"), QKeySequence::Paste, [this] { paste(); }, true),
        make("clear", tr("C&lear cells"), QKeySequence::Delete, clear, true),
        make("fillDown", tr("Fill &down"), tr("Ctrl+D"), fillDown, true)};
    tableActions_ = {
        make(
            "insertRows", tr("&Insert rows"), tr("Ctrl++"),
            [this] {
                const Rows rows = selectedRows();
                document_.editSession(tr("Insert rows"), [&](Session& session) {
                    insertRows(session, rows.value(0, session.rowCount()),
                               std::max(1, static_cast<int>(rows.size())));
                });
            },
            true),
        make(
            "deleteRows", tr("&Delete rows"), tr("Ctrl+-"),
            [this] {
                document_.editSession(tr("Delete rows"), [this](Session& session) {
                    removeRows(session, selectedRows());
                });
            },
            true),
        make("exclude", tr("&Exclude or include points"), tr("Ctrl+E"),
             [this] { toggleExcluded(); }),
        nullptr,
        make("markFullLoad", tr("&Mark as full load"), tr("Ctrl+L"), [this] { markFullLoad("1"); }),
        make("markPartLoad", tr("Mark as &not full load"), {}, [this] { markFullLoad("0"); }),
        make("unmarkLoad", tr("&Remove full-load mark"), {}, [this] { markFullLoad({}); }),
        nullptr,
        make("addColumn", tr("&Add column…"), {}, [this] { addReadingColumn(this, document_); }),
        make("addFormula", tr("Add f&ormula…"), {}, [this] { editFormula(this, document_, {}); }),
        make("columnMenu", tr("Current &column: sort, unit, hide…"), tr("Ctrl+K"),
             [this] {
                 const int column = readings_->currentIndex().column();
                 const QHeaderView* header = readings_->paneOf(column).horizontalHeader();
                 showColumnMenu(column, header->mapToGlobal(QPoint(
                                            std::max(0, header->sectionViewportPosition(column)),
                                            header->height())));
             }),
        make("filter", tr("&Filter"), QKeySequence::Find, [this] { filter_->startTyping(); })};
}

void PointTable::copy(bool withHeader) {
    Rows rows = selectedRows();
    Rows columns = selectedColumns();
    if (withHeader && rows.size() * columns.size() <= 1) { // A lone cell means the whole table.
        rows = allRows(model_->shownPoints());
        for (int& row : rows)
            row = model_->rowAt(row);
        columns = readings_->sheetColumns();
    }
    QList<ColumnRequest> requests;
    for (const int column : std::as_const(columns))
        requests.append({model_->columnAt(column).ref});
    if (requests.isEmpty())
        return;
    Table table;
    runWithProgress(this, tr("Copying…"),
                    [&, reduction = document_.reduction(), units = document_.units()] {
                        table = pointTable(reduction.part(rows), units, requests);
                    });
    // Readings that come back must not have lost digits on the way.
    for (int i = 0; !withHeader && i < columns.size(); ++i) {
        if (!model_->isReading(columns[i]) || rows.size() > 20000)
            continue;
        table.columns[i].isText = true;
        table.columns[i].texts.clear();
        for (const int line : selectedLines().first(rows.size()))
            table.columns[i].texts.append(
                model_->index(line, columns[i]).data(Qt::EditRole).toString());
    }
    copyTable(table, withHeader);
    lastCopied_ = QApplication::clipboard()->text();
}

Rows PointTable::readingColumns() const {
    Rows columns = readings_->sheetColumns();
    columns.removeIf([this](int column) { return !model_->isReading(column); });
    return columns;
}

Rows PointTable::pasteTargets(int width) {
    const Rows visible = readingColumns();
    Rows targets = visible.mid(std::ranges::lower_bound(visible, selectedColumns().value(0, 0)) -
                               visible.begin());
    // Whole rows from elsewhere may be further rows of the file, which had another order.
    const Session session = document_.reduction().session();
    Rows inFile = allRows(static_cast<int>(session.columns.size()));
    inFile.removeIf(
        [&](int column) { return session.columns[model_->placeInFile(column)].header.isEmpty(); });
    std::ranges::sort(inFile, {}, [this](int column) { return model_->placeInFile(column); });
    if (targets.size() < visible.size() || width != inFile.size() ||
        areEqual(inFile, targets.mid(0, width)) || QApplication::clipboard()->text() == lastCopied_)
        return targets;
    const auto labelsOf = [&](const Rows& columns) {
        QStringList labels;
        for (const int column : columns.mid(0, width))
            labels.append(model_->columnAt(column).label);
        return briefList(labels);
    };
    const int answer =
        ask(this,
            tr("In which order are the pasted columns?\n\nIn the file: %1\n\nIn the table: %2")
                .arg(labelsOf(inFile), labelsOf(targets)),
            {tr("As in the &file"), tr("As in the &table"), tr("Cancel")});
    if (answer > 1)
        throw Cancelled();
    return answer == 0 ? inFile : targets;
}

void PointTable::paste() {
    const QByteArray text = QApplication::clipboard()->text().toUtf8();
    const Grid grid = readTextGrid(text, '\t');
    const Grid guessed = readTextGrid(text);
    for (int row = 0; guessed.rowCount() > 1 && row < std::min(20, guessed.rowCount()); ++row) {
        if (countRecognised(guessed.texts(row)) >= 2) {
            emit importRequested();
            return;
        }
    }
    if (grid.rowCount() == 0)
        return;
    const auto plain = [](std::string_view cell) { return unguardedText(cellText(cell)); };
    CellRow cells;
    grid.split(0, cells);
    if (grid.rowCount() == 1 && cells.size() == 1 && !selectedLines().isEmpty()) {
        fill(tr("Paste"), [&](int, int) { return plain(cells.at(0)); });
        return;
    }
    int width = 0;
    for (int row = 0; row < grid.rowCount(); ++row) {
        grid.split(row, cells);
        width = std::max(width, cells.size());
    }
    const Rows targets = pasteTargets(width);
    const int top = selectedLines().value(0, model_->shownPoints());
    QList<PointModel::Entry> entries;
    const bool hasQuotes = text.contains('"'); // Then a row may span lines.
    for (int row = 0, line = 0; row < grid.rowCount(); ++row, ++line) {
        // An empty line is an empty cell of a single column, and keeps its place.
        for (; !hasQuotes && line < grid.rows[row].line - 1 && !targets.isEmpty(); ++line)
            entries.append({top + line, targets[0], {}});
        grid.split(row, cells);
        for (int i = 0; i < std::min<qsizetype>(cells.size(), targets.size()); ++i)
            entries.append({top + line, targets[i], plain(cells.at(i))});
    }
    model_->enter(tr("Paste"), entries);
    if (width > targets.size())
        showProblem(this, tr("The clipboard has %1 columns, but only %2 columns of readings lie to "
                             "the right. The rest were left out.")
                              .arg(width)
                              .arg(targets.size()));
}

void PointTable::fill(const QString& action, const std::function<QString(int, int)>& textFor) {
    const Rows visible = readingColumns();
    QList<PointModel::Entry> entries;
    for (const QItemSelectionRange& range : readings_->selectionModel()->selection()) {
        // A whole selected column includes the spare line, which must not become a point.
        const int last = range.height() > 1 ? std::min(range.bottom(), model_->shownPoints() - 1)
                                            : range.bottom();
        for (const int column : visible) {
            for (int line = range.top();
                 column >= range.left() && column <= range.right() && line <= last; ++line)
                entries.append({line, column, textFor(line, column)});
        }
    }
    model_->enter(action, entries);
}

void PointTable::toggleExcluded() {
    const Rows rows = selectedRows();
    const Session session = document_.reduction().session();
    if (std::ranges::all_of(rows, [&](int row) { return session.isExcluded(row); })) {
        document_.editSession(tr("Include points"),
                              [&](Session& changed) { setExcluded(changed, rows, false); });
        return;
    }
    FormDialog dialog(this, tr("Exclude points"));
    const auto* reason = dialog.add(tr("Reason, for the report"), new QLineEdit, "reason");
    dialog.run([&] {
        document_.editSession(tr("Exclude points"), [&](Session& changed) {
            setExcluded(changed, rows, true, reason->text().trimmed());
        });
    });
}

void PointTable::markFullLoad(const QString& mark) {
    document_.editSession(tr("Mark full load"), [&](Session& session) {
        for (const int row : selectedRows())
            setCell(session, "full_load", row, mark);
    });
}

} // namespace dynomap
