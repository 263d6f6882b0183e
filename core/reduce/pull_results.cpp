#include "core/reduce/pull_results.h"

#include "core/base/audience.h"
#include "core/base/text.h"
#include "core/model/pull_settings.h"

#include <QLocale>

namespace dynomap {
namespace {

QString pullNumbers(const QList<Pull>& pulls, const std::function<bool(const Pull&)>& belongs) {
    QStringList numbers;
    for (int i = 0; i < pulls.size(); ++i) {
        if (belongs(pulls[i]))
            numbers.append(QString::number(i + 1));
    }
    return briefList(numbers, 12);
}

QString withLocalMark(double value) {
    return plainNumber(roundToSignificant(value, 5)).replace('.', QLocale().decimalPoint());
}

QStringList choiceRemarks(const Reduction& reduction) {
    const PullSet& set = reduction.layout().pulls;
    const QString counted = pullNumbers(set.pulls, &Pull::counts);
    QStringList remarks;
    if (set.counted().size() > 1) {
        remarks.append(Text::tr("The curve and its peaks are the mean of pulls %1.").arg(counted));
        if (pullCurvesOf(reduction, "torque").isRagged)
            remarks.append(
                Text::tr("Where a pull does not reach, the mean is that of the others."));
    } else if (set.pulls.size() > 1 && !counted.isEmpty()) {
        remarks.append(Text::tr("Only pull %1 counts.").arg(counted));
    }
    for (const Pull::Doubt doubt : {Pull::PartThrottle, Pull::FarUnder}) {
        for (const bool counts : {false, true}) {
            const QString numbers = pullNumbers(set.pulls, [&](const Pull& pull) {
                return pull.doubt == doubt && pull.counts == counts;
            });
            if (!numbers.isEmpty())
                remarks.append((counts ? Text::tr("Counted, although %1: pull %2.")
                                       : Text::tr("Left out as %1: pull %2."))
                                   .arg(describeDoubt({{}, doubt}), numbers));
        }
    }
    const QString use = reduction.settings().text("pulls.use");
    const Rows chosen = use == "all" ? Rows() : pullsNamed(use).value_or(Rows());
    if (std::ranges::any_of(chosen, [&](int number) { return number > set.pulls.size(); }))
        remarks.append(Text::tr("%1 asks for %2, but the last pull is number %3.")
                           .arg(byAudience(Text::tr("The choice of pulls"), "pulls.use"), use,
                                QString::number(set.pulls.size())));
    return remarks;
}

} // namespace

Values valuesInPulls(const Reduction& reduction, const QString& ref) {
    Values values = reduction.usableValues(ref);
    const QString id = ref.chopped(ref.endsWith("_corrected") ? 10 : 0);
    const bool isLoad = QStringList{"torque", "power", "bmep", "specific_power"}.contains(id);
    const bool isPerWork = id == "bsfc" || id == "bsec";
    const Values& factors = reduction.layout().pulls.inertiaFactors;
    for (int row = 0; (isLoad || isPerWork) && row < factors.size(); ++row)
        values[row] *= isLoad ? factors[row] : 1 / factors[row];
    return values;
}

PullCurves pullCurvesOf(const Reduction& reduction, const QString& ref) {
    return curvesOfPulls(reduction.layout().pulls, reduction.values("speed"),
                         valuesInPulls(reduction, ref));
}

QStringList pullRemarks(const Reduction& reduction) {
    const PullSet& set = reduction.layout().pulls;
    const Settings& settings = reduction.settings();
    const bool wantsInertia = settings.number("pulls.inertia") > 0;
    if (set.pulls.isEmpty()) {
        if (wantsInertia || settings.number("pulls.smoothing") > 0 ||
            !settings.text("pulls.use").isEmpty())
            return {Text::tr("The points are not taken as pulls, so the settings for pulls have no "
                             "effect.")};
        return {};
    }
    QStringList method{set.smoothing > 0
                           ? Text::tr("Smoothed over %1 rpm.").arg(withLocalMark(set.smoothing))
                           : Text::tr("Not smoothed.")};
    if (set.inertia > 0)
        method.append(
            Text::tr("Corrected for an inertia of %1 kg·m².").arg(withLocalMark(set.inertia)));
    else if (wantsInertia)
        method.append(Text::tr("Not corrected for inertia, which needs the time of each sample."));
    return choiceRemarks(reduction) << method.join(' ');
}

QString describeDoubt(const Pull& pull) {
    if (pull.doubt == Pull::None)
        return {};
    return pull.doubt == Pull::PartThrottle ? Text::tr("run at part throttle")
                                            : Text::tr("far under the highest pull");
}

QString describeSpike(const Session& session, const QString& key, int row) {
    const Channel* channel = findChannel(key);
    return Text::tr("%1 leaps to %2 and back within a pull (%3).")
        .arg(channel != nullptr ? channel->label : key,
             session.cellText(key, row).replace('.', QLocale().decimalPoint()) + ' ' +
                 showUnit(session.column(key)->unit),
             session.describeOrigin(row));
}

} // namespace dynomap
