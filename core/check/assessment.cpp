#include "core/check/assessment.h"

#include "core/base/text.h"
#include "core/reduce/presentation.h"
#include "core/reduce/pull_results.h"

namespace dynomap {
namespace {

constexpr double mixtureAllowance = 0.15;

/// For constants and intermediate values that the author of a table rounded. The printed digits
/// are allowed for separately.
double relativeAllowance(const QString& id, const Settings& settings) {
    // Spindt's carbon fraction can be taken in ways that differ by 0.5 %.
    // Air is taken at 138.0 to 138.3 g for each mole of its oxygen.
    if (id == "afr" || id == "lambda")
        return (settings.text("emissions") == "spindt" ? 0.0052 : 0.002) +
               (id == "lambda" ? 0.0022 : 0);
    const bool isEmission = id.endsWith("_rate") || id.endsWith("_mass") || id.startsWith("bs_") ||
                            id.startsWith("ei_");
    return isEmission || id == "efficiency" || id == "humidity" ? 0.018 : 0.01;
}

QString secondMixture(const Reduction& reduction) {
    return reduction.has("afr_gas") ? "afr_gas" : "recorded.lambda";
}

Values mixtureRatio(const Reduction& reduction) {
    const QString other = secondMixture(reduction);
    const Values second = reduction.values(other);
    const Values stoichiometric = reduction.values("afr_stoichiometric");
    Values ratio = reduction.values("afr_metered");
    for (int i = 0; i < ratio.size(); ++i)
        ratio[i] /= second[i] * (other == "afr_gas" ? 1 : stoichiometric[i]);
    return ratio;
}

template <typename Function>
Values mapped(Values values, const Function& function) {
    for (double& value : values)
        value = function(value);
    return values;
}

Values assessPhysics(const Reduction& reduction, const Constraint& constraint) {
    switch (constraint.kind) {
    case Constraint::Range:
        return rangeScores(reduction, constraint.channel);
    case Constraint::GasBalance:
        return gasBalanceScores(reduction);
    case Constraint::Efficiency:
        return efficiencyScores(reduction);
    case Constraint::Mixture:
        return mapped(mixtureRatio(reduction),
                      [](double ratio) { return std::log(ratio) / mixtureAllowance; });
    default:
        return mapped(reduction.values("carbon_balance_error"),
                      [](double error) { return error / 0.1; });
    }
}

Reduction nudged(const Reduction& reduction, const QString& key) {
    Session session = reduction.session();
    Column& column = session.columnFor(key);
    for (int row = 0; row < session.rowCount(); ++row)
        column.values[row] += column.rounding(row);
    return reduction.withReadings(session);
}

Values assessResult(const Reduction& reduction, const Constraint& constraint,
                    QMap<QString, Reduction>* nudges, Values& widths) {
    const QString ref = "computed." + constraint.channel;
    const Column& column = *reduction.session().column(constraint.channel);
    const Values computed = reduction.values(ref, column.unit);
    const bool isPerWork = findChannel(column.key)->quantity() == Quantity::PerWork;
    const double share = relativeAllowance(column.key, reduction.settings());
    Values allowed(computed.size());
    for (int row = 0; row < allowed.size(); ++row)
        allowed[row] = column.rounding(row) + share * std::abs(computed[row]) + 1e-12;
    for (const QString& key : nudges != nullptr ? constraint.readings : QStringList()) {
        if (!nudges->contains(key))
            nudges->insert(key, nudged(reduction, key));
        const Values moved = nudges->value(key).values(ref, column.unit);
        for (int row = 0; row < allowed.size(); ++row) {
            // Near no load, what is divided by power is far from linear in a rounded torque.
            const double change = isBlank(moved[row]) ? 0 : std::abs(moved[row] - computed[row]);
            allowed[row] +=
                key == column.key
                    ? 0
                    : change * (1 + (isPerWork ? std::min(4.0, 30 * change /
                                                                   std::abs(computed[row] + 1e-300))
                                               : 0));
        }
    }
    for (int row = 0; row < allowed.size(); ++row) {
        widths[row] = allowed[row] / (std::abs(column.values[row]) + column.rounding(row) + 1e-12);
        allowed[row] = (column.values[row] - computed[row]) / allowed[row];
    }
    return allowed;
}

/// A result that rests on a default number or on other points can differ with good reason.
bool isCheckable(const Reduction& reduction, const QString& key) {
    if (!reduction.isResult(key) || findChannel(key) == nullptr)
        return false;
    for (const Rule* rule : reduction.rulesBehind("computed." + key)) {
        const bool restsOnDefault =
            rule->lookUp || std::ranges::any_of(rule->inputs, [&](const RuleInput& input) {
                if (input.ref == "hc" || input.ref == "co")
                    return !reduction.has(input.ref);
                return input.ref.endsWith(".lhv") &&
                       reduction.settings().origin(input.ref) != Settings::Origin::Given;
            });
        if (rule->overSession || restsOnDefault)
            return false;
        if (rule->choices.contains("emissions") &&
            reduction.settings().origin("emissions") == Settings::Origin::Assumed)
            return false;
    }
    // A bench may refer these to other air, or have them from the control unit.
    if (key == "volumetric_efficiency" || key == "egr_rate")
        return false;
    return key != "lambda" || !reduction.has("afr_metered");
}

} // namespace

QString Constraint::rule() const {
    return contradictionRules().at(kind);
}

QList<Constraint> constraintsOf(const Reduction& reduction, const QStringList& unreliable) {
    const Session& session = reduction.session();
    QList<Constraint> all;
    const auto add = [&](Constraint::Kind kind, const QString& channel, const QStringList& refs) {
        Constraint constraint{kind, channel, {}};
        for (const QString& ref : refs)
            constraint.readings += reduction.readingsBehind(ref);
        constraint.readings.removeDuplicates();
        if (!session.has(channel))
            constraint.channel = constraint.readings.last();
        if (kind == Constraint::Range || !unreliable.contains(constraint.channel))
            all.append(constraint);
    };
    for (const Column& column : session.columns) {
        const Channel* channel = findChannel(column.key);
        if (channel == nullptr || column.isText || unreliable.contains(column.key))
            continue;
        if (isCheckable(reduction, column.key))
            add(Constraint::Result, column.key,
                {"computed." + column.key, "recorded." + column.key});
        if (!channel->possible.isEmpty())
            add(Constraint::Range, column.key, {"recorded." + column.key});
    }
    if (hasGasBalance(reduction))
        add(Constraint::GasBalance, "co2", {"co", "co2", "o2"});
    if (reduction.has("computed.efficiency"))
        add(Constraint::Efficiency, "fuel_flow", {"computed.efficiency"});
    if (reduction.has("afr_metered") && reduction.has(secondMixture(reduction)))
        add(Constraint::Mixture, "air_flow", {"afr_metered", secondMixture(reduction)});
    if (reduction.has("carbon_balance_error"))
        add(Constraint::CarbonBalance, "fuel_flow", {"carbon_balance_error"});
    return all;
}

QList<Values> assess(const Reduction& reduction, const QList<Constraint>& constraints,
                     bool withRounding, QList<Values>* widths) {
    QMap<QString, Reduction> nudges;
    QList<Values> all;
    for (const Constraint& constraint : constraints) {
        Values width(reduction.rowCount(), mixtureAllowance);
        all.append(
            constraint.kind == Constraint::Result
                ? assessResult(reduction, constraint, withRounding ? &nudges : nullptr, width)
                : assessPhysics(reduction, constraint));
        if (widths != nullptr)
            widths->append(width);
    }
    return all;
}

Values departuresFrom(const Reduction& reduction, const Constraint& constraint) {
    const bool isResult = constraint.kind == Constraint::Result;
    Values ratios =
        isResult ? reduction.values("recorded." + constraint.channel) : mixtureRatio(reduction);
    if (isResult)
        std::ranges::transform(std::as_const(ratios),
                               reduction.values("computed." + constraint.channel), ratios.begin(),
                               std::divides());
    return mapped(ratios, [](double ratio) {
        return ratio > 0 && std::isfinite(ratio) ? std::log(ratio) : blank;
    });
}

QString describeBreach(const Wording& words, const Constraint& constraint, int row) {
    const Reduction& reduction = words.reduction;
    const QString label = words.label(constraint.channel);
    const QString cell = words.cell(constraint.channel, row);
    switch (constraint.kind) {
    case Constraint::Result:
        return Text::tr("%1 is recorded as %2, but the readings give %3.")
            .arg(label, cell,
                 words.value(constraint.channel,
                             reduction.value("computed." + constraint.channel, row)));
    case Constraint::Range:
        return Text::tr("%1 cannot be %2.").arg(label, cell);
    case Constraint::GasBalance:
        return Text::tr("No combustion of this fuel gives this CO, CO₂ and O₂.");
    case Constraint::Efficiency:
        return Text::tr(
            "This power from this fuel rate is past the efficiency that engines reach.");
    case Constraint::Mixture:
        return Text::tr("Air flow over fuel flow is %1 times the measured air/fuel ratio.")
            .arg(showNumber(mixtureRatio(reduction.part({row}))[0], 3));
    default:
        return Text::tr("The carbon in the exhaust differs from the metered fuel by %1 %.")
            .arg(showFixed(100 * reduction.value("carbon_balance_error", row), 1));
    }
}

QString describeImpossibility(const Reduction& reduction, const Impossibility& impossibility,
                              int row, const DisplayUnits& units) {
    if (impossibility.rule == "spike")
        return describeSpike(reduction.session(), impossibility.readings.first(), row);
    const auto kind =
        static_cast<Constraint::Kind>(contradictionRules().indexOf(impossibility.rule));
    return describeBreach(
        {reduction, units},
        {kind, kind == Constraint::Result ? "power" : impossibility.readings.first(), {}}, row);
}

} // namespace dynomap
