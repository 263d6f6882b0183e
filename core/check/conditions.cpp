#include "core/base/text.h"
#include "core/check/checks.h"
#include "core/model/plain_names.h"
#include "core/reduce/factor_design.h"
#include "core/reduce/remarks.h"
#include "core/reduce/setting_remarks.h"

#include <algorithm>

namespace dynomap {
namespace {

/// One warning for all the points.
void warnOfRows(const Session& session, const QString& rule, const QString& channel,
                const Rows& rows, const QString& message, Findings& findings) {
    if (!rows.isEmpty())
        findings.append({Finding::Warning, rule, rows.first(), channel,
                         message + ' ' + Text::tr("Points: %1.").arg(pointList(session, rows)),
                         blank, rows.mid(1)});
}

bool isFlagged(const Findings& findings, int row, const QString& channel) {
    return std::ranges::any_of(
        findings, [&](const Finding& each) { return each.row == row && each.channel == channel; });
}

Rows rowsOutside(const Reduction& reduction, const QString& key, Range allowed,
                 const Findings& findings) {
    const Values values = reduction.values(key, findChannel(key)->metricUnit);
    Rows rows = allRows(reduction.rowCount());
    rows.removeIf([&](int row) { return isBlank(values[row]) || allowed.contains(values[row]); });
    if (rows.size() < 1000)
        rows.removeIf([&](int row) { return isFlagged(findings, row, key); });
    return rows;
}

QString metricValue(const Wording& words, const QString& key, double metric) {
    return words.value(key, unitNamed(findChannel(key)->metricUnit).toBase(metric), 3);
}

void checkAmbient(const Wording& words, Findings& findings) {
    const Reduction& reduction = words.reduction;
    const Session& session = reduction.session();
    const QString standard = reduction.settings().text("correction");
    if (standard == "none")
        return;
    // The range of SAE J1349, which serves for the others too.
    for (const auto& [key, range] :
         {std::pair{"air_temperature", Range{15, 35}}, {"barometer", {90, 105}}}) {
        warnOfRows(session, "ambient", key, rowsOutside(reduction, key, range, findings),
                   Text::tr("%1 is outside the %2 to %3 that the correction %4 is meant for.")
                       .arg(findChannel(key)->label, metricValue(words, key, range.low),
                            metricValue(words, key, range.high),
                            settingText("correction", standard)),
                   findings);
    }
}

void checkCorrectionFactor(const Reduction& reduction, Findings& findings) {
    if (const QString question = whyNotCorrected(reduction); !question.isEmpty())
        findings.append(
            {.rule = "setting",
             .channel = "correction_factor",
             .message = question,
             .setting = asksForAspiration(reduction)
                            ? std::pair<QString, QString>("engine.aspiration", "turbocharged")
                            : std::pair<QString, QString>()});
    const auto [remark, rows] = factorsOutOfRange(reduction);
    warnOfRows(reduction.session(), "correction", "correction_factor", rows, remark, findings);
}

void checkPointNames(const Reduction& reduction, Findings& findings) {
    const Session& session = reduction.session();
    const QList<int>& levels = reduction.design().groupOfRow;
    QMap<QString, Rows> rowsOfName;
    const Column* names = session.column("point");
    const Column* locations = session.column("sample_location");
    for (int row = 0; names != nullptr && row < session.rowCount(); ++row) {
        if (!names->texts[row].isEmpty())
            rowsOfName[names->texts[row] + '\n' + QString::number(levels.value(row)) + '\n' +
                       (locations != nullptr ? locations->texts[row] : QString())]
                .append(row);
    }
    // Where most names recur they label runs, not points.
    if (rowsOfName.size() * 10 < qsizetype{session.rowCount()} * 6)
        return;
    for (const Rows& rows : std::as_const(rowsOfName)) {
        if (rows.size() > 1)
            findings.append({Finding::Warning, "duplicate", rows[1], "point",
                             Text::tr("The number %1 is used for %2 points.")
                                 .arg(names->texts[rows[0]], QString::number(rows.size())),
                             blank, rows.mid(2) << rows[0]});
    }
}

} // namespace

void checkConditions(Inquiry& inquiry) {
    const Reduction& reduction = inquiry.reduction;
    Findings& findings = inquiry.findings;
    for (const char* key : {"coolant_temperature", "oil_temperature"})
        warnOfRows(reduction.session(), "cold-engine", key,
                   rowsOutside(reduction, key, {60, 1e9}, findings),
                   Text::tr("%1 is below %2: the engine was not warm.")
                       .arg(findChannel(key)->label, metricValue(inquiry.words(), key, 60)),
                   findings);
    checkAmbient(inquiry.words(), findings);
    checkCorrectionFactor(reduction, findings);
    for (const QString& doubt : fuelDoubts(reduction))
        findings.append({.rule = "setting", .channel = "fuel_flow", .message = doubt});
    if (!inquiry.isSampled)
        checkPointNames(reduction, findings);
}

void checkAirLeak(Inquiry& inquiry) {
    const Reduction& reduction = inquiry.reduction;
    Findings& findings = inquiry.findings;
    const Session& session = reduction.session();
    if (!session.has("o2") || !session.has("co") || reduction.settings().isDiesel())
        return;
    // A rich mixture leaves no oxygen but that of misfires, 1.5 times their HC. Air can only
    // have joined it after the engine.
    const Values co = reduction.values("co", "%");
    const Values hc = reduction.values("hc", "%");
    Values spare = reduction.values("o2", "%");
    Rows proof;
    for (int row = 0; row < spare.size(); ++row) {
        spare[row] -= isBlank(hc[row]) ? 0 : 1.5 * hc[row];
        if (co[row] > 2 && co[row] < 12 && spare[row] > 2.5 && !isFlagged(findings, row, "co") &&
            !isFlagged(findings, row, "o2"))
            proof.append(row);
    }
    if (proof.size() < 2)
        return;
    // Lean points prove nothing alone, but a day without a single tight point had the leak too.
    QMap<QString, Rows> rowsOfDay;
    for (int row = 0; session.has("date") && row < spare.size(); ++row)
        rowsOfDay[session.cellText("date", row).left(10)].append(row);
    QStringList days;
    Rows affected = proof;
    for (auto day = rowsOfDay.cbegin(); day != rowsOfDay.cend(); ++day) {
        const bool hasProof = std::ranges::any_of(
            *day, [&](int row) { return std::ranges::binary_search(proof, row); });
        if (rangeOf(pick(spare, *day)).low > 2.2 && (hasProof || !days.isEmpty())) {
            days.append(day.key());
            affected += *day;
        } else if (!days.isEmpty()) {
            break;
        }
    }
    std::ranges::sort(affected);
    affected.erase(std::unique(affected.begin(), affected.end()), affected.end());
    QString message = Text::tr("Air probably leaked into the sample line: O₂ is at least %1 % even "
                               "where CO is over 2 %.")
                          .arg(showFixed(rangeOf(pick(reduction.values("o2", "%"), proof)).low, 1));
    if (!days.isEmpty())
        message += ' ' + Text::tr("It lasted from %1 to %2.").arg(days.first(), days.last());
    warnOfRows(session, "air-leak", "o2", affected, message, findings);
}

} // namespace dynomap
