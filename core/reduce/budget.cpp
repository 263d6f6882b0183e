#include "core/reduce/budget.h"

#include "core/base/text.h"
#include "core/model/accuracy.h"
#include "core/reduce/explanation.h"
#include "core/reduce/uncertainty.h"

#include <QLocale>

namespace dynomap {
namespace {

/// The readings that gave `ref` at the one point of `point`.
void collectReadings(const Reduction& point, const QString& ref, QStringList& seen,
                     QStringList& readings) {
    if (seen.contains(ref) || !point.has(ref))
        return;
    seen.append(ref);
    if (const Rule* rule = point.ruleAt(ref, 0)) {
        for (const RuleInput& input : rule->inputs)
            collectReadings(point, input.ref, seen, readings);
    } else if (const QString key = ChannelRef::parse(ref).key; !readings.contains(key)) {
        readings.append(key);
    }
}

QStringList labelsWithoutAccuracy(const Reduction& reduction, const QStringList& readings) {
    QStringList labels;
    for (const QString& key : readings) {
        if (!whyNotApplied(reduction, key).isEmpty())
            labels.append(sourceLabel(key));
    }
    return labels;
}

QString takenAsExact(const QStringList& labels) {
    return labels.isEmpty() ? QString() : Text::tr("Taken as exact: %1.").arg(labels.join(", "));
}

QString noAccuracyOf(const QStringList& labels) {
    return labels.isEmpty() ? Text::tr("It rests on nothing that has a stated accuracy.")
                            : Text::tr("No accuracy is stated for: %1.").arg(labels.join(", "));
}

/// The place of the second significant digit.
int decimalsOfUncertainty(double uncertainty) {
    return 1 - static_cast<int>(std::floor(std::log10(roundToSignificant(uncertainty, 2))));
}

QString showToPlace(double value, int decimals) {
    const double step = std::pow(10, -decimals);
    return decimals >= 0 ? showFixed(value, decimals)
                         : showFixed(std::round(value / step) * step, 0);
}

/// "± 0.3 %" of an efficiency would be read as a share of its value.
QString unitOfUncertainty(const Unit& unit) {
    return unit.name == "%" ? "pp" : showUnit(unit.name);
}

/// What is left of effects that cancel is rounding.
bool isNegligible(double uncertainty, double value) {
    return uncertainty <= 1e-9 * std::abs(value);
}

} // namespace

QString Budget::heading() const {
    return relative.isEmpty() ? Text::tr("Standard uncertainty")
                              : Text::tr("Standard uncertainty, %1 of the value").arg(relative);
}

QString showWithUncertainty(double value, double uncertainty) {
    if (isNegligible(uncertainty, value))
        return showNumber(value, 6) + " ± 0";
    const int decimals = decimalsOfUncertainty(uncertainty);
    return showToPlace(value, decimals) + " ± " + showToPlace(uncertainty, decimals);
}

Budget budgetOf(const Reduction& reduction, const QString& ref, int row,
                const DisplayUnits& units) {
    Budget budget;
    if (!reduction.has(accuracyKey(ref)) || isBlank(reduction.value(ref, row)))
        return budget;
    const bool needsAll = restsOnOtherPoints(reduction, ref);
    if (needsAll && reduction.rowCount() > longestGroupedTable) {
        budget.remarks.append(Text::tr("This result rests on all points of a long session, so its "
                                       "uncertainty is given only in tables and plots."));
        return budget;
    }
    const Reduction point = reduction.part({row});
    QStringList seen;
    QStringList readings;
    collectReadings(point, ref, seen, readings);
    budget.exact = labelsWithoutAccuracy(reduction, readings);

    QList<std::pair<double, QString>> changes;
    double total = 0;
    for (const Effect& effect : effectsOn(needsAll ? reduction : point, ref)) {
        if (const double change = effect.change[needsAll ? row : 0]; !isBlank(change)) {
            changes.append({std::abs(change), effect.source});
            total = std::hypot(total, change);
        }
    }
    budget.remarks << (changes.isEmpty() ? noAccuracyOf(budget.exact) : takenAsExact(budget.exact))
                   << unusedAccuracies(reduction);
    budget.remarks.removeAll(QString());
    if (changes.isEmpty())
        return budget;
    if (needsAll)
        budget.remarks.append(
            Text::tr("Each instrument is taken to err the same way at all points."));

    const Unit unit = Shown(reduction, ref, units).unit;
    const auto inUnit = [&](const QString& text) {
        return (text + ' ' + unitOfUncertainty(unit)).trimmed();
    };
    const double value = reduction.value(ref, row);
    const bool cancels = isNegligible(total, value);
    budget.value = inUnit(showWithUncertainty(unit.fromBase(value), total / std::abs(unit.scale)));
    if (unit.name == "%")
        budget.value.replace(" ±", " % ±");
    if (const double percent = 100 * total / std::abs(value);
        !cancels && value != 0 && unit.quantity != Quantity::Temperature)
        budget.relative = showToPlace(percent, decimalsOfUncertainty(percent)) + " %";
    std::ranges::sort(changes, std::greater());
    for (const auto& [change, source] : std::as_const(changes)) {
        budget.lines.append(
            {sourceLabel(source),
             QString(reduction.settings().text(accuracyKey(source)))
                 .replace('.', QLocale().decimalPoint()),
             inUnit(cancels ? "0"
                            : showToPlace(change / unit.scale,
                                          decimalsOfUncertainty(total / std::abs(unit.scale)))),
             showFixed(cancels ? 0 : 100 * std::pow(change / total, 2), 0) + " %"});
    }
    return budget;
}

QString budgetAsText(const Reduction& reduction, const QString& ref, int row,
                     const DisplayUnits& units) {
    const Budget budget = budgetOf(reduction, ref, row, units);
    QStringList lines{budget.heading() + ": " + labelOf(reduction, ref) + " = " + budget.value};
    if (budget.value.isEmpty())
        lines = {labelOf(reduction, accuracyKey(ref)) + " = " + Text::tr("empty")};
    for (const BudgetLine& line : budget.lines)
        lines.append("    " + Text::tr("%1 (± %2): ± %3, share %4")
                                  .arg(line.label, line.accuracy, line.effect, line.share));
    for (const QString& remark : budget.remarks)
        lines.append("  " + remark);
    return lines.join('\n') + '\n';
}

QString whyNoUncertainty(const Reduction& reduction, const QString& ref) {
    if (!reduction.has(ref))
        return whyUnavailable(reduction, ref);
    if (countFilled(reduction.values(ref)) == 0)
        return Text::tr("No point has a value of %1.").arg(labelOf(reduction, ref));
    if (countFilled(reduction.values(accuracyKey(ref))) > 0)
        return {};
    return noAccuracyOf(labelsWithoutAccuracy(reduction, reduction.readingsBehind(ref)));
}

QString exactRemark(const Reduction& reduction, const QString& ref) {
    return takenAsExact(labelsWithoutAccuracy(reduction, reduction.readingsBehind(ref)));
}

QStringList unusedAccuracies(const Reduction& reduction) {
    QStringList remarks;
    for (const QString& id : idsWithAccuracy(reduction.settings().given())) {
        QStringList sentences{whyNotApplied(reduction, id)};
        const bool isRead = reduction.session().has(id);
        if (isRead ? reduction.isResult(id) : reduction.has(id)) {
            QStringList labels;
            for (const QString& key : reduction.readingsBehind(isRead ? "computed." + id : id))
                labels.append(sourceLabel(key));
            if (!labels.isEmpty())
                sentences.append(Text::tr("It is computed from %1, whose accuracies count instead.")
                                     .arg(labels.join(", ")));
        }
        sentences.removeAll(QString());
        if (!sentences.isEmpty())
            remarks.append((isRead && sentences[0] != whyNotApplied(reduction, id)
                                ? Text::tr("The accuracy of %1 holds only for its recorded value.")
                                : Text::tr("The accuracy of %1 is not used."))
                               .arg(sourceLabel(id)) +
                           ' ' + sentences.join(' '));
    }
    return remarks;
}

} // namespace dynomap
