#pragma once

#include <QString>

namespace dynomap {

/// Who reads a message. Only the command line is told ids and options, as its user types them.
enum class Audience { CommandLine, Window };

/// The window, unless the program has said otherwise at its start.
Audience currentAudience();
void setAudience(Audience audience);

QString byAudience(const QString& window, const QString& commandLine);
/// " (--set shape=map)" on the command line, and nothing elsewhere.
QString optionHint(const QString& arguments);

} // namespace dynomap
