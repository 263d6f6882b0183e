#include "core/reduce/filter_values.h"

#include "core/reduce/factor_levels.h"
#include "core/reduce/presentation.h"

namespace dynomap {
namespace {

/// The share by which a dynamometer may miss the speed that was set.
constexpr double setSpeedMiss = 0.005;

/// The speeds that count as `speed`, in rpm; empty where only the number itself does.
Range speedsCountedAs(const Reduction& reduction, double speed, bool isLimit) {
    const double miss = setSpeedMiss * std::abs(speed);
    const QList<SpeedLine> lines = selectableSpeedLines(reduction);
    if (lines.isEmpty())
        return isLimit ? Range() : Range{speed - miss, speed + miss};
    const auto gapTo = [&](const SpeedLine& line) {
        return std::max(line.speeds.low - speed, speed - line.speeds.high);
    };
    const auto line = std::ranges::min_element(lines, {}, gapTo);
    const bool isNominal = std::abs(line->nominalSpeed() - speed) < 1e-6;
    // "speed > 1990" is meant to lie below the line at 2000, and "speed > 2000" above it. Along a
    // governor's droop, a limit is meant to cut the line.
    const bool isRound = std::abs(std::remainder(speed, 50)) < 1e-6;
    const bool isMeant = isLimit
                             ? (isNominal || (isRound && std::abs(line->speed - speed) <= miss)) &&
                                   reduction.layout().shape != Shape::LoadSweep
                             : isNominal || gapTo(*line) <= miss;
    if (!isMeant)
        return {};
    // Excluded points belong to no line, and may lie a little outside of theirs.
    Range speeds{line->speeds.low - miss, line->speeds.high + miss};
    if (line != lines.begin())
        speeds.low = std::max(speeds.low, ((line - 1)->speeds.high + line->speeds.low) / 2);
    if (line + 1 != lines.end())
        speeds.high = std::min(speeds.high, ((line + 1)->speeds.low + line->speeds.high) / 2);
    speeds.include(line->speeds);
    return speeds;
}

/// Half of the last typed digit; less where that would take 0.9 and 1.1 for a 1 that is there.
double equalitySlack(const Values& values, const PrintedNumber& number) {
    const double digit = 0.5 * std::pow(10, -number.decimals);
    const double close = std::min(digit, 0.01 * rangeOf(values).span());
    const bool isHit = std::ranges::any_of(
        values, [&](double value) { return std::abs(value - number.value) < close; });
    return isHit ? close : digit;
}

} // namespace

QList<SpeedLine> selectableSpeedLines(const Reduction& reduction) {
    if (!reduction.has("speed") || reduction.rowCount() > longestGroupedTable)
        return {};
    const Layout& layout = reduction.layout();
    return layout.grouped.scattered || layout.shape == Shape::Log ? QList<SpeedLine>()
                                                                  : layout.grouped.lines;
}

QBitArray rowsWithText(const QStringList& texts, const QString& wanted) {
    const QString level = foldedLevel(wanted);
    QBitArray rows(texts.size());
    for (int row = 0; row < texts.size(); ++row)
        rows.setBit(row, row > 0 && texts[row] == texts[row - 1]
                             ? rows.testBit(row - 1)
                             : foldedLevel(texts[row]) == level);
    return rows;
}

QBitArray rowsComparing(const Reduction& reduction, const QString& ref, const QString& unit,
                        FilterSign sign, const PrintedNumber& number) {
    using enum FilterSign;
    const Unit scale = reduction.scaleOf(ref, unit);
    Values values = scale.fromBase(reduction.values(ref));
    const QString key = ChannelRef::parse(ref).key;
    if (const Channel* channel = findChannel(key);
        channel != nullptr && channel->is(Channel::IsFlag))
        std::ranges::replace_if(values, isBlank, 0.0);
    const Range line = key == "speed"
                           ? speedsCountedAs(reduction, scale.toBase(number.value), sign != Equal)
                           : Range();
    const double roundOff = 1e-9 * std::max(std::abs(number.value), 1e-3);
    const double slack = std::max(roundOff, sign == Equal ? equalitySlack(values, number) : 0);
    QBitArray rows(values.size());
    for (int row = 0; row < values.size(); ++row) {
        const double excess = values.at(row) - number.value;
        if (std::abs(excess) < slack || line.contains(scale.toBase(values.at(row))))
            rows.setBit(row, sign != Less && sign != More);
        else
            rows.setBit(row, (excess < 0 && (sign == Less || sign == AtMost)) ||
                                 (excess > 0 && (sign == More || sign == AtLeast)));
    }
    return rows;
}

} // namespace dynomap
