#include "core/base/text.h"
#include "core/reduce/factors.h"
#include "core/reduce/pull_results.h"
#include "core/reduce/selection.h"
#include "core/report/sections.h"

#include <algorithm>

namespace dynomap {
namespace {

constexpr int mostPrintedPoints = 2000;
constexpr int mostTraverseReadings = 300;
constexpr int mostUsualColumns = 11; // With the point's name, they fit across a page.

bool isFilledThroughout(const TableColumn& column) {
    return column.isText ? !column.texts.contains(QString())
                         : countFilled(column.numbers) == column.size();
}

bool isBlankThroughout(const TableColumn& column) {
    return column.isText ? column.texts.count(QString()) == column.size()
                         : countFilled(column.numbers) == 0 && column.unreadable.isEmpty();
}

bool isConstantColumn(const TableColumn& column) {
    return column.size() > 2 && isFilledThroughout(column) &&
           (column.isText ? column.texts.count(column.texts[0]) == column.size()
                          : rangeOf(column.numbers).span() == 0);
}

/// The columns of the file, but for those that only steer Dynomap.
QStringList printableReadings(const Reduction& reduction) {
    QStringList refs;
    for (const Column& column : reduction.session().columns) {
        if (!QStringList{"point", "excluded", "full_load"}.contains(column.key))
            refs.append(column.key);
    }
    return refs;
}

/// So that no reader takes a point for good that the results do not rest on.
TableColumn pointStates(const Reduction& reduction, const QSet<int>& strayIds) {
    const Session& session = reduction.session();
    TableColumn states = TableColumn::text("state", Text::tr("Remark"));
    states.texts.resize(session.rowCount());
    for (int row = 0; row < session.rowCount(); ++row) {
        if (std::ranges::any_of(session.columns, [&](const Column& column) {
                return !column.isText && column.corrections.contains(session.points[row].id);
            }))
            states.texts[row] = Text::tr("corrected");
        if (strayIds.contains(session.points[row].id))
            states.texts[row] = Text::tr("not in the fuel map");
    }
    for (const Impossibility& each : reduction.screening().impossibilities) {
        for (const int row : each.rows)
            states.texts[row] = Text::tr("partly set aside");
    }
    for (const int row : reduction.screening().setAside)
        states.texts[row] = Text::tr("set aside");
    for (int row = 0; row < session.rowCount(); ++row) {
        if (session.isExcluded(row))
            states.texts[row] = Text::tr("excluded");
    }
    return states;
}

/// A program may have written "1000.000" all the way down.
void dropIdleZeros(TableColumn& column) {
    int needed = 0;
    for (const double number : std::as_const(column.numbers)) {
        while (needed < 9 && std::abs(std::remainder(number * powersOfTen[needed], 1)) > 1e-6)
            ++needed;
    }
    for (auto& decimals : column.decimals)
        decimals = decimals > needed + 1 && decimals <= 9 ? static_cast<qint8>(needed) : decimals;
}

Table printedPoints(const Reduction& reduction, QStringList refs, const DisplayUnits& units,
                    const QSet<int>& strayIds) {
    refs.removeIf([&](const QString& ref) { return ref == "point" || !reduction.has(ref); });
    const qsizetype printed = refs.size() + 1;
    QList<ColumnRequest> requests{{"point"}};
    for (const QString& ref : refs + printableReadings(reduction))
        requests.append({ref});
    Table table = pointTable(reduction, units, requests);
    std::ranges::for_each(table.columns, dropIdleZeros);
    QStringList constants;
    for (const TableColumn& column : table.columns.mid(1)) {
        if (isConstantColumn(column))
            constants.append(
                (column.label + ": " + column.shown(0) + ' ' + showUnit(column.unit)).trimmed());
    }
    constants.removeDuplicates();
    table.columns.resize(printed);
    table.columns.removeIf(
        [](const TableColumn& column) { return column.id != "point" && isConstantColumn(column); });
    table.columns.append(pointStates(reduction, strayIds));
    table.columns.removeIf(isBlankThroughout);
    if (!constants.isEmpty())
        table.notes.append(Text::tr("The same at every point: %1.").arg(constants.join("; ")));
    return table;
}

QSet<int> idsOfStrays(const Session& session, const Findings& findings) {
    QSet<int> ids;
    for (const Finding& finding : findings) {
        for (const int row : finding.strays)
            ids.insert(session.points[row].id);
    }
    return ids;
}

/// The curve that the figure shows, at round speeds.
Table pullCurveTable(const Subject& subject, const DisplayUnits& units) {
    const Reduction& reduction = subject.reduction;
    Table table{Text::tr("Smoothed full-load curve: %1").arg(subject.title), {}, {}, {}};
    Range range;
    for (const QPointF& point : pullCurvesOf(reduction, "torque").mean.points)
        range.include(point.x());
    if (!(range.span() > 0))
        return table;
    const double step = roundStep(range.span() / 12);
    for (const QString& ref : {QString("speed"), ratedRef(reduction, "torque"),
                               ratedRef(reduction, "power"), QString("bsfc"), QString("afr")}) {
        if (!reduction.has(ref))
            continue;
        const Shown shown(reduction, ref, units);
        const Curve curve = pullCurvesOf(reduction, ref).mean;
        TableColumn column{ref, shown.label, shown.unit.name};
        for (auto i = static_cast<int>(std::ceil(range.low / step)); i * step <= range.high; ++i)
            column.add(shown.unit.fromBase(ref == "speed" ? i * step : curve.at(i * step)),
                       shown.decimals);
        table.columns.append(column);
    }
    table.columns.removeIf(isBlankThroughout);
    return table;
}

} // namespace

QStringList usualReportColumns(const Reduction& reduction) {
    if (reduction.session().isTraverse())
        return printableReadings(reduction);
    const auto varies = [&](const QString& ref) {
        if (const Column* column = reduction.session().column(ref);
            column != nullptr && column->isText)
            return column->texts.count(column->texts.value(0)) < column->texts.size();
        return reduction.has(ref) && !isTextChannel(reduction, ref) &&
               !(rangeOf(reduction.values(ref)).span() <= 0 && reduction.rowCount() > 2) &&
               countFilled(reduction.values(ref)) > 0;
    };
    QStringList refs;
    for (const Factor& factor : factorsOf(reduction))
        refs.append(factor.key);
    refs << "sample_location"
         << "speed" << ratedRef(reduction, "torque") << ratedRef(reduction, "power") << "fuel_flow"
         << "bsfc"
         << "afr";
    for (const QString gas : {"co", "hc", "nox"})
        refs.append(varies(gas + "_rate") ? gas + "_rate" : gas);
    refs.removeDuplicates();
    refs.removeIf(std::not_fn(varies));
    // A session with few results has room for its other readings.
    const qsizetype room = refs.size() < 9 ? mostUsualColumns : refs.size();
    for (const QString& ref : printableReadings(reduction)) {
        if (refs.size() < room && !refs.contains(ref) && varies(ref))
            refs.append(ref);
    }
    return refs;
}

ReportBlocks pointBlocks(ReportDraft& draft) {
    ReportBlocks blocks;
    const ReportChoice& choice = draft.choice;
    QList<QStringList> remarks;
    for (const Subject& subject : draft.sessions.subjects) {
        remarks.emplaceBack();
        const Reduction reduction =
            subject.subset.isEmpty() ? subject.reduction : filteredPoints(subject.reduction);
        const bool skipsSamples =
            draft.has("summary") && choice.columns.isEmpty() &&
            (isLogged(subject.reduction) ||
             (reduction.session().isTraverse() && reduction.rowCount() > mostTraverseReadings));
        Table table;
        if (skipsSamples && !subject.reduction.layout().pulls.pulls.isEmpty()) {
            table = pullCurveTable(subject, draft.all.units);
        } else if (skipsSamples) {
            remarks.last().append(Text::tr("The single samples are not printed."));
        } else if (reduction.rowCount() > mostPrintedPoints) {
            blocks.append(ReportParagraph{
                Text::tr("%1 has %2 points, too many to print. Export its table instead.")
                    .arg(subject.title, QString::number(reduction.rowCount()))});
        } else {
            // A template may name columns that this test never had.
            const bool hasChosen = std::ranges::any_of(
                choice.columns, [&](const QString& ref) { return reduction.has(ref); });
            table = printedPoints(
                reduction, hasChosen ? choice.columns : usualReportColumns(reduction),
                draft.all.units,
                idsOfStrays(subject.reduction.session(), draft.findings()[remarks.size() - 1]));
            table.title = Text::tr("Points: %1").arg(subject.title);
        }
        table.notes += subsetNotes(QList<Subject>{subject});
        if (table.rowCount() > 0)
            blocks.append(ReportTable{table, choice.pointsAcross, true});
    }
    for (const QString& remark :
         blocks.isEmpty() ? QStringList() : saidOnce(draft.sessions.subjects, remarks))
        blocks.append(ReportParagraph{remark, true});
    return blocks;
}

} // namespace dynomap
