#include "tests/support/program.h"

#include "core/import/text_grid.h"

#include <QProcess>

namespace dynomap::test {

QList<QStringList> Outcome::rows() const {
    const Grid grid = readTextGrid(out.toUtf8(), ',');
    QList<QStringList> cells;
    for (int row = 0; row < grid.rowCount(); ++row) {
        if (!grid.raw(row).starts_with('#'))
            cells.append(grid.texts(row));
    }
    return cells;
}

Outcome runDynomap(const QStringList& arguments, const QMap<QString, QString>& variables) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    for (auto entry = variables.cbegin(); entry != variables.cend(); ++entry)
        environment.insert(entry.key(), *entry);
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(DYNOMAP_PROGRAM, arguments);
    process.waitForFinished(300'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace dynomap::test
