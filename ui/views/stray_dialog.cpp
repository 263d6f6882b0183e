#include "ui/views/stray_dialog.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/map_sheet.h"
#include "core/map/known_digits.h"
#include "ui/widgets/dialogs.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace dynomap {
namespace {

struct StrayEntry {
    int sessionId = 0;
    QString key;
    bool isKept = false;
    QStringList cells; ///< Point, speed, torque, measured, predicted.
};

/// By row: the measured and predicted values as text.
QMap<int, QStringList> strayTexts(const Reduction& reduction, const Shown& shown,
                                  const MapOptions& options) {
    QMap<int, QStringList> texts;
    try {
        const EngineMap map(reduction, shown.ref, options);
        const Unit unit = reduction.scaleOf(shown.ref, shown.unit.name);
        for (const StrayReading& stray : map.strays()) {
            const double halfWidth = estimateIn(unit, map.estimatesAt({stray.place})[0]).prediction;
            texts[stray.row] = {showNumber(unit.fromBase(stray.measured)),
                                showWithHalfWidth(unit.fromBase(stray.predicted), halfWidth)};
        }
    } catch (const Error&) {
        return {}; // Beside sessions that have a map, the figure says why this one has none.
    }
    return texts;
}

QList<StrayEntry> strayEntriesOf(const Subject& subject, const QString& ref, const FigureSpec& spec,
                                 const FigureContext& context) {
    const Reduction& reduction = subject.reduction;
    const Session& session = reduction.session();
    const Shown shown = shownForAll(context, ref);
    const MapOptions options = mapOptionsFor(spec, context);
    QMap<int, QStringList> texts;
    Rows kept = rowsKeptInFit(session);
    kept.removeIf([&](int row) { return !reduction.covers(row); });
    if (!kept.isEmpty()) {
        Session unruled = session;
        for (const int row : kept)
            unruled.dismissed.remove(keptInFitKey(session.points[row].id));
        const Reduction all(unruled, reduction.settings());
        const auto but =
            strayTexts(reduction.isRestricted() ? all.selection(reduction.includedRows()) : all,
                       shown, options);
        for (const int row : kept)
            texts[row] = but.value(row);
    }
    texts.insert(strayTexts(reduction, shown, options));

    const Shown speed = shownForAll(context, "speed");
    const Shown torque = shownForAll(context, "torque");
    const QString prefix = context.subjects.size() > 1 ? subject.title + ": " : QString();
    QList<StrayEntry> entries;
    for (auto each = texts.cbegin(); each != texts.cend(); ++each) {
        const int row = each.key();
        entries.append({session.id, keptInFitKey(session.points[row].id), kept.contains(row),
                        QStringList{prefix + session.pointName(row),
                                    speed.number(reduction.value("speed", row)),
                                    torque.number(reduction.value("torque", row))} +
                            *each});
    }
    return entries;
}

QTreeWidget* strayList(const QList<StrayEntry>& entries, const QString& ref,
                       const FigureContext& context) {
    const QString unit = showUnit(shownForAll(context, ref).unit.name);
    auto* list = new QTreeWidget;
    list->setObjectName("strayList");
    list->setAccessibleName(Text::tr("Left out of the fit"));
    list->setRootIsDecorated(false);
    list->setHeaderLabels({Text::tr("Keep point"), shownForAll(context, "speed").title(),
                           shownForAll(context, "torque").title(),
                           withUnit(Text::tr("Measured"), unit),
                           withUnit(Text::tr("Predicted"), unit)});
    for (const StrayEntry& entry : entries) {
        auto* item = new QTreeWidgetItem(list, entry.cells);
        item->setCheckState(0, entry.isKept ? Qt::Checked : Qt::Unchecked);
        for (int column = 1; column < entry.cells.size(); ++column)
            item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    }
    list->header()->setStretchLastSection(false);
    list->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    list->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    list->setMaximumHeight(20 * list->fontMetrics().height());
    list->setCurrentItem(list->topLevelItem(0));
    return list;
}

} // namespace

Rows rowsKeptInFit(const Session& session) {
    Rows rows;
    for (int row = 0; row < session.rowCount() && !session.dismissed.isEmpty(); ++row) {
        if (session.dismissed.contains(keptInFitKey(session.points[row].id)))
            rows.append(row);
    }
    return rows;
}

void reviewStrays(QWidget* parent, Document& document, const QString& ref, const FigureSpec& spec,
                  const FigureContext& context) {
    QList<StrayEntry> entries;
    runWithProgress(parent, Text::tr("Drawing…"), [&] {
        for (const Subject& subject : context.subjects)
            entries += strayEntriesOf(subject, ref, spec, context);
    });
    FormDialog dialog(parent, Text::tr("Left out of the fit"));
    dialog.addWide(plainLabel(
        Text::tr("The map of %1 leaves these readings out, as the other points predict something "
                 "else. Tick a point that you trust, and the maps of all channels keep it.")
            .arg(shownForAll(context, ref).label)));
    QTreeWidget* list = strayList(entries, ref, context);
    dialog.addWide(list);
    dialog.buttons().setStandardButtons(QDialogButtonBox::Close);
    QObject::connect(list, &QTreeWidget::itemChanged, &dialog, [&](QTreeWidgetItem* item) {
        const StrayEntry& entry = entries.at(list->indexOfTopLevelItem(item));
        const bool keeps = item->checkState(0) == Qt::Checked;
        document.edit(keeps ? Text::tr("Keep point in the fit")
                            : Text::tr("Let the fit judge the point"),
                      [&](Project& project) {
                          QSet<QString>& keys = project.session(entry.sessionId)->dismissed;
                          if (keeps)
                              keys.insert(entry.key);
                          else
                              keys.remove(entry.key);
                      });
    });
    list->setFocus();
    dialog.exec();
}

} // namespace dynomap
