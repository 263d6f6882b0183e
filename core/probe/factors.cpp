#include "core/probe/factors.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>

namespace dynomap {
namespace {

EngineFactors factorsOf(const Traverse& traverse, bool isIndex, const ProbeOptions& options) {
    EngineFactors factors{&traverse, {}, {}, traverse.givenSapool, traverse.givenMean};
    if (!traverse.level)
        return factors;
    Values all;
    for (const int tips : rakeTipCounts) {
        Values row;
        for (const int angle : rakeAngles)
            row.append(Rake{tips, static_cast<double>(angle), options.spacing, options.centrePort}
                           .factorIn(isIndex ? *traverse.index : *traverse.level));
        factors.pf.append(row);
        factors.sa.append(standardDeviation(row));
        all += row;
    }
    factors.sapool = rootMeanSquare(factors.sa);
    factors.meanPf = mean(all);
    return factors;
}

/// An engine counts once: at idle for CO and THC, and at high power for the rest (4.2 b).
QList<EngineFactors> onePerEngine(const ConstituentFactors& all, const ProbeOptions& options,
                                  QStringList& notes) {
    const double sign = all.constituent == "co" || all.constituent == "hc" ? -1 : 1;
    const auto power = [](const QString& setting) {
        const auto number = parseNumber(QString(setting).remove('%').trimmed());
        if (number)
            return number->value;
        const bool isLow = setting.contains("idle", Qt::CaseInsensitive) ||
                           setting.contains("low", Qt::CaseInsensitive);
        return isLow ? 0.0 : 100.0;
    };
    QList<EngineFactors> chosen;
    for (const EngineFactors& each : all.engines) {
        const Traverse& traverse = *each.traverse;
        if ((traverse.isSmall && !options.withSmall) ||
            (traverse.isMixedFlow && !options.withMixedFlow) || isBlank(each.meanPf))
            continue;
        const auto same =
            std::ranges::find(chosen, traverse.engine,
                              [](const EngineFactors& other) { return other.traverse->engine; });
        if (same == chosen.end()) {
            chosen.append(each);
            continue;
        }
        if (sign * power(traverse.powerSetting) > sign * power(same->traverse->powerSetting))
            *same = each;
        notes.append(
            sign < 0
                ? Text::tr("%1: of an engine's traverses, that at the lowest power is pooled.")
                      .arg(constituentLabel(all.constituent))
                : Text::tr("%1: of an engine's traverses, that at the highest power is pooled.")
                      .arg(constituentLabel(all.constituent)));
    }
    notes.removeDuplicates();
    return chosen;
}

} // namespace

ProbeOptions ProbeOptions::from(const SettingMap& options) {
    const auto isSecond = [&](const QString& key, const QString& first, const QString& second) {
        const QString value = options.value(key, first);
        if (value != first && value != second)
            throw Error(
                Text::tr("%1: \"%2\" is not one of %3.").arg(key, value, first + ", " + second));
        return value == second;
    };
    ProbeOptions parsed;
    parsed.risk = parseNumber(options.value("risk", "2.5")).value_or(PrintedNumber{}).value;
    parsed.angles = options.value("angles", "3").toInt();
    if (!(parsed.risk > 0 && parsed.risk < 50) || parsed.angles < 1 || parsed.angles > 6)
        throw Error(
            Text::tr("The risk must be between 0 and 50 %, and the number of angles from 1 to 6."));
    parsed.useIndex = !isSecond("basis", "index", "level");
    parsed.centrePort = isSecond("centre_port", "no", "yes");
    parsed.spacing =
        isSecond("spacing", "area", "interval") ? TipSpacing::EqualInterval : TipSpacing::EqualArea;
    parsed.withSmall = !isSecond("small", "yes", "no");
    parsed.withMixedFlow = !isSecond("mixed_flow", "yes", "no");
    return parsed;
}

SettingMap ProbeOptions::storedIn(const SettingMap& preferences) {
    SettingMap options;
    for (auto entry = preferences.cbegin(); entry != preferences.cend(); ++entry) {
        if (entry.key().startsWith("probe."))
            options.insert(entry.key().mid(6), *entry);
    }
    return options;
}

PooledFactor globalFactor(PooledFactor pooled, double risk, int angles) {
    if (pooled.engines < 2)
        return pooled;
    const double ofAngle = std::pow(pooled.sagpool, 2) / angles;
    const double ofEngine = std::pow(pooled.spread, 2);
    // Each engine's SAPOOL has 4 tip counts x (6 - 1) degrees of freedom.
    pooled.dof = std::pow(ofAngle + ofEngine, 2) / (ofAngle * ofAngle / (20 * pooled.engines) +
                                                    ofEngine * ofEngine / (pooled.engines - 1));
    if (!std::isfinite(pooled.dof)) // Without any scatter.
        pooled.dof = pooled.engines - 1;
    const double t = boost::math::quantile(boost::math::students_t(pooled.dof), 1 - risk / 100);
    pooled.pf = pooled.meanPf - t * std::sqrt(ofAngle + ofEngine);
    return pooled;
}

QList<ConstituentFactors> probeFactors(const Traverses& traverses, const ProbeOptions& options) {
    QStringList constituents;
    for (const Traverse& traverse : traverses.all)
        constituents.append(traverse.constituent);
    constituents.removeDuplicates();
    QList<ConstituentFactors> results;
    for (const QString& constituent : std::as_const(constituents)) {
        ConstituentFactors result{constituent, options.useIndex, {}, {}, {}};
        const QString label =
            constituent.isEmpty() ? Text::tr("Summaries") : constituentLabel(constituent);
        for (const Traverse& traverse : traverses.all)
            result.isIndex = result.isIndex && (traverse.constituent != constituent ||
                                                !traverse.level || traverse.index);
        if (options.useIndex && !result.isIndex)
            result.notes.append(
                Text::tr("%1 is on the level basis, because a traverse lacks CO₂.").arg(label));
        for (const Traverse& traverse : traverses.all) {
            if (traverse.constituent == constituent)
                result.engines.append(factorsOf(traverse, result.isIndex, options));
        }
        Values means;
        Values sapools;
        for (const EngineFactors& each : onePerEngine(result, options, result.notes)) {
            means.append(each.meanPf);
            sapools.append(each.sapool);
        }
        // Equation 4 prints a further division by the root of 6; the report's results are without
        // it.
        result.pooled = globalFactor({static_cast<int>(means.size()), mean(means),
                                      standardDeviation(means), rootMeanSquare(sapools)},
                                     options.risk, options.angles);
        if (means.size() < 2)
            result.notes.append(Text::tr("%1 has no PF: that needs the spread between engines, and "
                                         "so two engines at least.")
                                    .arg(label));
        else if (!result.pooled.isSufficient())
            result.notes.append(
                Text::tr("%1: with three or fewer degrees of freedom, the data are insufficient.")
                    .arg(label));
        results.append(result);
    }
    return results;
}

double recommendedFactor(const QString& constituent) {
    return QMap<QString, double>{{"co", 0.959}, {"nox", 0.963}, {"smoke", 0.854}, {"hc", 0.898}}
        .value(constituent, blank);
}

double realRakeFactor(double rake, double traverse, double rakeFuelAir, double traverseFuelAir) {
    return rake / traverse * traverseFuelAir / rakeFuelAir;
}

} // namespace dynomap
