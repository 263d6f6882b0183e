#include "core/base/text.h"
#include "core/check/assessment.h"
#include "core/check/checks.h"
#include "core/model/plain_names.h"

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

/// How unlike an engine the readings are, whether or not they agree with each other.
double oddnessOf(const Reduction& reduction) {
    const auto outside = [](double value, Range usual) {
        return value > 0 ? std::abs(std::log(value / std::clamp(value, usual.low, usual.high))) : 0;
    };
    return outside(bestEfficiency(reduction), {1.15 * leastBestEfficiency(reduction), 0.48}) +
           outside(rangeOf(reduction.values("computed.volumetric_efficiency")).high, {0.5, 3.5}) +
           outside(rangeOf(reduction.values("computed.bmep")).high, {3e5, 30e5});
}

struct Remedy {
    Finding finding;
    double cost = 0;
    double median = blank; ///< Of the column in base units, which tells synonyms from rivals.
};

/// Those that mend the constraint without moving the fault elsewhere, the best first.
QList<Remedy> workingRemedies(const Reduction& sample, const Constraint& constraint, double share,
                              const QStringList& unreliable) {
    QList<Remedy> working;
    const double before = totalBreaches(sample, unreliable);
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
        // The mixture's limit is wide, and a unit is the cause only if it leaves next to nothing.
        const double misfit = std::abs(median(scores));
        if (constraint.kind == Constraint::Mixture && misfit > 0.4)
            continue;
        if (const double total = totalBreaches(trial, unreliable); total < before)
            working.append({remedy, total / judged + 2 * oddnessOf(trial) + 0.2 * misfit,
                            median(trial.values("recorded." + remedy.channel))});
    }
    // Of equals, the first stays first.
    std::ranges::stable_sort(working, {},
                             [](const Remedy& each) { return std::round(each.cost * 1000); });
    return working;
}

/// Another unit, of this column or another, that does about as well as the best remedy.
const Finding* rivalOf(const QList<Remedy>& working) {
    const Remedy& best = working.first();
    for (const Remedy& other : working) {
        if (!best.finding.unit.isEmpty() && !other.finding.unit.isEmpty() &&
            other.cost < best.cost + 0.05 &&
            (other.finding.channel != best.finding.channel ||
             std::abs(other.median / best.median - 1) > 0.03))
            return &other.finding;
    }
    return nullptr;
}

/// The fuel is too high by just its density in kg/L.
bool fuelLooksLikeVolume(const Reduction& sample, const Constraint& constraint) {
    const Column* fuel = sample.session().column("fuel_flow");
    const Range densities = sample.settings().isDiesel() ? Range{0.8, 0.89} : Range{0.7, 0.86};
    return constraint.kind == Constraint::Mixture && fuel != nullptr && fuel->unit != "lb/h" &&
           densities.contains(std::exp(median(departuresFrom(sample, constraint))));
}

/// Where no unit explains the mixture, the fuel is to blame if the efficiency is odd as well.
QString likeliestColumn(const Reduction& sample, const Constraint& constraint) {
    if (constraint.kind != Constraint::Mixture)
        return constraint.channel;
    if (fuelLooksLikeVolume(sample, constraint))
        return "fuel_flow";
    const Range usual{leastBestEfficiency(sample), 0.5};
    const double best = bestEfficiency(sample);
    const double mended = best / std::exp(median(departuresFrom(sample, constraint)));
    return !usual.contains(best) && usual.contains(mended) ? fuelColumn(sample)
                                                           : constraint.channel;
}

QString describeThroughout(const Wording& words, const Constraint& constraint) {
    const Reduction& sample = words.reduction;
    double spread = blank;
    if (constraint.kind == Constraint::Result)
        return Text::tr("%1 is recorded throughout at about %2 times what the readings give.")
            .arg(words.label(constraint.channel),
                 showNumber(medianRatio(sample, constraint.channel, &spread)));
    if (constraint.kind == Constraint::Mixture)
        return Text::
            tr("Throughout, air flow over fuel flow is about %1 times the measured air/fuel ratio.")
                .arg(showNumber(std::exp(median(departuresFrom(sample, constraint))), 3));
    const Values scores = assess(sample, {constraint}, false)[0];
    const auto breach =
        std::ranges::find_if(scores, [](double score) { return std::abs(score) > 1; });
    return Text::tr("At most points: %1")
        .arg(describeBreach(words, constraint, static_cast<int>(breach - scores.begin())));
}

QString adviceFor(const Finding& remedy, const Session& session) {
    if (!remedy.setting.first.isEmpty())
        return Text::tr("They agree if \"%1\" is set to \"%2\"%3.")
            .arg(settingLabel(remedy.setting.first),
                 settingText(remedy.setting.first, remedy.setting.second),
                 optionHint(remedy.setting.first + " = " + remedy.setting.second));
    if (remedy.unit.isEmpty())
        return Text::tr("Check the units and the settings.");
    return Text::tr("The readings fit if %1 is in %2, not %3.")
        .arg(findChannel(remedy.channel)->label, showUnit(remedy.unit),
             showUnit(session.column(remedy.channel)->unit));
}

} // namespace

void checkColumns(Inquiry& inquiry) {
    const Rows sampled = thinned(allRows(inquiry.reduction.rowCount()), 200);
    QList<Constraint> constraints = constraintsOf(inquiry.reduction);
    // An equation can name the unit, where a limit only shows that something is wrong.
    std::stable_partition(constraints.begin(), constraints.end(), [](const Constraint& each) {
        return each.kind == Constraint::Result || each.kind == Constraint::Mixture;
    });
    for (const Constraint& constraint : std::as_const(constraints)) {
        const Reduction sample = inquiry.reduction.part(sampled);
        const double share = breachShare(assess(sample, {constraint}, true)[0]);
        const bool isResult = constraint.kind == Constraint::Result;
        if (share < (isResult ? 0.4 : 0.8))
            continue;
        double spread = blank;
        const double ratio = isResult ? medianRatio(sample, constraint.channel, &spread) : blank;
        const QList<Remedy> working =
            workingRemedies(sample, constraint, share, inquiry.unreliable);
        const bool isOneFactor = !isResult || spread < std::min(0.05, 0.5 * std::abs(ratio - 1));
        if (working.isEmpty() && !(share >= 0.8 && isOneFactor))
            continue;
        Finding finding{Finding::Error, "column", 0, likeliestColumn(sample, constraint)};
        const Finding* rival = working.isEmpty() ? nullptr : rivalOf(working);
        // Physical limits are wide, so a unit that passes them may not be the true one.
        if (!working.isEmpty() && (isResult || constraint.kind == Constraint::Mixture ||
                                   (constraint.kind == Constraint::Range && rival == nullptr)))
            finding = working.first().finding;
        finding.message = describeThroughout({sample, inquiry.units}, constraint) + ' ' +
                          (!finding.hasRemedy() && fuelLooksLikeVolume(sample, constraint)
                               ? Text::tr("That is about a fuel's density in kg/L, so the fuel "
                                          "rate may be a volume, such as L/h. If it is not, check "
                                          "the air flow.")
                               : adviceFor(finding, sample.session()));
        if (finding.hasRemedy() && rival != nullptr)
            finding.message +=
                ' ' + Text::tr("%1 in %2 would do as well.")
                          .arg(findChannel(rival->channel)->label, showUnit(rival->unit));
        inquiry.findings.append(finding);
        if (finding.hasRemedy())
            inquiry.reduction = remedied(inquiry.reduction, finding);
        else
            inquiry.unreliable << constraint.channel << finding.channel;
    }
}

} // namespace dynomap
