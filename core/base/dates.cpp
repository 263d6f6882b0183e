#include "core/base/dates.h"

#include "core/base/values.h"

#include <QDate>
#include <QHash>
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

double clockSeconds(const QString& text, bool twoPartsAreMinutes) {
    static const QRegularExpression clock(
        R"(^(?:(\S+?|\d\d? \p{L}{3,9} \d{4})[ T_]+)?(\d{1,4}):(\d\d)(?::(\d\d))?(?:[.,:](\d+))? ?(?:([AaPp])\.?[Mm]\.?)? ?(?:Z|UTC|GMT)?(?:([-+])(\d\d):?(\d\d)?)?$)");
    const auto match = text.contains(':') ? clock.match(text) : QRegularExpressionMatch();
    if (!match.hasMatch())
        return blank;
    const DateReadings date = readDate(match.captured(1));
    // Whoever writes AM and PM puts the month first.
    const bool hasHalf = match.capturedLength(6) > 0;
    const QDate day = date.monthFirst.isValid() && (hasHalf || !date.dayFirst.isValid())
                          ? date.monthFirst
                          : date.dayFirst;
    const auto part = [&](int group) { return match.captured(group).toInt(); };
    const double fraction = ("0." + match.captured(5) + '0').toDouble();
    if (match.capturedLength(4) == 0 && match.capturedLength(1) == 0 && !hasHalf &&
        (twoPartsAreMinutes || match.capturedLength(5) > 0))
        return part(2) * 60 + part(3) + fraction;
    const int hours =
        hasHalf ? part(2) % 12 + (match.captured(6).toLower() == "p" ? 12 : 0) : part(2);
    const int offset = (part(8) * 3600 + part(9) * 60) * (match.captured(7) == "-" ? -1 : 1);
    return (day.isValid() ? static_cast<double>(QDate(2000, 1, 1).daysTo(day)) * 86400 : 0) +
           hours * 3600 + part(3) * 60 + part(4) + fraction - offset;
}

} // namespace dynomap
