#include "core/check/wording.h"

#include "core/base/text.h"
#include "core/check/suspects.h"
#include "core/model/plain_names.h"

#include <QLocale>
#include <algorithm>

namespace dynomap {
namespace {

QString followedByUnit(const QString& number, const QString& unit) {
    return (number + ' ' + showUnit(unit)).trimmed();
}

/// Nobody types so many digits: they come from a conversion or an average.
bool hasSurplusDigits(const QString& number) {
    const auto first =
        std::ranges::find_if(number, [](QChar each) { return each >= '1' && each <= '9'; });
    return std::count_if(first, number.end(), [](QChar each) { return each.isDigit(); }) > 5;
}

} // namespace

QString Wording::label(const QString& key) const {
    return channelLabel(key);
}

bool Wording::isConverted(const QString& key) const {
    return units.unitFor(reduction, key) != reduction.session().column(key)->unit;
}

QString Wording::cell(const QString& key, int row) const {
    const Column& column = *reduction.session().column(key);
    QString text = reduction.session().cellText(key, row);
    if (isConverted(key) || text.size() > 8 || hasSurplusDigits(text))
        return reading(key, column.values[row]);
    return followedByUnit(text.replace('.', QLocale().decimalPoint()), column.unit);
}

QString Wording::value(const QString& key, double base, int significant) const {
    const QString unit = units.unitFor(reduction, key);
    const double number = reduction.scaleOf(key, unit).fromBase(base);
    // A reading keeps its whole digits, but an estimate has none to keep.
    return followedByUnit(
        showNumber(significant < 4 ? roundToSignificant(number, significant) : number, significant),
        unit);
}

QString Wording::reading(const QString& key, double recorded, int significant) const {
    const QString& unit = reduction.session().column(key)->unit;
    return value(key, reduction.scaleOf(key, unit).toBase(recorded), significant);
}

QString Wording::exactly(const QString& key, double recorded) const {
    const QString own =
        followedByUnit(showNumber(recorded, hasSurplusDigits(showNumber(recorded, 9)) ? 4 : 9),
                       reduction.session().column(key)->unit);
    return isConverted(key) ? QString("%1 = %2").arg(reading(key, recorded), own) : own;
}

void Wording::blame(Finding& finding, const Suspects& suspects, bool maySuggest) const {
    Suspects likely = suspects.mid(0, 4);
    likely.removeIf([](const Suspect& each) { return each.chance < 0.03; });
    if (likely.isEmpty())
        return;
    const Suspect& first = likely.first();
    const auto named = std::ranges::find(suspects, finding.channel, &Suspect::key);
    const bool wasNamed = first.key == finding.channel;
    // The finding stays with the reading that it is about, unless another is far likelier.
    if (named == suspects.end() || (first.chance > 0.5 && first.chance > 9 * named->chance))
        finding.channel = first.key;
    if (maySuggest && first.isCertain()) {
        finding.suggested = first.guess.number.value;
        finding.slip = first.guess.description();
        const double recorded = reduction.session().column(first.key)->values[finding.row];
        finding.message = Text::tr("%1 is probably %2, not %3 (%4).")
                              .arg(label(first.key), exactly(first.key, finding.suggested),
                                   first.guess.kind == Guess::Solved || !isConverted(first.key)
                                       ? cell(first.key, finding.row)
                                       : exactly(first.key, recorded),
                                   first.guess.description()) +
                          (finding.message.isEmpty() ? QString() : ' ' + finding.message);
        return;
    }
    if (likely.size() == 1 && (wasNamed || first.chance < 0.5))
        return;
    QStringList candidates;
    for (const Suspect& each : std::as_const(likely))
        candidates.append(
            each.isRoughlyKnown
                ? Text::tr("%1 (%2, where about %3 would fit)")
                      .arg(label(each.key), cell(each.key, finding.row),
                           reading(each.key, each.guess.number.value, 3))
                : QString("%1 (%2)").arg(label(each.key), cell(each.key, finding.row)));
    finding.message += ' ' + (likely.size() == 1 ? Text::tr("The likeliest cause: %1.")
                                                 : Text::tr("Any of these may be the cause: %1."))
                                 .arg(candidates.join("; "));
}

} // namespace dynomap
