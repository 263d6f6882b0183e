#include "core/check/finding.h"

#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/model/edits.h"
#include "core/reduce/presentation.h"

#include <QLocale>
#include <algorithm>

namespace dynomap {

QString Finding::key(const Session& session) const {
    return QStringList{rule, QString::number(session.points[row].id), channel,
                       session.cellText(channel, row)}
        .join('|');
}

QString describeCell(const Session& session, const QString& key, int row) {
    return (session.cellText(key, row).replace('.', QLocale().decimalPoint()) + ' ' +
            showUnit(session.column(key)->unit))
        .trimmed();
}

QString describeValue(const Reduction& reduction, const QString& key, double base) {
    const Column* column = reduction.session().column(key);
    const QString unit = column != nullptr ? column->unit : DisplayUnits().unitFor(reduction, key);
    return (showNumber(reduction.scaleOf(key, unit).fromBase(base)) + ' ' + showUnit(unit))
        .trimmed();
}

Findings checkSession(const Reduction& reduction, bool withDismissed) {
    const Session& session = reduction.session();
    const Rows included = session.includedRows();
    if (included.isEmpty())
        return {};
    const Reduction checked = included.size() == session.rowCount()
                                  ? reduction
                                  : reduction.withReadings(session.subset(included));
    Findings findings;
    QStringList unreliable;
    if (!session.isTraverse()) {
        const Reduction repaired = checkColumns(checked, unreliable, findings);
        checkContradictions(repaired, unreliable, findings);
        checkTenfoldSlips(repaired, findings);
        checkAirLeak(repaired, findings);
        checkTrends(repaired, findings);
        checkConditions(repaired, findings);
    }
    for (Finding& finding : findings) {
        finding.row = included[finding.row];
        finding.moreRows = pick(included, finding.moreRows);
    }
    for (const Column& column : session.columns) {
        int listed = 0;
        for (const int row : column.unreadable.isEmpty() ? Rows() : included) {
            if (column.unreadable.contains(session.points[row].id) && ++listed <= 200)
                findings.append(
                    {Finding::Warning, "unreadable", row, column.key,
                     Text::tr("\"%1\" is not a number.").arg(session.cellText(column.key, row))});
        }
    }
    if (!withDismissed)
        findings.removeIf(
            [&](const Finding& each) { return session.dismissed.contains(each.key(session)); });
    std::ranges::stable_sort(
        findings, {}, [](const Finding& each) { return std::pair(each.severity, each.row); });
    return findings;
}

void acceptFinding(Project& project, int sessionId, const Finding& finding) {
    Session& session = *project.session(sessionId);
    if (!finding.setting.first.isEmpty())
        project.setSetting(sessionId, finding.setting.first, finding.setting.second);
    else if (!finding.unit.isEmpty())
        session.columnFor(finding.channel).unit = finding.unit;
    else if (!isBlank(finding.suggested))
        setCell(session, finding.channel, finding.row, showNumber(finding.suggested, 9), {},
                finding.message);
}

} // namespace dynomap
