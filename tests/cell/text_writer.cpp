#include "tests/cell/file_writers.h"

#include <algorithm>
#include <stdexcept>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>

namespace dynomap::cell {
namespace {

/// In a fixed-width font.
qsizetype shownWidth(const QString& text) {
    return text.size() + std::ranges::count_if(text, [](QChar each) {
               const int width = u_getIntPropertyValue(each.unicode(), UCHAR_EAST_ASIAN_WIDTH);
               return width == U_EA_WIDE || width == U_EA_FULLWIDTH;
           });
}

QStringList alignedLines(const Sheet& sheet, Dice& dice) {
    QList<qsizetype> widths;
    for (const Line& line : sheet.lines) {
        widths.resize(std::max(widths.size(), line.size()));
        for (qsizetype column = 0; line.size() > 1 && column < line.size(); ++column)
            widths[column] = std::max(widths[column], shownWidth(line[column].text));
    }
    const QString gap(dice.whole(2, 4), ' ');
    const bool isFlushRight = dice.chance(0.6);
    QStringList lines;
    for (const Line& line : sheet.lines) {
        QStringList cells;
        for (qsizetype column = 0; column < line.size(); ++column) {
            const QString& text = line[column].text;
            const QString padding(line.size() > 1 ? widths[column] - shownWidth(text) : 0, ' ');
            cells.append(isFlushRight ? padding + text : text + padding);
        }
        lines.append(cells.join(gap));
    }
    return lines;
}

QStringList delimitedLines(const Sheet& sheet, const Habits& habits, Dice& dice) {
    const QChar delimiter = habits.format == Format::Comma       ? ','
                            : habits.format == Format::Semicolon ? ';'
                                                                 : '\t';
    // A spreadsheet pads every line to the widest.
    qsizetype width = 0;
    if (!habits.isCutOff && !habits.hasRowNames() && dice.chance(0.5))
        width = std::ranges::max(sheet.lines, {}, &Line::size).size();
    QStringList lines;
    for (const Line& line : sheet.lines) {
        QStringList cells;
        for (const Entry& entry : line) {
            QString text = entry.text;
            const bool isQuoted = text.contains(delimiter) ||
                                  (text.contains('"') && habits.format != Format::Tab) ||
                                  (habits.hasRowNames() && !entry.number);
            cells.append(isQuoted ? '"' + text.replace('"', "\"\"") + '"' : text);
        }
        cells.resize(std::max(width, cells.size()));
        lines.append(cells.join(delimiter));
    }
    return lines;
}

std::optional<QByteArray> converted(const QString& text, const char* charset) {
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(charset, &status));
    if (U_FAILURE(status))
        throw std::runtime_error(std::string("ICU does not know ") + charset);
    ucnv_setFromUCallBack(converter.getAlias(), UCNV_FROM_U_CALLBACK_STOP, nullptr, nullptr,
                          nullptr, &status);
    QByteArray bytes(4 * text.size(), '\0');
    bytes.resize(ucnv_fromUChars(converter.getAlias(), bytes.data(), static_cast<int>(bytes.size()),
                                 QStringView(text).utf16(), static_cast<int>(text.size()),
                                 &status));
    return U_FAILURE(status) ? std::nullopt : std::optional(bytes);
}

} // namespace

QString textOf(const Sheet& sheet, const Habits& habits, Dice& dice) {
    const QString lineEnd = dice.chance(0.5) ? "\n" : "\r\n";
    const QStringList lines =
        habits.isDelimited() ? delimitedLines(sheet, habits, dice) : alignedLines(sheet, dice);
    return lines.join(lineEnd) + (habits.isCutOff ? QString() : lineEnd);
}

std::optional<QByteArray> encoded(const QString& text, Encoding encoding, const char* codePage) {
    if (encoding == Encoding::Legacy)
        return converted(text, codePage);
    if (encoding == Encoding::Utf8)
        return text.toUtf8();
    return converted(QChar(QChar::ByteOrderMark) + text,
                     encoding == Encoding::Utf16 ? "UTF-16LE" : "UTF-8");
}

} // namespace dynomap::cell
