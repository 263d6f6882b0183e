#include "core/formats/encoding.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/failures.h"

#include <QStringDecoder>
#include <algorithm>
#include <unicode/ucnv.h>

namespace dynomap {
namespace {

/// Qt 6.4 decodes only Unicode and Latin-1 unless it was built with ICU, so ICU is used directly.
QByteArray convertToUtf8(const QByteArray& bytes, const QString& encoding) {
    UErrorCode status = U_ZERO_ERROR;
    const QByteArray name = encoding.toLatin1();
    const auto size = static_cast<int32_t>(bytes.size());
    const int32_t length = ucnv_convert("UTF-8", name, nullptr, 0, bytes, size, &status);
    QByteArray utf8(std::max(length, 0), '\0');
    if (status == U_BUFFER_OVERFLOW_ERROR) {
        status = U_ZERO_ERROR;
        ucnv_convert("UTF-8", name, utf8.data(), length, bytes, size, &status);
    }
    if (U_FAILURE(status) != 0)
        throw Error(
            Text::tr("The text cannot be read as \"%1\".").arg(encoding) + ' ' +
            Text::tr(
                "Name an encoding such as UTF-8 or windows-1252, or none to have it detected."));
    return utf8;
}

/// Much faster than checking for UTF-8.
bool isAscii(const QByteArray& bytes) {
    unsigned char bits = 0;
    for (const char byte : bytes)
        bits |= static_cast<unsigned char>(byte);
    return bits < 0x80;
}

/// By byte-order mark, or by the zero bytes that Latin text has in UTF-16.
QString wideEncoding(const QByteArray& bytes) {
    if (bytes.startsWith(QByteArrayView("\xff\xfe\0\0", 4)))
        return "UTF-32LE";
    if (bytes.startsWith(QByteArrayView("\0\0\xfe\xff", 4)))
        return "UTF-32BE";
    std::array<qsizetype, 2> zeros{};
    const qsizetype sampled = std::min<qsizetype>(bytes.size(), 4096);
    for (qsizetype i = 0; i < sampled; ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (bytes.startsWith("\xff\xfe") || (zeros[1] > sampled / 4 && zeros[0] < sampled / 16))
        return "UTF-16LE";
    if (bytes.startsWith("\xfe\xff") || (zeros[0] > sampled / 4 && zeros[1] < sampled / 16))
        return "UTF-16BE";
    return {};
}

/// Picks among the code pages of the supported languages by the words that each would give.
QString legacyEncoding(const QByteArray& bytes) {
    const QByteArray sample = bytes.first(std::min<qsizetype>(bytes.size(), 1 << 16));
    const auto count = [&](const QString& encoding, const QString& wanted) {
        const QString text = QString::fromUtf8(convertToUtf8(sample, encoding));
        return std::count_if(text.begin(), text.end(), [&](QChar c) { return wanted.contains(c); });
    };
    if (count("GB18030", "转速扭矩功率油耗温度压力时间流量") >= 2)
        return "GB18030";
    const QString western = "äöüÄÖÜßéèêàç°²³µ";
    QString best = "windows-1252";
    for (const QString other : {"ibm850", "macintosh"}) {
        if (count(other, western) > count(best, western))
            best = other;
    }
    return best;
}

} // namespace

DecodedText decodeText(const QByteArray& bytes, const QString& encoding) {
    DecodedText text{bytes, {}};
    if (const QString known = encoding.isEmpty() ? wideEncoding(bytes) : encoding;
        !known.isEmpty()) {
        text.utf8 = convertToUtf8(bytes, known);
    } else if (!isAscii(bytes) && !QByteArrayView(bytes).isValidUtf8()) {
        text.guessedEncoding = legacyEncoding(bytes);
        text.utf8 = convertToUtf8(bytes, text.guessedEncoding);
    }
    while (text.utf8.startsWith("\xef\xbb\xbf"))
        text.utf8.remove(0, 3);
    // DOS ends a file with Ctrl-Z, and loggers pad theirs with zeros.
    while (text.utf8.endsWith('\x1a') || text.utf8.endsWith('\0'))
        text.utf8.chop(1);
    if (QByteArrayView(text.utf8).first(std::min<qsizetype>(text.utf8.size(), 4096)).contains('\0'))
        throw unreadableFile(Text::tr("This is neither text nor a workbook."));
    return text;
}

} // namespace dynomap
