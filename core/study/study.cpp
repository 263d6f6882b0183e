#include "core/study/study.h"

#include "core/base/error.h"
#include "core/base/minus_sign.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/study/response.h"

namespace dynomap {
namespace {

class StudyRunner {
public:
    StudyRunner(const QList<Subject>& sessions, const StudyRequest& request)
        : design_(designOf(sessions, request)), response_(sessions, design_, request),
          speed_(sessions[0].reduction, "speed", request.units),
          torque_(sessions[0].reduction, "torque", request.units),
          study_{design_.factorLabel,
                 design_.factorUnit,
                 design_.isNumeric,
                 request.channel,
                 baselineOf(design_, request.baseline),
                 design_.levels,
                 response_.notes(),
                 Shown(sessions[0].reduction, request.channel, request.units),
                 response_.options().ignoresLoad,
                 !response_.isLogarithmic()} {
        const bool isByDefault =
            request.baseline.trimmed().isEmpty() && naturalBaseline(design_) < 0;
        study_.notes.prepend((isByDefault
                                  ? Text::tr("The baseline is %1, only because it comes first.")
                                  : Text::tr("The baseline is %1."))
                                 .arg(study_.levels[study_.baseline].label));
    }

    [[nodiscard]] Study run() {
        describeBaseline();
        bool hasAny = false;
        for (int level = 0; level < study_.levels.size(); ++level) {
            Progress::checkpoint();
            if (level != study_.baseline)
                compare(level);
            hasAny = hasAny || (level != study_.baseline && study_.levels[level].points > 0);
        }
        if (!hasAny)
            throw Error(Text::tr("No level has readings of %1 at a speed and load within those of "
                                 "the baseline %2, so there is nothing to compare.")
                            .arg(study_.shown.label, study_.levels[study_.baseline].label));
        if (!held_.isEmpty())
            study_.notes.prepend(Text::tr("Held equal: %1.").arg(held_.join(", ")));
        study_.notes = dependences_ + study_.notes;
        study_.notes.append(
            Text::tr("The interval comes from the scatter between points. It does not "
                     "include drift from run to run or from day to day."));
        study_.notes.removeDuplicates();
        return study_;
    }

private:
    /// The level's runs by their levels of the `held` factors.
    [[nodiscard]] QMap<QList<int>, Rows> runsOf(int level, const Rows& held) const {
        QMap<QList<int>, Rows> runs;
        for (int i = 0; i < design_.runs.size(); ++i) {
            if (design_.runs[i].level == level && !response_.readings(i).isEmpty())
                runs[pick(design_.runs[i].others, held)].append(i);
        }
        return runs;
    }

    [[nodiscard]] StudyModes readingsOf(const Rows& runs) const {
        StudyModes all;
        for (const int run : runs)
            all += response_.readings(run);
        return all;
    }

    /// A block for each run of the level that has a counterpart; `runs` is told which.
    [[nodiscard]] QList<ContrastBlock> blocksOf(int level, const Rows& held,
                                                QList<Rows>& runs) const {
        const auto baselines = runsOf(study_.baseline, held);
        const auto own = runsOf(level, held);
        QList<ContrastBlock> blocks;
        runs.clear();
        for (auto each = own.cbegin(); each != own.cend(); ++each) {
            if (baselines.contains(each.key())) {
                blocks.append({readingsOf(baselines[each.key()]), readingsOf(each.value())});
                runs.append(each.value());
            }
        }
        return blocks;
    }

    /// Those of the other factors at which the level and the baseline meet.
    [[nodiscard]] Rows holdableFactors(int level) {
        Rows held;
        QList<Rows> runs;
        for (int i = 0; i < design_.others.size(); ++i) {
            const QString& label = design_.others[i].label;
            if (!blocksOf(level, held + Rows{i}, runs).isEmpty()) {
                held.append(i);
                if (!held_.contains(label))
                    held_.append(label);
            } else if (!blocksOf(level, held, runs).isEmpty()) {
                study_.notes.append(
                    Text::tr("%1 could not be held equal, as it changed along with %2. The data "
                             "cannot tell their effects apart.")
                        .arg(label, design_.factorLabel));
            }
        }
        return held;
    }

    [[nodiscard]] StudyPair pairOf(const ContrastPair& pair, const StudyRun& run,
                                   const Rows& held) const {
        const StudyMode& mode = pair.mode;
        const double value = response_.valueOf(mode.value, mode);
        const double baseline = response_.valueOf(pair.baselineValue, mode);
        return {run.session,
                mode.rows,
                mode.speed,
                mode.torque,
                design_.describe(run, held),
                value,
                baseline,
                (value - baseline) / response_.sizeOf(baseline),
                pair.isFitted};
    }

    void describeBaseline() {
        StudyLevel& level = study_.levels[study_.baseline];
        level.change = level.uncertainty = level.difference = level.differenceUncertainty = 0;
        for (int i = 0; i < design_.runs.size(); ++i) {
            if (design_.runs[i].level != study_.baseline)
                continue;
            level.points += static_cast<int>(response_.readings(i).size());
            for (const StudyMode& mode :
                 modesOfReadings(response_.readings(i), response_.options()))
                level.pairs.append(pairOf({0, mode, mode.value}, design_.runs[i],
                                          allRows(static_cast<int>(design_.others.size()))));
        }
    }

    void compare(int index) {
        StudyLevel& level = study_.levels[index];
        const Rows held = holdableFactors(index);
        QList<Rows> runs;
        const Contrast contrast = contrastOf(blocksOf(index, held, runs), response_.options());
        Values baselines;
        for (const ContrastPair& pair : contrast.pairs) {
            const Rows& own = runs[pair.block];
            const auto run = std::ranges::find_if(
                own, [&](int i) { return design_.runs[i].rows.contains(pair.mode.rows[0]); });
            level.pairs.append(pairOf(pair, design_.runs[*run], held));
            level.points += static_cast<int>(pair.mode.rows.size());
            baselines.append(level.pairs.last().baselineValue);
        }
        const double usual = mean(baselines);
        const double offset = contrast.offset.value;
        const double reach = contrast.offset.halfWidth();
        if (response_.isLogarithmic()) {
            level.change = std::expm1(offset);
            level.uncertainty = std::exp(offset) * std::sinh(reach);
            level.difference = level.change * usual;
            level.differenceUncertainty = level.uncertainty * usual;
        } else {
            level.change = offset / response_.sizeOf(usual);
            level.uncertainty = reach / response_.sizeOf(usual);
            level.difference = offset;
            level.differenceUncertainty = reach;
        }
        level.isWithinScatter = std::abs(offset) <= reach + 1e-12;
        qsizetype unmatched = readingsOf(runsOf(index, {}).value({})).size();
        for (const Rows& each : std::as_const(runs))
            unmatched -= readingsOf(each).size();
        remarkOn(level, contrast, unmatched);
        remarkOnDependence(level);
        remarkOnTrend(level, &StudyPair::torque, torque_);
        remarkOnTrend(level, &StudyPair::speed, speed_);
    }

    /// Names the extremes among the other factors' levels, where chance cannot explain their gap.
    void remarkOnDependence(const StudyLevel& level) {
        QMap<QString, Values> changes;
        for (const StudyPair& pair : level.pairs) {
            if (pair.change > -1)
                changes[pair.others].append(std::log1p(pair.change));
        }
        QStringList names = changes.keys();
        names.removeIf([&](const QString& name) { return changes[name].size() < 3; });
        if (names.size() < 2 || study_.needsDifference)
            return;
        std::ranges::sort(names, {}, [&](const QString& name) { return mean(changes[name]); });
        const auto meanAt = [&](const QString& name) {
            const auto count = static_cast<double>(changes[name].size());
            return Offset{mean(changes[name]),
                          std::pow(standardDeviation(changes[name]), 2) / count, count - 1};
        };
        const Offset low = meanAt(names.first());
        const Offset high = meanAt(names.last());
        const Offset halfGap =
            combinedOffset({high, {-low.value, low.variance, low.freedom}}, {1, 1});
        const double chance = 0.04 / static_cast<double>(names.size() * (names.size() - 1));
        if (halfGap.value >
            std::max(0.001, studentLimit(halfGap.freedom, chance) * std::sqrt(halfGap.variance)))
            dependences_.append(
                Text::tr("%1: the change depends on the other factors, from %2 % at %3 to %4 % at "
                         "%5.")
                    .arg(level.label, withMinusSign(showFixed(100 * std::expm1(low.value), 1)),
                         names.first(), withMinusSign(showFixed(100 * std::expm1(high.value), 1)),
                         names.last()));
    }

    /// A mean says little of a change that runs from a gain at one end to a loss at the other.
    void remarkOnTrend(const StudyLevel& level, double StudyPair::*along, const Shown& shown) {
        Values places;
        Values changes;
        for (const StudyPair& pair : level.pairs) {
            if (std::isfinite(pair.change)) {
                places.append(pair.*along);
                changes.append(pair.change);
            }
        }
        const Range range = rangeOf(places);
        if (places.size() < 6 || study_.needsDifference || !(range.span() > 0.1 * range.high))
            return;
        const Offset slope = slopeOf(places, changes);
        if (!(std::abs(slope.value) * range.span() > 0.01 &&
              std::abs(slope.value) >
                  studentLimit(slope.freedom, 0.002) * std::sqrt(slope.variance)))
            return;
        const auto at = [&](double place) {
            const double change = mean(changes) + slope.value * (place - mean(places));
            return withMinusSign(showFixed(100 * change, 1));
        };
        dependences_.append(
            Text::tr("%1: the change is not the same everywhere. It runs from about %2 % at %3 to "
                     "%4 % at %5.")
                .arg(level.label, at(range.low), shown.numberWithUnit(range.low), at(range.high),
                     shown.numberWithUnit(range.high)));
    }

    void remarkOn(const StudyLevel& level, const Contrast& contrast, qsizetype unmatched) {
        if (std::ranges::any_of(level.pairs, &StudyPair::isFitted))
            study_.notes.append(
                Text::tr("Where the levels were not run at the same points, the baseline is "
                         "interpolated. The error of that is in the interval."));
        if (contrast.outside > 0)
            study_.notes.append(
                Text::tr("%1: points beyond the baseline's speeds and loads are left out: %2.")
                    .arg(level.label, QString::number(contrast.outside)));
        if (unmatched > 0)
            study_.notes.append(Text::tr("%1: points for which the baseline was not run with the "
                                         "other factors equal are left out: %2.")
                                    .arg(level.label, QString::number(unmatched)));
        QStringList places;
        for (const StudyMode& mode : contrast.wild)
            places.append(speed_.numberWithUnit(mode.speed) + " / " +
                          torque_.numberWithUnit(mode.torque));
        if (!places.isEmpty())
            study_.notes.append(Text::tr("%1: left out, as the change there is far from that at "
                                         "all other points: %2. Check those readings.")
                                    .arg(level.label, briefList(places)));
    }

    StudyDesign design_;
    StudyResponse response_;
    Shown speed_, torque_;
    Study study_;
    QStringList held_, dependences_;
};

} // namespace

Study runStudy(const QList<Subject>& sessions, const StudyRequest& request) {
    return StudyRunner(sessions, request).run();
}

QStringList usualStudyChannels(const QList<Subject>& sessions) {
    const auto allHave = [&](const QString& ref) {
        return !sessions.isEmpty() && std::ranges::all_of(sessions, [&](const Subject& each) {
            return each.reduction.has(ref) && countFilled(each.reduction.usableValues(ref)) > 0;
        });
    };
    QStringList refs;
    const bool torqueResponds = std::ranges::all_of(sessions, [](const Subject& each) {
        const Layout& layout = each.reduction.layout();
        return layout.shape == Shape::FullLoad ||
               (!layout.sweptSetting.isEmpty() && !holdsTorque(each.reduction));
    });
    if (torqueResponds && allHave("torque"))
        refs.append(ratedRef(sessions[0].reduction, "torque"));
    for (const QStringList& choices : QList<QStringList>{
             {"bsfc"}, {"bs_nox", "nox"}, {"bs_co", "co"}, {"bs_hc", "hc"}, {"bs_pm", "smoke"}}) {
        if (const auto found = std::ranges::find_if(choices, allHave); found != choices.end())
            refs.append(*found);
    }
    return refs.isEmpty() && allHave("torque") ? QStringList{"torque"} : refs;
}

} // namespace dynomap
