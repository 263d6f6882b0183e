#include "core/base/text.h"
#include "core/check/assessment.h"
#include "core/check/checks.h"

#include <algorithm>

namespace dynomap {
namespace {

constexpr int fewestPoints = 3;

/// The share of the judged points that break the constraint; 0 where there are too few.
double breachShare(const Values& scores) {
    const auto breaches =
        std::ranges::count_if(scores, [](double score) { return std::abs(score) > 1; });
    return breaches < fewestPoints ? 0 : static_cast<double>(breaches) / countFilled(scores);
}

/// Summed over all constraints, so that a remedy cannot move the fault elsewhere.
double totalBreaches(const Reduction& reduction, const QStringList& unreliable) {
    double total = 0;
    for (const Values& scores : assess(reduction, constraintsOf(reduction, unreliable), true))
        total += static_cast<double>(
            std::ranges::count_if(scores, [](double score) { return std::abs(score) > 1; }));
    return total;
}

Reduction remedied(const Reduction& reduction, const Finding& remedy) {
    if (!remedy.setting.first.isEmpty())
        return {reduction.session(),
                reduction.settings().with(remedy.setting.first, remedy.setting.second)};
    Session session = reduction.session();
    session.columnFor(remedy.channel).unit = remedy.unit;
    return reduction.withReadings(session);
}

Findings remediesFor(const Constraint& constraint) {
    Findings remedies;
    const Finding base{Finding::Error, "column", 0, constraint.channel, {}};
    for (const QString key : {"hc_basis", "nox_humidity", "correction", "emissions",
                              "engine.strokes", "co_basis", "co2_basis", "nox_basis"}) {
        for (const QString& choice :
             constraint.kind == Constraint::Result ? findSetting(key)->choices : QStringList()) {
            remedies.append(base);
            remedies.last().setting = {key, choice};
        }
    }
    // The result's own unit first: it is as good an explanation as any, and changes least.
    for (const QString& key : QStringList{constraint.channel} + constraint.readings) {
        for (const QString& unit : unitsOf(findChannel(key)->quantity())) {
            remedies.append(base);
            remedies.last().channel = key;
            remedies.last().unit = unit;
        }
    }
    return remedies;
}

double medianRatio(const Reduction& reduction, const QString& key, double* spread) {
    Values ratios = reduction.values("recorded." + key);
    const Values computed = reduction.values("computed." + key);
    for (int i = 0; i < ratios.size(); ++i)
        ratios[i] = computed[i] != 0 ? ratios[i] / computed[i] : blank;
    *spread = robustSpread(ratios) / std::abs(median(ratios));
    return median(ratios);
}

std::optional<Finding> bestRemedy(const Reduction& sample, const Constraint& constraint,
                                  double share, const QStringList& unreliable) {
    std::optional<Finding> best;
    double fewest = totalBreaches(sample, unreliable);
    const int judged = countFilled(assess(sample, {constraint}, false)[0]);
    for (const Finding& remedy : remediesFor(constraint)) {
        const Reduction trial = remedied(sample, remedy);
        // A setting that leaves nothing to compare mends nothing.
        const Values scores = assess(trial, {constraint}, true)[0];
        if (countFilled(scores) < judged * 0.9 || breachShare(scores) > 0.45 * share)
            continue;
        // Nor does one under which the result is derived from itself.
        if (constraint.kind == Constraint::Result && !trial.isResult(constraint.channel))
            continue;
        if (const double total = totalBreaches(trial, unreliable); total < fewest) {
            fewest = total;
            best = remedy;
        }
    }
    // Physical limits are wide, so many units would pass; name one only for a recorded result.
    if (best && constraint.kind != Constraint::Result)
        best = Finding{Finding::Error, "column", 0, constraint.channel, {}};
    return best;
}

QString adviceFor(const Finding& remedy, const Session& session) {
    if (!remedy.setting.first.isEmpty())
        return Text::tr("They agree with %1 = %2 (%3).")
            .arg(remedy.setting.first, remedy.setting.second, settingLabel(remedy.setting.first));
    if (remedy.unit.isEmpty())
        return Text::tr("Check the units and the settings.");
    return Text::tr("They agree if %1 is in %2, not %3.")
        .arg(findChannel(remedy.channel)->label, remedy.unit, session.column(remedy.channel)->unit);
}

} // namespace

Reduction checkColumns(const Reduction& reduction, QStringList& unreliable, Findings& findings) {
    Reduction whole = reduction;
    const Rows sampled = thinned(allRows(reduction.rowCount()), 200);
    for (const Constraint& constraint : constraintsOf(reduction)) {
        const Reduction sample = whole.part(sampled);
        const double share = breachShare(assess(sample, {constraint}, true)[0]);
        const bool isResult = constraint.kind == Constraint::Result;
        if (share < (isResult ? 0.4 : 0.8))
            continue;
        double spread = blank;
        const double ratio = isResult ? medianRatio(sample, constraint.channel, &spread) : blank;
        std::optional<Finding> finding = bestRemedy(sample, constraint, share, unreliable);
        if (!finding && share > 0.8 && !(spread > 0.05))
            finding = Finding{Finding::Error, "column", 0, constraint.channel, {}};
        if (!finding)
            continue;
        finding->message =
            (isResult
                 ? Text::tr("%1 is recorded throughout at about %2 times what the readings give.")
                       .arg(findChannel(constraint.channel)->label, showNumber(ratio))
                 : Text::tr("At most points: %1").arg(describeBreach(sample, constraint, 0))) +
            ' ' + adviceFor(*finding, whole.session());
        findings.append(*finding);
        if (finding->hasRemedy())
            whole = remedied(whole, *finding);
        else
            unreliable.append(constraint.channel);
    }
    return whole;
}

} // namespace dynomap
