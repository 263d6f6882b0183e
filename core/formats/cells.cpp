#include "core/formats/cells.h"

#include "core/formats/grid.h"

#include <QRegularExpression>

namespace dynomap {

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

} // namespace dynomap
