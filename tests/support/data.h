#pragma once

#include "core/import/importer.h"
#include "core/reduce/reduction.h"

namespace dynomap::test {

/// Keeps settings, recovery copies and the locale apart from the user's. Call it before Qt starts.
void isolateIn(const QString& folder);

/// Under tests/data.
QString dataPath(const QString& name);
/// A public file that is not part of the project; empty where it is absent.
QString publicPath(const QString& name);

/// `name` is under tests/data, or "sample:ID".
Session sessionOf(const QString& name, const ImportOptions& options = {});
Import importText(const QByteArray& text, const ImportOptions& options = {});
Reduction reduceText(const QByteArray& text);
double valueAt(const Reduction& reduction, const QString& ref, const QString& unit, int row = 0);
int rowOfPoint(const Session& session, const QString& name);

/// The message of the Error that `work` throws; empty where it throws none.
QString failureOf(const std::function<void()>& work);

/// A smooth engine on a grid, with jitter in speed as a share.
Session syntheticEngine(int speeds, int loads, double jitter = 0);
/// Its fuel rate in kg/h.
double syntheticFuel(double speed, double torque);

} // namespace dynomap::test
