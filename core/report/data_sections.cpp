#include "core/base/text.h"
#include "core/check/assessment.h"
#include "core/check/fuel_guess.h"
#include "core/model/fuels.h"
#include "core/reduce/explanation.h"
#include "core/reduce/remarks.h"
#include "core/report/sections.h"

#include <algorithm>

#include <QLocale>

// The state of the data: what was changed or left out, and what is still in doubt.

namespace dynomap {

Table changeTable(const Subject& subject, const DisplayUnits& units) {
    const Session& session = subject.reduction.session();
    const Screening& screening = subject.reduction.screening();
    const auto reasonAt = [&](int row) {
        return describeImpossibility(subject.reduction,
                                     *std::ranges::find_if(screening.impossibilities,
                                                           [&](const Impossibility& each) {
                                                               return each.spoiled.isEmpty() &&
                                                                      std::ranges::binary_search(
                                                                          each.rows, row);
                                                           }),
                                     row, units);
    };
    Table table = textTable(Text::tr("Changes to the readings: %1").arg(subject.title),
                            {Text::tr("Point"), Text::tr("Change"), Text::tr("Reason")});
    for (int row = 0; row < session.rowCount() && table.rowCount() < 2000; ++row) {
        const int id = session.points[row].id;
        if (const QString note = session.cellText("note", row); session.isExcluded(row))
            addRow(table, {session.pointName(row), Text::tr("Excluded"),
                           session.exclusionReasons.value(
                               id, note.isEmpty() ? Text::tr("not stated")
                                                  : Text::tr("Note: %1").arg(note))});
        if (std::ranges::binary_search(screening.setAside, row))
            addRow(table, {session.pointName(row), Text::tr("Set aside"), reasonAt(row)});
        for (const Impossibility& each : screening.impossibilities) {
            if (!each.spoiled.isEmpty() && std::ranges::binary_search(each.rows, row))
                addRow(table,
                       {session.pointName(row),
                        Text::tr("Set aside") + ": " + spoiledReadings(subject.reduction, each),
                        describeImpossibility(subject.reduction, each, row, units)});
        }
        for (const Column& column : session.columns) {
            const auto shown = [&](const QString& cell) -> QString {
                if (column.isText || (!cell.isEmpty() && !parseNumber(cell)))
                    return '"' + cell + '"';
                return QString(cell).replace('.', QLocale().decimalPoint());
            };
            if (const auto found = column.corrections.find(id); found != column.corrections.end())
                addRow(table,
                       {session.pointName(row),
                        withUnit(labelOf(subject.reduction, column.key), showUnit(column.unit)) +
                            ": " + shown(found->original) + " → " +
                            shown(session.cellText(column.key, row)),
                        found->reason.isEmpty() ? Text::tr("not stated") : found->reason});
        }
    }
    return table;
}

QList<ReportBlock> changeBlocks(const FigureContext& context) {
    ReportBlocks blocks;
    for (const Subject& subject : context.subjects) {
        if (const Table table = changeTable(subject, context.units); table.rowCount() > 0)
            blocks.append(ReportTable{table, false, true});
    }
    return blocks;
}

QString fuelDoubt(const Session& session) {
    const FuelQuestion fuel = fuelQuestionFor(session).value_or(FuelQuestion());
    if (fuel.likely.isEmpty() || fuel.likely == "gasoline")
        return {};
    return Text::tr("The fuel is not stated, and is taken for gasoline. %1 is likely, going by %2.")
        .arg(fuelLabel(fuel.likely), fuel.why);
}

ReportBlocks findingBlocks(ReportDraft& draft) {
    const QList<Subject>& sessions = draft.sessions.subjects;
    const qsizetype mostListed = sessions.size() > mostSubjectsInDetail ? 10 : 60;
    ReportBlocks blocks;
    for (int i = 0; i < sessions.size(); ++i) {
        const Findings& open = draft.findings()[i];
        Table table = textTable(Text::tr("Open findings: %1").arg(sessions[i].title),
                                {Text::tr("Point"), Text::tr("Kind"), Text::tr("Finding")});
        for (const Finding& finding : open.mid(0, mostListed))
            addRow(table,
                   {finding.isOfWholeSession()
                        ? QString()
                        : sessions[i].reduction.session().pointName(finding.row),
                    finding.severity == Finding::Error ? Text::tr("Error") : Text::tr("Warning"),
                    finding.message});
        if (open.size() > mostListed)
            table.notes.append(
                Text::tr("The first %1 of %2, errors first. The data check lists all.")
                    .arg(mostListed)
                    .arg(open.size()));
        if (!open.isEmpty())
            blocks.append(ReportTable{table, false, true});
    }
    if (blocks.isEmpty() && !draft.has("summary"))
        blocks.append(ReportParagraph{Text::tr("The data check has no open finding.")});
    return blocks;
}

} // namespace dynomap
