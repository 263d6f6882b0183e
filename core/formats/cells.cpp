#include "core/formats/cells.h"

#include "core/formats/grid.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

/// Full-width forms and other scripts' digits as ASCII. Unicode's own folding will not do: it
/// would turn 10² into 102.
QString narrowed(QString text) {
    for (QChar& c : text) {
        if (c.unicode() < 0x80)
            continue;
        if (c.unicode() >= 0xff01 && c.unicode() <= 0xff5e)
            c = QChar(c.unicode() - 0xfee0);
        else if (c.category() == QChar::Number_DecimalDigit)
            c = QChar('0' + c.digitValue());
        else if (c.isSpace())
            c = ' ';
        else if (c == u'−' || c == u'–')
            c = '-';
    }
    return text;
}

/// Without what keeps a number as text in a spreadsheet: a leading apostrophe, or ="1.5".
QString bareText(std::string_view cell) {
    const QString text = narrowed(cellText(cell));
    if (text.startsWith("=\"") && text.endsWith('"'))
        return text.mid(2, text.size() - 3);
    return text.startsWith('\'') ? text.mid(1) : text;
}

bool couldStartNumber(QChar c) {
    return !c.isLetter() && c != '#' && c != '[';
}

/// Takes the number at the start of `text` off it.
std::optional<PrintedNumber> takeNumber(QString& text, DecimalMark mark) {
    const auto isDigitAt = [&](qsizetype at) { return at < text.size() && text[at].isDigit(); };
    qsizetype end = text.startsWith('-') || text.startsWith('+') ? 1 : 0;
    for (; end < text.size(); ++end) {
        const QChar c = text[end];
        const bool isGroup = (c == ' ' || c == '\'' || c == u'’') && isDigitAt(end + 1) &&
                             isDigitAt(end + 2) && isDigitAt(end + 3);
        if ((c == 'e' || c == 'E') && end + 1 < text.size() &&
            (isDigitAt(end + 1) ||
             ((text[end + 1] == '-' || text[end + 1] == '+') && isDigitAt(end + 2))))
            ++end;
        else if (!c.isDigit() && c != '.' && c != ',' && !isGroup)
            break;
    }
    const auto number = parseNumber(text.left(end), mark);
    text = text.mid(end);
    return number;
}

/// Null for what only resembles a unit: the label "2C", or the unit "1/min" as a whole.
const Unit* unitAfter(double number, const QString& rest) {
    const QString spelling = rest.trimmed();
    const QChar first = spelling.front();
    if (!(first.isLetter() || QStringView(u"%°℃℉/").contains(first) || spelling.startsWith("1/")) ||
        (first == '/' && number == 1) || (rest.size() == 1 && first.isLetter()))
        return nullptr;
    const Unit* unit = findUnit(spelling == u"°" ? "deg" : spelling);
    return unit != nullptr && unit->quantity != Quantity::Plain ? unit : nullptr;
}

/// A stopwatch's two parts are minutes and seconds.
std::optional<Notation> readStopwatch(const QString& text) {
    static const QRegularExpression clock(
        R"(^(?:(\d{1,3}):)?(\d{1,3})(?::|['′]\s*|\s*min\s*)([0-5]?\d)(?:[.,](\d{1,9}))?\s*(?:["″]|''|s|sec)?$)");
    const auto match = clock.match(text);
    if (!match.hasMatch() || (text.contains(':') && match.capturedLength(3) < 2))
        return std::nullopt;
    const double seconds = match.captured(1).toInt() * 3600 + match.captured(2).toInt() * 60 +
                           (match.captured(3) + '.' + match.captured(4) + '0').toDouble();
    return Notation{
        {seconds, static_cast<qint8>(match.capturedLength(4))}, Notation::Clock, &unitNamed("s")};
}

bool takePrefix(QString& text, std::initializer_list<QStringView> prefixes) {
    const QString rest = text.trimmed();
    for (const QStringView prefix : prefixes) {
        if (rest.startsWith(prefix)) {
            text = rest.mid(prefix.size()).trimmed();
            return true;
        }
    }
    return false;
}

std::optional<Notation> readDecorated(QString text, DecimalMark mark) {
    Notation notation;
    while (text.endsWith('*') || text.endsWith(u'†')) // Footnotes.
        text.chop(1);
    if (text.startsWith('(') && text.endsWith(')')) {
        text = text.mid(1, text.size() - 2).trimmed();
        notation.kind = Notation::Negated;
    } else if (text.endsWith('-')) {
        text = text.chopped(1).trimmed();
        notation.kind = Notation::Negated;
    } else if (takePrefix(text, {u"<=", u">=", u"<", u">", u"≤", u"≥"})) {
        notation.kind = Notation::Bound;
    } else {
        takePrefix(text, {u"~", u"≈"});
    }
    const auto number = takeNumber(text, mark);
    if (!number || (notation.kind == Notation::Negated && number->value < 0))
        return std::nullopt;
    notation.number = *number;
    if (notation.kind == Notation::Negated)
        notation.number.value = 0 - number->value;
    if (takePrefix(text, {u"±", u"+/-", u"+-"})) {
        const auto spread = takeNumber(text, mark);
        if (!spread)
            return std::nullopt;
        notation.spread = *spread;
    }
    if (text.trimmed().isEmpty())
        return notation;
    notation.unit = unitAfter(number->value, text);
    return notation.unit != nullptr ? std::optional(notation) : std::nullopt;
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
    QString text = bareText(cell);
    if (!unit.isEmpty() && text.endsWith(unit))
        text.chop(unit.size());
    return parseNumber(text, mark);
}

std::optional<Notation> readNotation(std::string_view cell, DecimalMark mark) {
    if (cell.starts_with(Grid::storedNumber)) {
        cell.remove_prefix(1);
        mark = DecimalMark::Point;
    }
    if (cell.empty() || cell.size() > 120 || (cell[0] > 0 && !couldStartNumber(cell[0])))
        return std::nullopt;
    if (const auto number = parseNumber(cell, mark))
        return Notation{*number};
    const QString text = bareText(cell);
    if (std::ranges::none_of(text, [](QChar c) { return c.isDigit(); }))
        return std::nullopt;
    if (text.contains(':') || text.contains('\'') || text.contains(u'′') || text.contains(u"min")) {
        if (const auto time = readStopwatch(text))
            return time;
    }
    return readDecorated(text, mark);
}

std::optional<Notation> roughNotation(const QString& cell) {
    if (cell.isEmpty() || !couldStartNumber(cell[0]))
        return std::nullopt;
    const QByteArray bytes = cell.toUtf8();
    const std::string_view text(bytes.constData(), bytes.size());
    const auto withPoint = readNotation(text, DecimalMark::Point);
    const bool hasMark = cell.contains(',') || cell.contains('.') || cell.contains(u'，');
    return withPoint || !hasMark ? withPoint : readNotation(text, DecimalMark::Comma);
}

double roughValue(const QString& cell) {
    const auto notation = roughNotation(cell);
    return notation && notation->kind <= Notation::Negated ? notation->number.value : blank;
}

bool isNumber(std::string_view cell) {
    return parseNumber(cell, DecimalMark::Point) || parseNumber(cell, DecimalMark::Comma);
}

bool looksNumeric(const QString& cell) {
    const auto notation = roughNotation(cell);
    return notation && notation->kind != Notation::Clock;
}

bool isMissingMark(const QString& cell) {
    static const QStringList words{"na",  "n/a",  "n.a",  "n.a.",  "na.",     "nd",   "n/d",
                                   "n.d", "n.d.", "nd.",  "nan",   "null",    "none", "nil",
                                   "ka",  "k.a.", "k.a",  "k. a.", "missing", "#n/a", "#na",
                                   "#nv", "#n/v", "<na>", "\\n",   "无",      "н/д",  "s/d"};
    if (!cell.isEmpty() && cell[0].isDigit())
        return false;
    return std::ranges::all_of(cell,
                               [](QChar c) { return QStringView(u"-–—－*_.?/\\ ").contains(c); }) ||
           (cell.size() < 8 && words.contains(cell, Qt::CaseInsensitive));
}

bool isDitto(const QString& cell) {
    static const QStringList marks{"\"",   "''",   "〃",    "”",    "“",    "″",    "„",
                                   "»",    ",,",   "//",    "||",   "do",   "do.",  "dto",
                                   "dto.", "dito", "ditto", "idem", "same", "同上", "то же",
                                   "j.w.", "jw.",  "aynı",  "sda",  "상동", "＂"};
    if (cell.isEmpty() || cell.size() > 7 || cell[0].isDigit())
        return false;
    // Often written between dashes.
    return marks.contains(QString(cell).remove('-').remove(u'–').remove(u'—').trimmed(),
                          Qt::CaseInsensitive);
}

void MarkVotes::count(std::string_view cell) {
    // The last byte stands in the full-width marks.
    if (cell.starts_with(Grid::storedNumber) ||
        cell.find_first_of(".,\xef") == std::string_view::npos)
        return;
    const auto withPoint = readNotation(cell, DecimalMark::Point);
    const auto withComma = readNotation(cell, DecimalMark::Comma);
    point += withPoint && !withComma ? 1 : 0;
    comma += withComma && !withPoint ? 1 : 0;
    if (withPoint && withComma && withPoint->number.value != withComma->number.value &&
        ambiguous.isEmpty())
        ambiguous = cellText(cell);
}

std::optional<DecimalMark> MarkVotes::winner() const {
    if (point == comma)
        return std::nullopt;
    return point > comma ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace dynomap
