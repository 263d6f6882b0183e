#pragma once

#include <QString>

namespace dynomap {

/// So that the window and the commands find the same preferences.
void nameApplication();

/// "de" or "en". Text that was made before stays as it is.
void installLanguage(const QString& language);

/// The language and its way of writing numbers; empty for the system's. No other thread may be at
/// work.
void applyLanguage(const QString& language);

/// "light", "dark", or anything else for the system's palette.
void applyPalette(const QString& name);

/// Starts Qt, shows the window with the files named in the arguments, and returns at its close.
int runWindow(int argc, char** argv);

} // namespace dynomap
