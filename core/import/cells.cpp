#include "core/import/cells.h"

#include "core/import/grid.h"

#include <QDate>
#include <QRegularExpression>

namespace dynomap {
namespace {

int monthNamed(const QString& word) {
    static const QList<QStringList> months{{"jan"},
                                           {"feb", "fév", "fev"},
                                           {"mar", "mär", "mrz"},
                                           {"apr", "avr"},
                                           {"may", "mai"},
                                           {"jun", "juin"},
                                           {"jul", "juil"},
                                           {"aug", "aoû", "aou"},
                                           {"sep"},
                                           {"oct", "okt"},
                                           {"nov"},
                                           {"dec", "dez", "déc"}};
    for (int i = 0; i < months.size(); ++i) {
        for (const QString& start : months[i]) {
            if (word.startsWith(start, Qt::CaseInsensitive))
                return i + 1;
        }
    }
    return 0;
}

struct DateReadings {
    QDate dayFirst;
    QDate monthFirst;
    QString rest;
};

DateReadings readDate(const QString& text) {
    static const QRegularExpression parts(
        R"(^(\d{1,4}|\p{Latin}{3,9})([-./ 年]+)(\d{1,2}|\p{Latin}{3,9})[-./, 月]+(\d{1,4})日?(?:[ T]+(.*))?$)");
    const auto match = parts.match(text);
    if (!match.hasMatch()) {
        const QDate compact = text.size() == 8 ? QDate::fromString(text, "yyyyMMdd") : QDate();
        return {compact, compact, {}};
    }
    const QString first = match.captured(1);
    const QString second = match.captured(3);
    int last = match.captured(4).toInt();
    const int middle = second[0].isDigit() ? second.toInt() : monthNamed(second);
    const QString rest = match.captured(5);
    if (first.size() == 4 && first[0].isDigit())
        return {{first.toInt(), middle, last}, {first.toInt(), middle, last}, rest};
    if (match.capturedLength(4) <= 2)
        last += last < 60 ? 2000 : 1900;
    const QDate dayFirst(last, middle, first.toInt());
    const QDate monthFirst(last, first[0].isDigit() ? first.toInt() : monthNamed(first), middle);
    if (!first[0].isDigit())
        return {monthFirst, monthFirst, rest};
    // Nobody writes the month first with dots.
    const bool isPlain = !second[0].isDigit() || match.captured(2) == ".";
    return {dayFirst, isPlain ? dayFirst : monthFirst, rest};
}

} // namespace

std::optional<PrintedNumber> readNumber(std::string_view cell, DecimalMark mark,
                                        const QString& unit) {
    if (cell.starts_with(Grid::storedNumber)) {
        cell.remove_prefix(1);
        mark = DecimalMark::Point;
    }
    if (const auto number = parseNumber(cell, mark); number || cell.empty())
        return number;
    // Spreadsheets keep a number as text with a leading apostrophe, or as ="1.5".
    QString text = cellText(cell);
    if (text.startsWith('\''))
        text.remove(0, 1);
    else if (text.startsWith("=\"") && text.endsWith('"'))
        text = text.mid(2, text.size() - 3);
    else if (!unit.isEmpty() && text.endsWith(unit))
        text.chop(unit.size());
    return parseNumber(text, mark);
}

bool isNumber(std::string_view cell) {
    return parseNumber(cell, DecimalMark::Point) || parseNumber(cell, DecimalMark::Comma);
}

bool looksNumeric(const QString& cell) {
    if (cell.isEmpty() || cell[0].isLetter())
        return false;
    const std::string text = cell.toStdString();
    return readNumber(text, DecimalMark::Point, "%") || readNumber(text, DecimalMark::Comma, "%");
}

bool isMissingMark(const QString& cell) {
    static const QRegularExpression mark(
        R"(^([-–—*_.?/\\ ]*|n[./]?[ad]\.?|nan|null|none|nil|k\.? ?a\.?|missing|#n/?[av]|<na>|\\n|无)$)",
        QRegularExpression::CaseInsensitiveOption);
    return cell.contains(mark);
}

void MarkVotes::count(std::string_view cell) {
    if (cell.starts_with(Grid::storedNumber) || cell.find_first_of(".,") == std::string_view::npos)
        return;
    const auto withPoint = readNumber(cell, DecimalMark::Point, "%");
    const auto withComma = readNumber(cell, DecimalMark::Comma, "%");
    point += withPoint && !withComma ? 1 : 0;
    comma += withComma && !withPoint ? 1 : 0;
    if (withPoint && withComma && ambiguous.isEmpty())
        ambiguous = cellText(cell);
}

std::optional<DecimalMark> MarkVotes::winner() const {
    if (point == comma)
        return std::nullopt;
    return point > comma ? DecimalMark::Point : DecimalMark::Comma;
}

bool normaliseDates(QStringList& texts) {
    QHash<QString, DateReadings> readings;
    bool dayFirstFits = true;
    bool monthFirstFits = true;
    bool differ = false;
    for (const QString& text : std::as_const(texts)) {
        if (readings.contains(text))
            continue;
        const DateReadings date = readings[text] = readDate(text);
        if (date.dayFirst.isValid() || date.monthFirst.isValid()) {
            dayFirstFits = dayFirstFits && date.dayFirst.isValid();
            monthFirstFits = monthFirstFits && date.monthFirst.isValid();
            differ = differ || date.dayFirst != date.monthFirst;
        }
    }
    if (differ && dayFirstFits == monthFirstFits)
        return false;
    for (QString& text : texts) {
        const DateReadings date = readings.value(text);
        if (const QDate day = dayFirstFits ? date.dayFirst : date.monthFirst; day.isValid())
            text = (day.toString(Qt::ISODate) + ' ' + date.rest).trimmed();
    }
    return true;
}

double clockSeconds(const QString& text) {
    static const QRegularExpression clock(
        R"(^(?:(\S+?)[ T]+)?(\d{1,3}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?Z?$)");
    const auto match = clock.match(text);
    if (!match.hasMatch())
        return blank;
    const QDate day = readDate(match.captured(1)).dayFirst;
    return (day.isValid() ? static_cast<double>(QDate(2000, 1, 1).daysTo(day)) * 86400 : 0) +
           match.captured(2).toInt() * 3600 + match.captured(3).toInt() * 60 +
           match.captured(4).replace(',', '.').toDouble();
}

} // namespace dynomap
