#pragma once

#include <QStringList>

namespace dynomap {

struct DecodedText {
    QByteArray utf8;
    QString guessedEncoding; ///< Empty for Unicode, which identifies itself.
};

/// `encoding` is any name that the system knows, or empty to detect it. Throws for binary data.
DecodedText decodeText(const QByteArray& bytes, const QString& encoding = {});

} // namespace dynomap
