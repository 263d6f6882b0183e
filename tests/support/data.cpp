#include "tests/support/data.h"

#include "core/base/error.h"
#include "core/model/edits.h"
#include "core/model/samples.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLocale>
#include <random>

namespace dynomap::test {

void isolateIn(const QString& folder) {
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, folder.toLocal8Bit());
    qputenv("QT_QPA_PLATFORM",
            qEnvironmentVariable("DYNOMAP_TEST_PLATFORM", "offscreen").toLatin1());
    QCoreApplication::setOrganizationName("dynomap-test");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QLocale::setDefault(QLocale::c());
}

QString dataPath(const QString& name) {
    return DYNOMAP_SOURCE_DIR "/tests/data/" + name;
}

QString publicPath(const QString& name) {
    const QString path = DYNOMAP_SOURCE_DIR "/../shared/inputs/public/" + name;
    return QFileInfo::exists(path) ? path : QString();
}

Session sessionOf(const QString& name, const ImportOptions& options) {
    return importSource(
               Source::fromFile(name.startsWith("sample:") ? resolveSample(name) : dataPath(name)),
               options)
        .session;
}

Import importText(const QByteArray& text, const ImportOptions& options) {
    return importSource(Source::fromBytes(text, "test.csv"), options);
}

Reduction reduceText(const QByteArray& text) {
    return Reduction(importText(text).session);
}

double valueAt(const Reduction& reduction, const QString& ref, const QString& unit, int row) {
    return reduction.values(ref, unit).at(row);
}

int rowOfPoint(const Session& session, const QString& name) {
    return static_cast<int>(session.column("point")->texts.indexOf(name));
}

QString failureOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

double syntheticFuel(double speed, double torque) {
    return speed * (torque + 25 + speed / 200 + torque * torque / 3000) * 2.3e-5;
}

Session syntheticEngine(int speeds, int loads, double jitter) {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> noise(-jitter, jitter);
    Session session;
    session.name = "synthetic";
    insertRows(session, 0, speeds * loads);
    for (int row = 0; row < session.rowCount(); ++row) {
        const int line = row / loads;
        const double nominal = 1000 + 3000.0 * line / (speeds - 1);
        const double speed = nominal * (1 + noise(random));
        const double torque =
            (200 - std::pow((nominal - 2600) / 250, 2)) * (row % loads) / (loads - 1);
        session.columnFor("speed").values[row] = speed;
        session.columnFor("torque").values[row] = torque;
        session.columnFor("fuel_flow").values[row] = syntheticFuel(speed, torque);
    }
    return session;
}

} // namespace dynomap::test
