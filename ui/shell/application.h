#pragma once

#include <QString>

namespace dynomap {

/// So that the window and the commands find the same preferences.
void nameApplication();

/// "de" or "en". Call it once, before any text is made.
void installLanguage(const QString& language);

/// "light", "dark", or anything else for the system's palette.
void applyPalette(const QString& name);

/// Starts Qt, shows the window with the files named in the arguments, and returns at its close.
int runWindow(int argc, char** argv);

} // namespace dynomap
