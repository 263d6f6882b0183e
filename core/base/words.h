#pragma once

#include <QStringList>

namespace dynomap {

/// Without accents, and with full-width, half-width and raised forms made plain. Keeps the case.
QString plainLetters(QStringView text);

/// Chinese, Japanese and Korean, whose words run together.
bool isUnspacedScript(QChar letter);

/// Plain letters in lower case, split at punctuation and at changes of case or script. Cyrillic
/// letters that look Latin become Latin, since symbols such as "Nе" are typed in either.
QStringList splitWords(QStringView name);

/// The words run together, so that "m_dot_f", "mDotF" and "mdotf" are the same.
QString joinedWords(QStringView name);

} // namespace dynomap
