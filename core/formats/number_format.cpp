#include "core/formats/number_format.h"

#include "core/base/numbers.h"
#include "core/formats/grid.h"

#include <QDate>
#include <QRegularExpression>
#include <charconv>
#include <cmath>

namespace dynomap {
namespace {

constexpr double daysUntilYear10000 = 2'958'466;
/// Excel counts a 29 February 1900, so its earlier days are one off the calendar.
constexpr int excelLeapDay = 60;

QDate spreadsheetEpoch(bool counts1904) {
    return counts1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
}

/// The section for positive numbers in lower case, without what is only printed: quoted and
/// escaped text, padding, colours, conditions and locales. ECMA-376 part 1, 18.8.31.
QString formatSymbols(std::string_view code) {
    static const QRegularExpression literals(
        R"("[^"]*"?|[\\_*!].|\[(?!(?:h+|m+|s+)\])[^\]]*\]?|general|standard|am/pm|a/p)");
    constexpr size_t longestCode = 1024; // Excel allows 255 characters.
    return cellText(code.substr(0, longestCode)).toLower().remove(literals).section(';', 0, 0);
}

std::string storedDigits(double value) {
    std::array<char, 32> text{Grid::storedNumber};
    const double unsignedZero = value == 0 ? 0 : value;
    return {text.data(), std::to_chars(text.data() + 1, text.data() + text.size(), unsignedZero,
                                       std::chars_format::general, 15)
                             .ptr};
}

/// Adds the zeros that the format shows. Digits that it hides are kept.
void padDecimals(std::string& cell, int decimals) {
    if (decimals == 0 || cell.find('e') != std::string::npos)
        return;
    const size_t point = std::min(cell.find('.'), cell.size());
    const size_t size = point + 1 + decimals;
    if (size <= cell.size() || size > 16)
        return;
    if (point == cell.size())
        cell += '.';
    cell.resize(size, '0');
}

/// Whether `storedDigits` would write this number just so, as it does for most cells.
bool isShortestDecimal(std::string_view text) {
    PrintedNumber number;
    const char* const end = text.data() + text.size();
    if (scanDecimal(text.data(), end, '.', number) != end || !(std::abs(number.value) >= 1e-4))
        return false;
    const std::string_view digits = text.substr(number.value < 0 ? 1 : 0);
    const bool startsWell = digits.starts_with("0.") || digits.front() > '0';
    return startsWell && digits.back() != '.' && (number.decimals == 0 || digits.back() != '0');
}

constexpr qint64 microsecondsPerDay = 86'400'000'000;

/// Beside a date, 15 digits resolve the millisecond only.
qint64 microsecondsOf(double days) {
    return days < 100 ? std::llround(days * 86400e6) : std::llround(days * 86400e3) * 1000;
}

std::string clockText(qint64 microseconds, int hourDigits) {
    const long long seconds = microseconds / 1'000'000;
    std::array<char, 48> buffer{};
    std::snprintf(buffer.data(), buffer.size(), "%0*lld:%02lld:%02lld.%06lld", hourDigits,
                  seconds / 3600, seconds / 60 % 60, seconds % 60, microseconds % 1'000'000);
    std::string text = buffer.data();
    text.erase(text.find_last_not_of('0') + 1);
    if (text.back() == '.')
        text.pop_back();
    return text;
}

std::string dateText(double days, bool counts1904) {
    const qint64 moment = microsecondsOf(days);
    const qint64 day = moment / microsecondsPerDay;
    const qint64 time = moment % microsecondsPerDay;
    if (day == 0 && !counts1904)
        return clockText(time, 1);
    const QDate date =
        spreadsheetEpoch(counts1904).addDays(!counts1904 && day < excelLeapDay ? day + 1 : day);
    const std::string text = date.toString(Qt::ISODate).toStdString();
    return time == 0 ? text : text + ' ' + clockText(time, 2);
}

std::optional<double> daysOfIsoDuration(const QString& text) {
    static const QRegularExpression duration(
        R"(^(-?)P(?:0+Y)?(?:0+M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?)S)?)?$)");
    const auto match = duration.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const auto part = [&](int index) { return match.capturedView(index).toDouble(); };
    const double days = part(2) + (part(3) * 3600 + part(4) * 60 + part(5)) / 86400;
    return match.capturedLength(1) > 0 ? -days : days;
}

std::optional<double> daysOfIsoMoment(const QString& text) {
    static const QRegularExpression moment(
        R"(^(?=.*\d)(\d{4}-\d\d-\d\d)?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d*)?))?)?Z?$)");
    const auto match = moment.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    qint64 day = 0;
    if (match.capturedLength(1) > 0) {
        const QDate date = QDate::fromString(match.capturedView(1), Qt::ISODate);
        day = spreadsheetEpoch(false).daysTo(date);
        if (!date.isValid() || day < 0)
            return std::nullopt;
        day -= day > 0 && day <= excelLeapDay ? 1 : 0;
    }
    const auto part = [&](int index) { return match.capturedView(index).toDouble(); };
    return static_cast<double>(day) + (part(2) * 3600 + part(3) * 60 + part(4)) / 86400;
}

} // namespace

NumberFormat NumberFormat::ofCode(std::string_view code) {
    static const QRegularExpression secondFraction(R"((?<=s|s\])[.,]0+)");
    static const QRegularExpression fixed(R"(^[^.]*\.(0{1,9})(?![0#?,e]))");
    const QString symbols = formatSymbols(code).remove(secondFraction);
    const auto hasAny = [&](QStringView wanted) {
        return std::ranges::any_of(wanted, [&](QChar each) { return symbols.contains(each); });
    };
    if (hasAny(u"%"))
        return {Percent};
    // Letters beside a digit's place are a unit that its writer did not quote: 0.0 mm.
    if (hasAny(u"0#?"))
        return {Plain, static_cast<int>(fixed.match(symbols).capturedLength(1))};
    if (hasAny(u"["))
        return {Duration};
    if (hasAny(u"yd"))
        return {Date};
    if (hasAny(u"hs"))
        return {Clock};
    return {hasAny(u"m") ? Date : Plain};
}

NumberFormat NumberFormat::builtIn(int id) {
    // ECMA-376 part 1, 18.8.30. Those from 27 to 36 and from 50 are East Asian or Thai.
    const auto within = [&](int first, int last) { return id >= first && id <= last; };
    if (within(9, 10) || within(67, 68))
        return {Percent};
    if (id == 46 || id == 79)
        return {Duration};
    if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || id == 78 ||
        id == 80)
        return {Clock};
    if (within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81))
        return {Date};
    return {Plain, id == 2 || id == 4 || within(7, 8) || within(39, 40) || within(43, 44) ? 2 : 0};
}

std::string numberCell(double value, NumberFormat format, bool counts1904) {
    if (!std::isfinite(format.kind == NumberFormat::Percent ? value * 100 : value))
        return "#NUM!";
    if (format.kind == NumberFormat::Percent)
        return storedDigits(value * 100) + '%';
    if (format.kind != NumberFormat::Plain && std::abs(value) < daysUntilYear10000) {
        if (format.kind == NumberFormat::Date && value >= 0)
            return dateText(value, counts1904);
        if (format.kind != NumberFormat::Date) {
            const qint64 time = microsecondsOf(std::abs(value));
            const bool wraps = format.kind == NumberFormat::Clock;
            return (value < 0 ? "-" : "") + clockText(wraps ? time % microsecondsPerDay : time, 1);
        }
    }
    std::string cell = storedDigits(value);
    padDecimals(cell, format.decimals);
    return cell;
}

std::string numberCell(std::string_view text, NumberFormat format, bool counts1904) {
    if (format.kind == NumberFormat::Plain && isShortestDecimal(text)) {
        std::string cell(1, Grid::storedNumber);
        padDecimals(cell.append(text), format.decimals);
        return cell;
    }
    const auto value = xmlNumber(text);
    return value ? numberCell(*value, format, counts1904) : std::string(text);
}

std::string momentCell(std::string_view iso, NumberFormat format) {
    const QString text = cellText(iso);
    const bool isDuration = text.contains('P');
    const auto days = isDuration ? daysOfIsoDuration(text) : daysOfIsoMoment(text);
    if (format.kind == NumberFormat::Plain || format.kind == NumberFormat::Percent)
        format = {isDuration ? NumberFormat::Duration : NumberFormat::Date};
    return days ? numberCell(*days, format) : std::string(iso);
}

std::optional<double> xmlNumber(std::string_view text) {
    const size_t first = text.find_first_not_of(" \t\r\n+");
    if (first == std::string_view::npos)
        return std::nullopt;
    const char* const end = text.data() + text.find_last_not_of(" \t\r\n") + 1;
    double value = 0;
    const auto [stop, error] = std::from_chars(text.data() + first, end, value);
    if (error != std::errc() || stop != end || !std::isfinite(value))
        return std::nullopt;
    return value;
}

} // namespace dynomap
