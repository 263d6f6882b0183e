#include "ui/table/ambiguous_entries.h"

#include "core/base/numbers.h"

#include <QLocale>
#include <QRegularExpression>
#include <QSet>

namespace dynomap {
namespace {

enum class MarkMeaning { Open, Fraction, Thousands };

QString foreignMark() {
    return QLocale().decimalPoint() == "," ? "." : ",";
}

QString rewrittenAs(MarkMeaning meaning, const QString& entry) {
    return entry.trimmed().replace(
        foreignMark(), meaning == MarkMeaning::Fraction ? QLocale().decimalPoint() : QString());
}

double valueAs(MarkMeaning meaning, const QString& entry) {
    return parseTyped(rewrittenAs(meaning, entry)).value_or(PrintedNumber{}).value;
}

/// `sizes` spans the column's magnitudes. One meaning must lie near them and the other far off.
MarkMeaning likelyMeaning(const QString& entry, const std::optional<Range>& sizes,
                          const Channel* channel, const QString& unit) {
    const double fraction = valueAs(MarkMeaning::Fraction, entry);
    const double thousands = valueAs(MarkMeaning::Thousands, entry);
    if (channel != nullptr && channel->allows(fraction, unit) != channel->allows(thousands, unit))
        return channel->allows(fraction, unit) ? MarkMeaning::Fraction : MarkMeaning::Thousands;
    // Both are possible only where the fraction is below 30 rpm, at which no engine runs.
    if (channel != nullptr && channel->id == "speed" && unit == "rpm")
        return MarkMeaning::Thousands;
    if (sizes && std::abs(fraction) >= sizes->low / 4 && std::abs(thousands) > 20 * sizes->high)
        return MarkMeaning::Fraction;
    if (sizes && std::abs(thousands) <= 2 * sizes->high && std::abs(fraction) < sizes->low / 20)
        return MarkMeaning::Thousands;
    return MarkMeaning::Open;
}

std::optional<Range> magnitudesOf(Values values) {
    values.removeIf([](double value) { return !(std::abs(value) > 0); });
    if (values.isEmpty())
        return std::nullopt;
    for (double& value : values)
        value = std::abs(value);
    const auto [low, high] = std::ranges::minmax(values);
    return Range{low, high};
}

} // namespace

bool hasAmbiguousMark(const QString& entry) {
    static const QRegularExpression form(R"(^\s*[-+−]?[1-9]\d{0,2}([.,])\d{3}\s*$)");
    return form.match(entry).captured(1) == foreignMark();
}

void settleMarks(QStringList& entries, Values others, const Channel* channel, const QString& unit,
                 const MarkQuestion& isFraction) {
    static const QRegularExpression oneMark(R"(^\s*[-+−]?\d*([.,])\d+\s*$)");
    QStringList open;
    QSet<MarkMeaning> meanings;
    for (const QString& entry : std::as_const(entries)) {
        if (hasAmbiguousMark(entry)) {
            open.append(entry);
            continue;
        }
        others.append(parseTyped(entry).value_or(PrintedNumber{}).value);
        // "2.4" in the same block shows how its source writes fractions.
        if (oneMark.match(entry).captured(1) == foreignMark())
            meanings.insert(MarkMeaning::Fraction);
    }
    if (open.isEmpty())
        return;
    const std::optional<Range> sizes = magnitudesOf(std::move(others));
    for (const QString& entry : std::as_const(open))
        meanings.insert(likelyMeaning(entry, sizes, channel, unit));
    meanings.remove(MarkMeaning::Open);
    if (meanings.size() != 1)
        meanings = {isFraction(open[0].trimmed(), rewrittenAs(MarkMeaning::Fraction, open[0]),
                               rewrittenAs(MarkMeaning::Thousands, open[0]))
                        ? MarkMeaning::Fraction
                        : MarkMeaning::Thousands};
    for (QString& entry : entries) {
        if (hasAmbiguousMark(entry))
            entry = rewrittenAs(*meanings.cbegin(), entry);
    }
}

} // namespace dynomap
