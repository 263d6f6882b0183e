#include "tests/cell/notation.h"

#include <QRegularExpression>
#include <algorithm>
#include <cmath>

namespace dynomap::cell {
namespace {

QString inFullWidth(QString text) {
    for (QChar& each : text) {
        if (each.isDigit() || each == '.')
            each = QChar(each.unicode() + u'０' - u'0');
    }
    return text;
}

QString asIdentifier(QString name) {
    static const QRegularExpression accents(R"(\p{M})");
    static const QRegularExpression gaps("[^A-Za-z0-9]+");
    name.replace("Ö", "Oe").replace("ü", "ue");
    return name.normalized(QString::NormalizationForm_D).remove(accents).replace(gaps, "_");
}

/// The round figure that the operator will have asked for.
double setPointNear(const Field& field, double printed) {
    const double metric = field.unit.toMetric(printed);
    const double asked =
        field.channel == "speed"
            ? 50 * std::round(metric / 50)
            : roundedTo(metric, 1 - static_cast<int>(std::floor(std::log10(metric))));
    return roundedTo(field.unit.fromMetric(asked), field.decimals);
}

} // namespace

Entry Notation::number(double value, int decimals) {
    const QString digits = QString::number(std::abs(value), 'f', decimals);
    Entry entry{digits.section('.', 0, 0), value};
    if (!habits_.thousandsMark.isEmpty()) {
        for (qsizetype at = entry.text.size() - 3; at > 0; at -= 3) {
            entry.text.insert(at, habits_.thousandsMark);
            draft_.note("numbers: thousands separators");
        }
    }
    if (decimals > 0) {
        entry.text += habits_.decimalMark + digits.section('.', 1);
        if (habits_.isText() && habits_.decimalMark == ",")
            draft_.note("numbers: decimal comma");
    }
    if (habits_.hasFullWidthDigits) {
        entry = {inFullWidth(entry.text)};
        draft_.note("numbers: full-width digits");
    }
    if (value >= 0)
        return entry;
    if (habits_.negatives == Negatives::Minus)
        return {'-' + entry.text, entry.number};
    const bool isBracketed = habits_.negatives == Negatives::Parentheses;
    draft_.note(isBracketed ? "numbers: (22.0)" : "numbers: 22.0-");
    return {(isBracketed ? QString("(%1)") : QString("%1-")).arg(entry.text)};
}

QString Notation::quantity(double value, int decimals, const QString& symbol) {
    return number(value, decimals).text + ' ' + draft_.words[symbol];
}

Entry Notation::value(const Field& field, double printed) {
    if (isStopwatch(field))
        return stopwatchTime(printed);
    if (habits_.unitPlace == UnitPlace::Cells)
        return {quantity(printed, field.decimals, field.unit.symbol)};
    return number(printed, field.decimals);
}

Entry Notation::reading(const Field& field, const DraftPoint& point) {
    const double printed = point.printed[field.channel];
    if (std::isnan(printed)) {
        draft_.note("numbers: <5");
        return {'<' + value(field, 5).text};
    }
    if (field.isSetPoint)
        return value(field, setPointNear(field, printed));
    if (habits_.hasTolerances && (field.channel == "fuel_flow" || field.channel == "bsfc")) {
        draft_.note("numbers: ± tolerance");
        const double tolerance = std::max(0.01 * printed, std::pow(10, -field.decimals));
        const QString reading = value(field, printed).text;
        return {reading + " ± " + value(field, tolerance).text};
    }
    return value(field, printed);
}

QString Notation::unitOf(const Field& field) const {
    return draft_.words[isStopwatch(field) ? "min:s" : field.unit.symbol];
}

QString Notation::withUnit(const QString& name, const QString& unit) const {
    return habits_.headerPattern.arg(name, unit);
}

QString Notation::headerOf(const Field& field) const {
    if (habits_.isMatlab())
        return asIdentifier(field.name + ' ' + field.unit.inIdentifier);
    const bool standsElsewhere = habits_.unitPlace == UnitPlace::Row ||
                                 (habits_.unitPlace == UnitPlace::Cells && !isStopwatch(field));
    return standsElsewhere ? field.name : withUnit(field.name, unitOf(field));
}

Entry Notation::stopwatchTime(double seconds) {
    draft_.note("numbers: stopwatch time");
    const int tenths = static_cast<int>(std::lround(10 * seconds));
    const QString text = QString::asprintf("%02d:%02d", tenths / 600, tenths / 10 % 60) +
                         habits_.decimalMark + QString::number(tenths % 10);
    return {text, seconds, true};
}

bool Notation::isStopwatch(const Field& field) const {
    return habits_.hasStopwatch && field.channel == "fuel_time";
}

} // namespace dynomap::cell
