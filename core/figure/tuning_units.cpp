#include "core/figure/tuning_units.h"

#include "core/base/numbers.h"
#include "core/figure/tuning.h"
#include "core/map/breakpoints.h"
#include "core/model/units.h"

#include <QRegularExpression>
#include <algorithm>

namespace dynomap {
namespace {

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

/// Names the axis' unit under `key`. Returns how to convert to it where that is a change; the
/// result is blank for another quantity.
std::function<double(double)> restate(FigureSpec& spec, const QString& key, const Axis& axis,
                                      Measure measure) {
    if (axis.title.isEmpty())
        return {};
    const QString before = spec.options.value(key);
    const QString now = unitOfAxis(axis);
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

bool areUnitsAlike(const QString& one, const QString& other) {
    const Unit* from = findUnit(one);
    const Unit* to = findUnit(other);
    return one == other || (from != nullptr && to != nullptr && areConvertible(*from, *to));
}

/// The options that hold a note's or a limit's value on this axis.
QStringList anchorKeys(const SettingMap& options, const QString& axis) {
    QStringList keys;
    for (const QString& name : annotationNames(options, "note")) {
        if (axis == "x" || axis == annotationAxis(options, name))
            keys.append(name + (axis == "x" ? "_x" : "_y"));
    }
    for (const QString& name : annotationNames(options, "limit")) {
        if (axis == annotationAxis(options, name))
            keys.append(name);
    }
    return keys;
}

} // namespace

QString unitOfAxis(const Axis& axis) {
    static const QRegularExpression last(R"(\[([^\[\]]+)\][^\[\]]*$)");
    return axis.unit.isEmpty() ? last.match(axis.title).captured(1) : axis.unit;
}

QString labelInUnit(QString label, const QString& unit) {
    static const QRegularExpression typed(R"((?:\[([^\[\]]+)\]|\((.+)\)|(?:\bin|,| /) (\S+))$)");
    label = label.trimmed();
    if (unit.isEmpty() || label.contains("{unit}"))
        return label.replace("{unit}", unit);
    const auto match = typed.match(label);
    const int part = match.lastCapturedIndex();
    if (match.hasMatch() && areUnitsAlike(match.captured(part), unit))
        return label.replace(match.capturedStart(part), match.capturedLength(part), unit);
    return (label + " [" + unit + ']').trimmed();
}

FigureSpec withLevelsFor(FigureSpec spec, const Bands& bands) {
    const bool isDifference = spec.name.startsWith("diff:") || spec.name.contains("uncertainty");
    if (const auto converted =
            restate(spec, "levels_unit", {.title = bands.title, .unit = bands.unit},
                    isDifference ? Measure::Difference : Measure::Level)) {
        if (isBlank(converted(1)))
            spec.options.remove("levels_label");
        Values levels = parseBreakpoints(spec.options.take("levels"));
        std::ranges::transform(levels, levels.begin(), converted);
        if (countFilled(levels) > 0)
            spec.options.insert("levels", tidyNumbers(levels).join(' '));
    }
    return spec;
}

FigureSpec withRangeFor(FigureSpec spec, const QString& prefix, const Axis& axis) {
    const bool mayBeDifference =
        spec.name.startsWith("study") || spec.name.contains("uncertainty.");
    const QString before = spec.options.value(prefix + "_unit");
    const auto converted =
        restate(spec, prefix + "_unit", axis, mayBeDifference ? Measure::Unknown : Measure::Level);
    if (!converted)
        return spec;
    if (!areUnitsAlike(before, unitOfAxis(axis)))
        spec.options.remove(prefix + "_label");
    const QStringList ends{prefix + "_min", prefix + "_max"};
    for (const QString& key : ends + anchorKeys(spec.options, prefix)) {
        const double value = converted(spec.number(key));
        spec.options.remove(key);
        if (!isBlank(value))
            spec.options.insert(key,
                                plainNumber(roundToSignificant(value, ends.contains(key) ? 5 : 6)));
    }
    return spec;
}

FigureSpec inUnitsOf(FigureSpec spec, const Figure& figure) {
    const QList<Panel> stack = figure.stacks.value(0);
    if (stack.isEmpty())
        return spec;
    for (const QString& name : axisNames(stack))
        spec = withRangeFor(spec, name, *axisNamed(stack, name));
    const std::optional<Bands>& bands = stack.first().bands;
    return bands ? withLevelsFor(spec, *bands) : spec;
}

} // namespace dynomap
