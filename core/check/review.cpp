#include "core/check/review.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/model/setting_specs.h"

#include <QLocale>
#include <QSet>

namespace dynomap {

QString kindOfFinding(const Finding& finding) {
    if (!isBlank(finding.suggested) && !finding.slip.isEmpty())
        return finding.slip.first(1).toUpper() + finding.slip.mid(1);
    const QHash<QString, QString> kinds{
        {"result", Text::tr("Result and readings disagree")},
        {"range", Text::tr("Impossible value")},
        {"spike", Text::tr("Spike in a pull")},
        {"gas-balance", Text::tr("Impossible exhaust gas")},
        {"efficiency", Text::tr("Efficiency too high")},
        {"mixture", Text::tr("Fuel, air and lambda disagree")},
        {"carbon-balance", Text::tr("Fuel and exhaust carbon disagree")},
        {"column", Text::tr("A whole column is off")},
        {"sign", Text::tr("Load counted as negative")},
        {"off-curve", Text::tr("Off the full-load curve")},
        {"off-map", Text::tr("Off the map")},
        {"off-line", Text::tr("Off the speed line")},
        {"repeats", Text::tr("Repeats disagree")},
        {"outlier", Text::tr("Far from the other values")},
        {"stuck", Text::tr("Stuck reading")},
        {"low-efficiency", Text::tr("Efficiency too low")},
        {"drift", Text::tr("Drift during the test")},
        {"air-leak", Text::tr("Air in the sample")},
        {"cold-engine", Text::tr("Cold engine")},
        {"ambient", Text::tr("Unusual ambient air")},
        {"correction", Text::tr("Correction out of range")},
        {"setting", Text::tr("Doubtful setting")},
        {"duplicate", Text::tr("Test number used twice")},
        {"unsettled", Text::tr("Reading had not settled")},
        {"unreadable", Text::tr("Not a number")}};
    return kinds.value(finding.rule, Text::tr("Further findings"));
}

Rows pointsAtFault(const Finding& finding) {
    if (finding.isOfWholeSession())
        return {};
    // Their further rows are the points that this one was held against.
    if (finding.rule == "repeats" || finding.rule == "duplicate")
        return {finding.row};
    return Rows{finding.row} + finding.moreRows;
}

OldAndNew remedyOf(const Finding& finding, const Reduction& reduction, const DisplayUnits& units) {
    const Session& session = reduction.session();
    const Column* column = session.column(finding.channel);
    OldAndNew remedy{finding.channel.isEmpty() ? QString() : labelOf(reduction, finding.channel)};
    if (finding.rule == "sign") {
        remedy.before = QChar(u'−');
        remedy.after = "+";
    } else if (!finding.setting.first.isEmpty()) {
        const auto& [key, value] = finding.setting;
        remedy.subject = settingLabel(key);
        remedy.before = settingText(key, reduction.settings().text(key));
        remedy.after = settingText(key, value);
    } else if (column != nullptr && !finding.unit.isEmpty()) {
        remedy.before = showUnit(column->unit);
        remedy.after = showUnit(finding.unit);
    } else if (column != nullptr && !finding.isOfWholeSession()) {
        remedy.before = session.cellText(column->key, finding.row);
        if (column->isText || isBlank(column->values[finding.row]))
            return remedy;
        const QString unit = units.unitFor(reduction, column->key);
        const bool isConverted = unit != column->unit;
        const auto shown = [&](double value) {
            const double base = reduction.scaleOf(column->key, column->unit).toBase(value);
            return isConverted ? reduction.scaleOf(column->key, unit).fromBase(base) : value;
        };
        remedy.unit = showUnit(unit);
        remedy.value = shown(column->values[finding.row]);
        remedy.suggested = shown(finding.suggested);
        remedy.after = showNumber(remedy.suggested, isConverted ? 5 : 9);
        if (isConverted || remedy.before.size() > 9)
            remedy.before = showNumber(remedy.value, 5);
        else
            remedy.before.replace('.', QLocale().decimalPoint());
    }
    return remedy;
}

Findings acceptableTogether(const Findings& findings) {
    if (findings.size() == 1)
        return findings[0].hasRemedy() ? findings : Findings();
    Findings acceptable;
    QSet<std::pair<int, QString>> cells;
    for (const Finding& finding : findings) {
        const std::pair cell(finding.row, finding.channel);
        if (isBlank(finding.suggested) || finding.isOfWholeSession() || cells.contains(cell))
            continue;
        cells.insert(cell);
        acceptable.append(finding);
    }
    return acceptable;
}

QString namePoints(const Session& session, const Rows& rows) {
    if (rows.size() == 1)
        return Text::tr("point %1").arg(session.pointName(rows[0]));
    if (rows.size() == 2)
        return Text::tr("points %1, %2")
            .arg(session.pointName(rows[0]), session.pointName(rows[1]));
    return Text::tr("%1 points").arg(rows.size());
}

} // namespace dynomap
