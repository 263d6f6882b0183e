#include "core/formats/encoding.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/code_pages.h"
#include "core/formats/failures.h"

#include <algorithm>
#include <array>

namespace dynomap {
namespace {

/// Much faster than checking for UTF-8.
bool isAscii(const QByteArray& bytes) {
    unsigned char bits = 0;
    for (const char byte : bytes)
        bits |= static_cast<unsigned char>(byte);
    return bits < 0x80;
}

/// DOS ends a file with Ctrl-Z, and loggers pad theirs with zeros.
QByteArray withoutPadding(QByteArray bytes) {
    while (bytes.endsWith('\x1a') || bytes.endsWith('\0'))
        bytes.chop(1);
    return bytes;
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

} // namespace

DecodedText decodeText(const QByteArray& bytes, const QString& encoding) {
    DecodedText text{bytes, {}};
    if (const QString known = encoding.isEmpty() ? wideEncoding(bytes) : encoding;
        !known.isEmpty()) {
        text.utf8 = convertToUtf8(bytes, known);
    } else if (!isAscii(bytes) && !QByteArrayView(bytes).isValidUtf8()) {
        // ICU reads Ctrl-Z as another control character in the code pages of DOS.
        const QByteArray body = withoutPadding(bytes);
        text.guessedEncoding = likeliestCodePage(body);
        text.utf8 = convertToUtf8(body, text.guessedEncoding);
    }
    while (text.utf8.startsWith("\xef\xbb\xbf"))
        text.utf8.remove(0, 3);
    text.utf8 = withoutPadding(std::move(text.utf8));
    if (QByteArrayView(text.utf8).first(std::min<qsizetype>(text.utf8.size(), 4096)).contains('\0'))
        throw unreadableFile(Text::tr("This is neither text nor a workbook."));
    return text;
}

} // namespace dynomap
