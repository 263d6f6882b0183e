#pragma once

#include <QString>

namespace dynomap {

/// Throws where the system does not know `encoding`.
QByteArray convertToUtf8(const QByteArray& bytes, const QString& encoding);

/// The code page in which text that is not Unicode looks most like the vocabulary's languages.
QString likeliestCodePage(const QByteArray& bytes);

} // namespace dynomap
