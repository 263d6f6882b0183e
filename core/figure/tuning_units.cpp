#include "core/figure/tuning_units.h"

#include "core/base/numbers.h"
#include "core/map/breakpoints.h"
#include "core/model/units.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

QString unitInTitle(const QString& title) {
    static const QRegularExpression last(R"(\[([^\[\]]+)\][^\[\]]*$)");
    return last.match(title).captured(1);
}

/// With few digits, but none moved by more than a twentieth of the smallest gap.
QStringList tidyNumbers(const Values& values) {
    double gap = blank;
    for (int i = 1; i < values.size(); ++i)
        gap = std::fmin(gap, std::abs(values[i] - values[i - 1]));
    int digits = values.size() > 1 ? 3 : 4;
    while (digits < 8 && std::ranges::any_of(values, [&](double value) {
               return std::abs(roundToSignificant(value, digits) - value) > gap / 20;
           }))
        ++digits;
    QStringList texts;
    for (const double value : values)
        texts.append(plainNumber(roundToSignificant(value, digits)));
    return texts;
}

/// A difference of temperatures converts without the offset.
enum class Measure { Level, Difference, Unknown };

/// Names the title's unit under `key`. Returns how to convert to it where that is a change; the
/// result is blank for another quantity.
std::function<double(double)> restate(FigureSpec& spec, const QString& key, const QString& title,
                                      Measure measure) {
    if (title.isEmpty())
        return {};
    const QString before = spec.options.value(key);
    const QString now = unitInTitle(title);
    spec.options.insert(key, now);
    if (before.isEmpty() || before == now)
        return {};
    const Unit* from = findUnit(before);
    const Unit* to = findUnit(now);
    return [=](double value) {
        if (from == nullptr || to == nullptr || !areConvertible(*from, *to) ||
            (measure == Measure::Unknown && from->offset != to->offset))
            return blank;
        return measure == Measure::Difference ? value * from->scale / to->scale
                                              : to->fromBase(from->toBase(value));
    };
}

FigureSpec withLevelsFor(FigureSpec spec, const Bands& bands) {
    const bool isDifference = spec.name.startsWith("diff:") || spec.name.contains("uncertainty");
    if (const auto converted = restate(spec, "levels_unit", bands.title,
                                       isDifference ? Measure::Difference : Measure::Level)) {
        Values levels = parseBreakpoints(spec.options.take("levels"));
        std::ranges::transform(levels, levels.begin(), converted);
        if (countFilled(levels) > 0)
            spec.options.insert("levels", tidyNumbers(levels).join(' '));
    }
    return spec;
}

} // namespace

FigureSpec withRangeFor(FigureSpec spec, const QString& prefix, const Axis& axis) {
    const bool mayBeDifference =
        spec.name.startsWith("study") || spec.name.contains("uncertainty.");
    const auto converted = restate(spec, prefix + "_unit", axis.title,
                                   mayBeDifference ? Measure::Unknown : Measure::Level);
    if (!converted)
        return spec;
    for (const QString& key : {prefix + "_min", prefix + "_max"}) {
        const double value = converted(spec.number(key));
        spec.options.remove(key);
        if (!isBlank(value))
            spec.options.insert(key, plainNumber(roundToSignificant(value, 5)));
    }
    return spec;
}

FigureSpec inUnitsOf(FigureSpec spec, const Figure& figure) {
    const QList<Panel> stack = figure.stacks.value(0);
    if (stack.isEmpty())
        return spec;
    spec = withRangeFor(withRangeFor(spec, "x", stack.last().x), "y", stack.first().y);
    const std::optional<Bands>& bands = stack.first().bands;
    return bands ? withLevelsFor(spec, *bands) : spec;
}

} // namespace dynomap
