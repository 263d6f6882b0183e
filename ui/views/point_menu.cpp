#include "ui/views/point_menu.h"

#include "core/base/text.h"
#include "core/check/review.h"
#include "core/model/edits.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/result_table.h"

#include <QLineEdit>
#include <QMenu>

namespace dynomap {
namespace {

void askAndExclude(QWidget& view, Document& document, const Rows& rows, const QString& title) {
    FormDialog dialog(&view, title);
    auto* reason = dialog.add(Text::tr("Reason, for the report"), new QLineEdit, "reason");
    reason->setFocus();
    dialog.run([&] {
        document.editSession(title, [&](Session& session) {
            setExcluded(session, rows, true, reason->text().trimmed());
        });
    });
}

Table tableOfPoints(QWidget& view, const Document& document, const Rows& rows) {
    Table table;
    runWithProgress(&view, Text::tr("Gathering the points…"),
                    [&, reduction = document.reduction(), units = document.units()] {
                        table = pointTable(reduction.part(rows), units);
                    });
    return table;
}

} // namespace

void addPointActions(QMenu& menu, QWidget& view, Document& document, int row,
                     const QString& channel) {
    Rows rows = document.selectedRows().values();
    if (rows.isEmpty())
        return;
    std::ranges::sort(rows);
    const Reduction reduction = document.reduction();
    const Session& session = reduction.session();
    const QString points = namePoints(session, rows);
    const auto add = [&](const char* name, QString text, const std::function<void()>& run) {
        menu.addAction(text.replace('&', "&&"), &view, [&view, run] { attempt(&view, run); })
            ->setObjectName(name);
    };
    if (std::ranges::all_of(rows, [&](int each) { return session.isExcluded(each); })) {
        const QString title = Text::tr("Include %1").arg(points);
        add("includeSelected", title, [&document, rows, title] {
            document.editSession(title,
                                 [&](Session& changed) { setExcluded(changed, rows, false); });
        });
    } else {
        const QString title = Text::tr("Exclude %1").arg(points);
        add("excludeSelected", title + "…",
            [&view, &document, rows, title] { askAndExclude(view, document, rows, title); });
    }
    const auto addMark = [&](const char* name, const QString& text, const QString& mark) {
        add(name, text, [&document, rows, text, mark] {
            document.editSession(text, [&](Session& changed) {
                for (const int each : rows)
                    setCell(changed, "full_load", each, mark);
            });
        });
    };
    if (!session.isTraverse()) {
        addMark("markSelected", Text::tr("Mark %1 as full load").arg(points), "1");
        addMark("markSelectedPart", Text::tr("Mark %1 as not full load").arg(points), "0");
    }
    if (session.has("full_load") && std::ranges::any_of(rows, [&](int each) {
            return !session.cellText("full_load", each).isEmpty();
        }))
        addMark("unmarkSelected", Text::tr("Unmark %1").arg(points), {});
    menu.addSeparator();
    if (!channel.isEmpty())
        add("explainPoint",
            Text::tr("Explain %1 at point %2")
                .arg(labelOf(reduction, channel), session.pointName(row)),
            [&document, row, channel] { emit document.valueRequested(row, channel, true); });
    add("goToSelected", Text::tr("Show %1 in the table").arg(points), [&document, rows, channel] {
        emit document.pointsRequested(rows, channel);
        emit document.tableRequested();
    });
    add("copySelected", Text::tr("Copy %1").arg(points),
        [&view, &document, rows] { copyTable(tableOfPoints(view, document, rows), true); });
    add("exportSelected", Text::tr("Export %1").arg(points) + "…",
        [&view, &document, rows, name = session.name] {
            CsvStyle style{};
            const QString path = askTablePath(&view, name + "-points", style);
            if (!path.isEmpty())
                exportTables(path, {tableOfPoints(view, document, rows)}, style);
        });
    menu.addSeparator();
}

} // namespace dynomap
