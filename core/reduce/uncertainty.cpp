#include "core/reduce/uncertainty.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/accuracy.h"

namespace dynomap {
namespace {

/// In standard uncertainties: short enough for a tangent, long against an iteration's residue.
constexpr double tangentStep = 0.01;

/// All that a result may rest on, by any of the ways to it.
struct Reach {
    QSet<QString> refs;
    QSet<QString> readings;
    bool hasOtherPoints = false;

    Reach(const Reduction& reduction, const QString& ref) { follow(reduction, ref); }

    void follow(const Reduction& reduction, const QString& ref) {
        if (refs.contains(ref))
            return;
        refs.insert(ref);
        for (const Rule* rule : reduction.sourcesOf(ref)) {
            if (rule == nullptr) {
                readings.insert(ChannelRef::parse(ref).key);
            } else if (reduction.canEvaluate(*rule)) {
                hasOtherPoints = hasOtherPoints || rule->overSession;
                for (const RuleInput& input : rule->inputs)
                    follow(reduction, input.ref);
            }
        }
    }
};

/// A reading or setting that can be moved by multiples of its standard uncertainty.
class UncertainSource {
public:
    /// Throws with the cause where the accuracy cannot be applied.
    UncertainSource(const Reduction& reduction, const QString& id)
        : reduction_(reduction), id_(id), column_(reduction.session().column(id)),
          accuracy_(
              StatedAccuracy::parse(accuracyKey(id), reduction.settings().text(accuracyKey(id)))) {
        const SettingSpec* spec = findSetting(id);
        if (spec != nullptr && isBlank(reduction.settings().number(id)))
            throw Error(Text::tr("The setting has no value."));
        if (spec == nullptr && (column_ == nullptr || column_->isText))
            throw Error(Text::tr("This session has no such reading."));
        const QString own = spec != nullptr ? spec->unit : column_->unit;
        if (accuracy_.amount == 0 || accuracy_.unit == own || accuracy_.unit.isEmpty())
            return;
        const Unit* from = findUnit(accuracy_.unit);
        const Unit* to = findUnit(own);
        if (from == nullptr || to == nullptr || from->quantity != to->quantity)
            throw Error(Text::tr("\"%1\" cannot be converted to \"%2\".").arg(accuracy_.unit, own));
        accuracy_.amount *= std::abs(from->scale / to->scale);
    }

    [[nodiscard]] bool isSetting() const { return column_ == nullptr; }

    /// `ref` with this source moved. A blank step takes a reading away.
    [[nodiscard]] Values resultAfter(double step, const QString& ref) const {
        const auto moved = [&](double value) {
            return value + step * (accuracy_.share * std::abs(value) + accuracy_.amount);
        };
        if (isSetting()) {
            const Unit& unit = unitNamed(findSetting(id_)->unit);
            const double base =
                unit.toBase(moved(unit.fromBase(reduction_.settings().number(id_))));
            return base >= 0 ? reduction_.withSetting(id_, base).values(ref)
                             : Values(reduction_.rowCount(), blank);
        }
        Session variant = reduction_.session();
        for (double& value : variant.columnFor(id_).values)
            value = moved(value);
        return reduction_.withReadings(variant).values(ref);
    }

private:
    const Reduction& reduction_;
    QString id_;
    const Column* column_;
    StatedAccuracy accuracy_; ///< With its amount in the unit of the column or setting.
};

/// One-sided where the result ends on the other side.
double slopeThrough(double below, double at, double above, double step) {
    if (isBlank(below) || isBlank(above))
        return (isBlank(below) ? above - at : at - below) / step;
    return (above - below) / (2 * step);
}

Values changeBy(const UncertainSource& source, const QString& ref, const Values& result) {
    const Values below = source.resultAfter(-tangentStep, ref);
    const Values above = source.resultAfter(tangentStep, ref);
    Values change(result.size(), blank);
    Rows broken;
    Rows flat;
    for (int row = 0; row < result.size(); ++row) {
        if (isBlank(result[row]))
            continue;
        change[row] = slopeThrough(below[row], result[row], above[row], tangentStep);
        if (std::abs(above[row] - 2 * result[row] + below[row]) >
            0.5 * std::abs(above[row] - below[row]))
            broken.append(row);
        else if (change[row] == 0)
            flat.append(row);
    }
    // A jump or kink has no tangent, so the secant over ±u stands in (GUM 5.1.4).
    if (!broken.isEmpty()) {
        const Values low = source.resultAfter(-1, ref);
        const Values high = source.resultAfter(1, ref);
        for (const int row : std::as_const(broken))
            change[row] = slopeThrough(low[row], result[row], high[row], 1);
    }
    // No change is a true zero only where the result would miss the reading.
    const Values without =
        flat.isEmpty() || source.isSetting() ? result : source.resultAfter(blank, ref);
    for (const int row : std::as_const(flat))
        change[row] = without[row] == result[row] ? blank : 0;
    return change;
}

} // namespace

std::optional<UncertaintyRef> UncertaintyRef::parse(const Session& session, const QString& ref) {
    const bool isRelative = ref.startsWith(u"relative_uncertainty.");
    if ((!isRelative && !isAccuracyKey(ref)) || session.has(ref) || session.formula(ref) != nullptr)
        return std::nullopt;
    return UncertaintyRef{ref.section('.', 1), isRelative};
}

QString refInUnit(const Reduction& reduction, const QString& ref, const QString& unit) {
    const auto uncertainty = UncertaintyRef::parse(reduction.session(), ref);
    if (!uncertainty || uncertainty->isRelative || unit != "%")
        return ref;
    try {
        std::ignore = reduction.scaleOf(ref, unit);
        return ref;
    } catch (const Error&) {
        return "relative_" + ref;
    }
}

bool hasAccuracies(const Reduction& reduction) {
    return !idsWithAccuracy(reduction.settings().given()).isEmpty();
}

QString whyNotApplied(const Reduction& reduction, const QString& id) {
    try {
        std::ignore = UncertainSource(reduction, id);
        return {};
    } catch (const Error& error) {
        return error.message();
    }
}

QList<Effect> effectsOn(const Reduction& reduction, const QString& ref) {
    QList<Effect> effects;
    const Reach reach(reduction, ref);
    for (const QString& id : idsWithAccuracy(reduction.settings().given())) {
        if (!whyNotApplied(reduction, id).isEmpty())
            continue;
        // Settings follow from each other, and a rule over the session may read any column.
        const UncertainSource source(reduction, id);
        if (source.isSetting() || reach.hasOtherPoints || reach.readings.contains(id))
            effects.append({id, changeBy(source, ref, reduction.values(ref))});
    }
    return effects;
}

Values uncertaintyOf(const Reduction& reduction, const UncertaintyRef& ref) {
    Values sum(reduction.rowCount(), blank);
    for (const Effect& effect : effectsOn(reduction, ref.of)) {
        std::ranges::transform(std::as_const(sum), effect.change, sum.begin(),
                               [](double squares, double change) {
                                   if (isBlank(change))
                                       return squares;
                                   return (isBlank(squares) ? 0 : squares) + change * change;
                               });
    }
    std::ranges::transform(std::as_const(sum), reduction.values(ref.of), sum.begin(),
                           [&](double squares, double value) {
                               const double u =
                                   std::sqrt(squares) / (ref.isRelative ? std::abs(value) : 1);
                               return std::isfinite(u) ? u : blank;
                           });
    return sum;
}

bool restsOnOtherPoints(const Reduction& reduction, const QString& ref) {
    return Reach(reduction, ref).hasOtherPoints;
}

} // namespace dynomap
