#pragma once

#include <QString>

namespace dynomap {

/// The key of the setting that a line above a table names, as "Radius of brake drum, R" does.
/// Empty where it names none.
QString settingNamed(const QString& name);

} // namespace dynomap
