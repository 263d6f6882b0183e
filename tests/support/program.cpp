#include "tests/support/program.h"

#include "core/formats/text_grid.h"

#include <QTemporaryDir>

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

Outcome runDynomap(const QStringList& arguments, const QMap<QString, QString>& variables,
                   const std::function<void(QProcess&)>& prepare) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    for (auto entry = variables.cbegin(); entry != variables.cend(); ++entry)
        environment.insert(entry.key(), *entry);
    QProcess process;
    process.setProcessEnvironment(environment);
    if (prepare)
        prepare(process);
    process.start(DYNOMAP_PROGRAM, arguments);
    process.waitForFinished(300'000);
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            process.readAllStandardOutput(), process.readAllStandardError()};
}

QMap<QString, QString> decimalCommaLocale() {
    static const QTemporaryDir folder;
    static const int status = QProcess::execute(
        "localedef", {"-i", "de_DE", "-f", "UTF-8", folder.filePath("de_DE.UTF-8")});
    if (status != 0)
        throw std::runtime_error("localedef failed. On Debian it needs the package locales.");
    return {{"LOCPATH", folder.path()}, {"LC_ALL", "de_DE.UTF-8"}, {"LANGUAGE", "de"}};
}

} // namespace dynomap::test
