#include "core/check/finding.h"

#include "core/base/text.h"
#include "core/check/assessment.h"
#include "core/check/checks.h"
#include "core/map/engine_map.h"
#include "core/model/edits.h"
#include "core/reduce/factor_design.h"
#include "core/reduce/presentation.h"
#include "core/reduce/remarks.h"

#include <algorithm>

namespace dynomap {

namespace {

/// A log has no typing slips, and a fault in it lasts for many samples.
void mergeSamples(const Session& session, Findings& findings) {
    Findings merged;
    for (const Finding& finding : std::as_const(findings)) {
        const auto same = std::ranges::find_if(merged, [&](const Finding& each) {
            return each.rule == finding.rule && each.channel == finding.channel &&
                   !each.isOfWholeSession();
        });
        if (same == merged.end())
            merged.append(finding);
        else
            same->moreRows << finding.row << finding.moreRows;
    }
    for (Finding& finding : merged) {
        if (!finding.moreRows.isEmpty() && finding.rule != "more")
            finding.message +=
                ' ' + Text::tr("Likewise at: %1.").arg(pointList(session, finding.moreRows));
    }
    findings = merged;
}

/// Also without a column of time: nobody types so many points along one curve.
bool holdsSamples(const Reduction& reduction) {
    const Shape shape = reduction.layout().shape;
    const qsizetype curves = std::max<qsizetype>(1, reduction.design().groups.size());
    return isLogged(reduction) || shape == Shape::Log ||
           (shape == Shape::FullLoad && reduction.rowCount() >= 60 * curves);
}

/// `rows` as a session of their own, whose points messages still call by their numbers in all.
Reduction rowsAlone(const Reduction& reduction, const Rows& rows) {
    Session session = reduction.session().subset(rows);
    if (!session.has("point") && rows.size() <= longestGroupedTable) {
        QStringList& names = session.columnFor("point").texts;
        for (int i = 0; i < rows.size(); ++i)
            names[i] = reduction.session().pointName(rows[i]);
    }
    return reduction.withReadings(session);
}

/// Runs rules that hold points against each other, within each combination of levels.
void checkEachLevel(Inquiry& inquiry, const QList<LevelGroup>& groups, void (*check)(Inquiry&)) {
    if (groups.size() < 2) {
        check(inquiry);
        return;
    }
    const Findings known = inquiry.findings;
    for (const LevelGroup& group : groups) {
        Inquiry level{rowsAlone(inquiry.reduction, group.rows), inquiry.units, inquiry.isSampled,
                      inquiry.isTyped, inquiry.unreliable};
        for (Finding finding : known) {
            Rows inside;
            for (const int row : Rows{finding.row} + finding.moreRows) {
                const auto at = std::ranges::lower_bound(group.rows, row);
                if (at != group.rows.end() && *at == row)
                    inside.append(static_cast<int>(at - group.rows.begin()));
            }
            finding.row = inside.value(0);
            finding.moreRows = inside.mid(1);
            if (!inside.isEmpty() || finding.isOfWholeSession())
                level.findings.append(finding);
        }
        const qsizetype before = level.findings.size();
        check(level);
        for (Finding finding : level.findings.mid(before)) {
            finding.row = group.rows[finding.row];
            finding.moreRows = pick(group.rows, finding.moreRows);
            finding.message.prepend(group.label + ": ");
            inquiry.findings.append(finding);
        }
    }
}

void checkScatter(Inquiry& inquiry) {
    checkOutliers(inquiry);
    checkMixtureScatter(inquiry);
}

void checkNeighbours(Inquiry& inquiry) {
    const Shape shape = inquiry.reduction.layout().shape;
    if (shape == Shape::FullLoad)
        checkFullLoadCurve(inquiry);
    else if (shape != Shape::Log)
        checkTrends(inquiry);
}

Findings checkPoints(const Reduction& reduction, const DisplayUnits& units, bool isAveraged) {
    const FactorDesign& design = reduction.design();
    const bool isSampled = holdsSamples(reduction);
    Inquiry inquiry{reduction, units, isSampled, !isSampled && !isAveraged};
    checkStuckSensors(inquiry);
    const Findings stuck = std::exchange(inquiry.findings, {});
    checkColumns(inquiry);
    if (!isSampled)
        checkSharedDiscrepancies(inquiry);
    checkContradictions(inquiry);
    if (isSampled)
        mergeSamples(reduction.session(), inquiry.findings);
    inquiry.findings += stuck;
    if (!isSampled)
        checkEachLevel(inquiry, design.groups, checkScatter);
    checkAirLeak(inquiry);
    checkBestEfficiency(inquiry);
    const Reduction& repaired = inquiry.reduction;
    if (const QString reversed = reversedLoadRemark(repaired); !reversed.isEmpty())
        inquiry.findings.append(
            {Finding::Error, "sign", 0, repaired.readingsBehind("torque").first(), reversed});
    else
        checkEachLevel(inquiry, design.groups, checkNeighbours);
    checkConditions(inquiry);
    // A set value is meant to stay, and then to leap.
    inquiry.findings.removeIf([&](const Finding& each) {
        return (each.rule == "stuck" || each.rule == "outlier") &&
               std::ranges::count(design.factors, each.channel, &Factor::key) > 0;
    });
    return inquiry.findings;
}

/// A value that the user has corrected since is no longer the log's.
void noteUnsettled(const Session& session, const Rows& rows, Findings& findings) {
    for (const int row : session.stretches.isEmpty() ? Rows() : rows) {
        const int id = session.points[row].id;
        const QMap<QString, QString> doubts = session.stretches.value(id).doubts;
        for (auto entry = doubts.cbegin(); entry != doubts.cend(); ++entry) {
            if (session.has(entry.key()) && !session.column(entry.key())->corrections.contains(id))
                findings.append({Finding::Warning, "unsettled", row, entry.key(), *entry});
        }
    }
}

/// Whatever is set aside has a finding that says so, and whose dismissal brings it back.
void noteSetAside(const Wording& words, Findings& findings) {
    for (const Impossibility& each : words.reduction.screening().impossibilities) {
        for (const int row : each.rows.mid(0, each.isShared ? 1 : 2000)) {
            auto finding = std::ranges::find_if(findings, [&](const Finding& found) {
                const bool isStuck = found.rule == "stuck" && !each.isShared &&
                                     each.readings.contains(found.channel) &&
                                     (found.row == row || found.moreRows.contains(row));
                return isStuck || each.isReportedBy(found.rule, found.channel, found.row == row);
            });
            if (finding == findings.end())
                finding = findings.insert(
                    finding, {Finding::Error, each.rule, row, each.readings.first(),
                              describeImpossibility(words.reduction, each, row, words.units), blank,
                              each.isShared ? each.rows.mid(1) : Rows()});
            finding->severity = Finding::Error;
            if (!std::exchange(finding->setsAside, true))
                finding->message +=
                    ' ' +
                    (each.spoiled.isEmpty()
                         ? Text::tr("The point is set aside until this is corrected or dismissed.")
                         : Text::tr("What rests on the reading is set aside until this is "
                                    "corrected or dismissed."));
        }
    }
}

} // namespace

QString Finding::key(const Session& session) const {
    return findingKey(session, rule, row, channel);
}

void Inquiry::blankOut(const QString& key, const Rows& rows) {
    Session session = reduction.session();
    Values& values = session.columnFor(key).values;
    for (const int row : rows)
        values[row] = blank;
    reduction = reduction.withReadings(session);
}

Rows Inquiry::rowsFaultedIn(const QStringList& keys) const {
    Rows rows;
    for (const Finding& finding : findings) {
        if (keys.contains(finding.channel) && !finding.isOfWholeSession())
            rows << finding.row << (finding.rule == "stuck" ? finding.moreRows : Rows());
    }
    return rows;
}

Findings checkSession(const Reduction& reduction, const DisplayUnits& units) {
    if (reduction.isRestricted())
        return checkSession(reduction.whole(), units);
    const Session& session = reduction.session();
    const Rows included = session.includedRows();
    if (included.isEmpty())
        return {};
    const Reduction checked =
        included.size() == session.rowCount() ? reduction : rowsAlone(reduction, included);
    Findings findings = session.isTraverse()
                            ? Findings()
                            : checkPoints(checked, units, !session.stretches.isEmpty());
    for (Finding& finding : findings) {
        finding.row = included[finding.row];
        finding.moreRows = pick(included, finding.moreRows);
    }
    noteSetAside({reduction, units}, findings);
    for (const Subject& level : byLevels({reduction, {}}))
        noteStrays({level.reduction, units}, findings);
    noteUnsettled(session, included, findings);
    for (const Column& column : session.columns) {
        int listed = 0;
        for (const int row : column.unreadable.isEmpty() ? Rows() : included) {
            if (column.unreadable.contains(session.points[row].id) && ++listed <= 200)
                findings.append(
                    {Finding::Warning, "unreadable", row, column.key,
                     Text::tr("\"%1\" is not a number.").arg(session.cellText(column.key, row))});
        }
    }
    findings.removeIf(
        [&](const Finding& each) { return session.dismissed.contains(each.key(session)); });
    std::ranges::stable_sort(
        findings, {}, [](const Finding& each) { return std::pair(each.severity, each.row); });
    return findings;
}

void dismissFinding(Session& session, const Finding& finding) {
    session.dismissed.insert(finding.key(session));
    if (finding.rule == "stuck" && finding.setsAside) {
        // The screening knows only the findings of single points.
        for (const int row : Rows{finding.row} + finding.moreRows)
            session.dismissed.insert(findingKey(session, "result", row, finding.channel));
    }
    for (const int row : finding.strays)
        session.dismissed.insert(keptInFitKey(session.points[row].id));
}

void acceptFinding(Project& project, int sessionId, const Finding& finding) {
    Session& session = *project.session(sessionId);
    if (finding.rule == "sign")
        turnLoadSign(session, Text::tr("The dynamometer counts load as negative."));
    else if (!finding.setting.first.isEmpty())
        project.setSetting(sessionId, finding.setting.first, finding.setting.second);
    else if (!finding.unit.isEmpty())
        restateUnit(session, finding.channel, finding.unit);
    else if (!isBlank(finding.suggested))
        setCell(session, finding.channel, finding.row, showNumber(finding.suggested, 9), {},
                finding.message);
}

} // namespace dynomap
