#include "core/import/whole_lines.h"

#include "core/base/error.h"
#include "core/formats/encoding.h"

namespace dynomap {
namespace {

/// As Unicode, so that a test for markup holds in any encoding. Empty for what is not text.
QByteArray headOfText(const QByteArray& bytes) {
    for (const char* magic : {"PK\x03\x04", "\xd0\xcf\x11\xe0", "MATLAB"}) {
        if (bytes.startsWith(magic))
            return {};
    }
    // Zeros further down are a damaged line.
    if (const qsizetype end = bytes.left(512).indexOf('\n');
        end > 8 && !bytes.left(end).contains('\0'))
        return bytes.left(512);
    try {
        return decodeText(bytes.left(512)).utf8;
    } catch (const Error&) {
        return {};
    }
}

/// How the file spells a line feed: in one, two or four bytes, in either order.
QByteArray lineFeedOf(const QByteArray& bytes) {
    if (bytes.startsWith(QByteArrayView("\xff\xfe\0\0", 4)))
        return {"\n\0\0\0", 4};
    if (bytes.startsWith(QByteArrayView("\0\0\xfe\xff", 4)))
        return {"\0\0\0\n", 4};
    if (bytes.startsWith("\xfe\xff") || bytes.startsWith('\0'))
        return {"\0\n", 2};
    if (bytes.startsWith("\xff\xfe") || (bytes.size() > 3 && bytes[1] == 0 && bytes[2] != 0))
        return {"\n\0", 2};
    return "\n";
}

} // namespace

WholeLines wholeLinesOf(const QByteArray& bytes) {
    const QByteArray head = headOfText(bytes).trimmed();
    if (head.isEmpty() || (head.startsWith('<') && head.contains("</")) ||
        head.startsWith("<?xml") || head.startsWith("<!"))
        return {bytes};
    const QByteArray feed = lineFeedOf(bytes);
    const QByteArray carriage = QByteArray(feed).replace('\n', '\r');
    const qsizetype width = feed.size();
    qsizetype end = bytes.size() - bytes.size() % width;
    for (; end > 0; end -= width) {
        const QByteArrayView unit(bytes.constData() + end - width, width);
        if (unit == QByteArrayView(feed) || unit == QByteArrayView(carriage))
            break;
    }
    // DOS ends a file with Ctrl-Z, and loggers pad theirs with zeros.
    const bool hasMore = std::any_of(bytes.begin() + end, bytes.end(), [](char byte) {
        return byte != '\0' && byte != '\x1a' && byte != ' ';
    });
    QByteArray lines = bytes.left(end);
    if (width == 1)
        lines.replace('\0', '?');
    return {lines, true, hasMore};
}

} // namespace dynomap
