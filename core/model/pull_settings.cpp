#include "core/model/pull_settings.h"

#include "core/model/unit_spelling.h"

#include <QMap>
#include <QRegularExpression>

namespace dynomap {

std::optional<Rows> pullsNamed(const QString& text) {
    static const QRegularExpression separator(R"([,;\s]+)");
    static const QRegularExpression range(R"(^([1-9]\d{0,3})(?:-([1-9]\d{0,3}))?$)");
    Rows numbers;
    for (const QString& item : text.split(separator, Qt::SkipEmptyParts)) {
        const auto match = range.match(item == "all" ? "1-9999" : item);
        const int first = match.captured(1).toInt();
        const int last = match.captured(match.lastCapturedIndex()).toInt();
        if (!match.hasMatch() || last < first || numbers.size() > 9999)
            return std::nullopt;
        for (int number = first; number <= last; ++number)
            numbers.append(number);
    }
    return numbers.isEmpty() ? std::nullopt : std::optional(numbers);
}

double inertiaPerUnit(const QString& spelling) {
    // From 0.45359237 kg to the pound, 0.3048 m to the foot, and 9.80665 m/s².
    static const QMap<QString, double> units{
        {"", 1}, {"kgm2", 1}, {"lbft2", 0.04214011}, {"slugft2", 1.355818}};
    return units.value(UnitSpelling::parse(spelling).key(), blank);
}

} // namespace dynomap
