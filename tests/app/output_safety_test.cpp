#include "core/base/files.h"
#include "core/formats/zip_archive.h"
#include "core/store/project_file.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/program.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

#if defined(Q_OS_UNIX)

#include <sys/resource.h>

using namespace dynomap;
using namespace dynomap::test;

namespace {

QByteArray bytesIn(const QString& path) {
    return readFile(path, 1 << 26);
}

/// A command for each kind of file that is written, by the file's extension.
QList<std::pair<QString, QStringList>> everyWriter() {
    QList<std::pair<QString, QStringList>> writers{
        {"dynomap", {"import", "sample:ford", "--define", "own[x]=0.25*speed+1.5e-1"}}};
    for (const char* format : {"csv", "tsv", "xlsx", "md", "tex", "html"})
        writers.append({format, {"table", "sample:ford", "--define", "own[x]=0.25*speed+1.5e-1"}});
    for (const char* format : {"mat", "vmap", "vfld"})
        writers.append({format, {"map", "sample:ford", "--fit", "linear"}});
    for (const char* format : {"svg", "pdf", "png"})
        writers.append({format, {"plot", "sample:ford", "--figure", "map:bsfc"}});
    writers.append({"report.pdf", {"report", "sample:ford", "--sections", "key_figures"}});
    return writers;
}

/// What a file says, without the time at which it was made.
QByteArray timelessContent(const QString& path) {
    QByteArray bytes = bytesIn(path);
    const QString format = extensionOf(path);
    if (format == "dynomap")
        return runDynomap({"table", path}).out.toUtf8();
    if (format == "xlsx")
        return ZipArchive(bytes).read("xl/worksheets/sheet1.xml");
    if (format == "mat")
        return bytes.mid(128);
    if (format == "pdf")
        return QString::fromLatin1(bytes).remove(QRegularExpression(R"(\(D:[^)]*\))")).toLatin1();
    return bytes;
}

Outcome runWithSizeLimit(const QStringList& arguments, rlim_t bytes) {
    return runDynomap(arguments, {}, [bytes](QProcess& process) {
        process.setChildProcessModifier([bytes] {
            const rlimit limit{bytes, bytes};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
    });
}

} // namespace

TEST_CASE("An output that names an input is refused", "[command]") {
    const QTemporaryDir folder;
    const QString input = folder.filePath("Prüf 試験.csv");
    const QByteArray original = bytesIn(dataPath("same/clean.csv"));
    writeFile(input, original);
    const auto checkRefused = [&](const QStringList& arguments) {
        INFO(arguments.join(' ').toStdString());
        const Outcome outcome = runDynomap(arguments);
        CHECK(outcome.status == 1);
        CHECK(outcome.err.contains("would overwrite the input"));
        CHECK(bytesIn(input) == original);
    };
    SECTION("by any spelling") {
        QDir(folder.path()).mkdir("sub");
        std::filesystem::create_symlink(input.toStdString(),
                                        folder.filePath("soft.csv").toStdString());
        std::filesystem::create_hard_link(input.toStdString(),
                                          folder.filePath("hard.csv").toStdString());
        QFile::link(folder.path(), folder.filePath("linked"));
        for (const char* name : {"Prüf 試験.csv", "sub/.././Prüf 試験.csv", "soft.csv", "hard.csv",
                                 "linked/Prüf 試験.csv"}) {
            checkRefused({"check", input, "-o", folder.filePath(name)});
            checkRefused({"table", folder.filePath(name), "-o", input});
        }
        CHECK(runDynomap({"table", input, "-o", folder.filePath("другой.xlsx")}).status == 0);
    }
    SECTION("in any command, and for any file that it reads") {
        for (const char* command : {"import", "table", "plot", "map", "compare", "check", "explain",
                                    "cycle", "probe", "report"})
            checkRefused({command, input, "-o", input});
        checkRefused({"compare", "sample:ford", input, "-o", input});
        checkRefused({"cycle", "sample:diesel", "--duty", input, "-o", input});
        checkRefused({"cycle", "sample:diesel", "--cycle", input, "-o", input});
        checkRefused({"report", "sample:diesel", "--logo", input, "-o", input});
    }
    SECTION("among all figures, before any is written") {
        QFile::link(input, folder.filePath("f-map-bsfc.svg"));
        checkRefused({"plot", input, "--figure", "all", "-o", folder.filePath("f.svg")});
        CHECK(QDir(folder.path()).entryList({"*.svg"}).size() == 1);
    }
    SECTION("but a project may be added to") {
        const QString project = folder.filePath("p.dynomap");
        CHECK(runDynomap({"import", input, "-o", project}).status == 0);
        checkRefused({"explain", project, "--channel", "bsfc", "--row", "1", "-o", project});
        CHECK(runDynomap({"import", project, "-o", project}).status == 0);
        CHECK(loadProject(project).project.sessionIds().size() == 2);
    }
}

TEST_CASE("Every writer gives the same file under a decimal-comma locale", "[command]") {
    // A PDF has its fonts in the order of a hash table.
    const QMap<QString, QString> plainLocale{{"LC_ALL", "C.UTF-8"}, {"QT_HASH_SEED", "0"}};
    QMap<QString, QString> germanLocale = plainLocale;
    germanLocale.insert(decimalCommaLocale());
    const QTemporaryDir folder;
    for (const auto& [format, command] : everyWriter()) {
        INFO(format.toStdString());
        const QString plain = folder.filePath("plain." + format);
        const QString german = folder.filePath("german." + format);
        REQUIRE(runDynomap(command + QStringList{"-o", plain}, plainLocale).status == 0);
        REQUIRE(runDynomap(command + QStringList{"-o", german}, germanLocale).status == 0);
        CHECK(timelessContent(german) == timelessContent(plain));
    }
    for (const char* workbook : {"same/legacy.xls", "same/workbook.xlsx"})
        CHECK(runDynomap({"table", dataPath(workbook)}, decimalCommaLocale()).out ==
              runDynomap({"table", dataPath(workbook)}).out);
}

TEST_CASE("Every writer names a limit on file size, and keeps the earlier file", "[command]") {
    for (const auto& [format, command] : everyWriter()) {
        const QTemporaryDir folder;
        const QString path = folder.filePath("out." + format);
        const QStringList arguments = command + QStringList{"-o", path};
        REQUIRE(runDynomap(arguments).status == 0);
        const QByteArray earlier = bytesIn(path);
        QList<qsizetype> limits{earlier.size() / 2};
        // The workbook itself would fit, but not the scratch file of its sheet.
        if (format == "xlsx")
            limits.append(earlier.size() + 1000);
        if (format == "mat")
            limits.append(earlier.size() - 1);
        for (const qsizetype limit : std::as_const(limits)) {
            const Outcome outcome = runWithSizeLimit(arguments, limit);
            INFO(format.toStdString() << ' ' << limit << ' ' << outcome.err.toStdString());
            CHECK(outcome.status == 1);
            CHECK(outcome.err.contains("limit on file size"));
            CHECK(bytesIn(path) == earlier);
            CHECK(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size() == 1);
        }
    }
}

#if defined(Q_OS_LINUX)
TEST_CASE("A full disk behind standard output is named", "[command]") {
    for (const QStringList& arguments :
         QList<QStringList>{{"table", "sample:ford"},
                            {"check", "sample:ford"},
                            {"explain", "sample:ford", "--row", "4", "--channel", "power"},
                            {"map", "--help"},
                            {"--version"}}) {
        const Outcome outcome = runDynomap(
            arguments, {}, [](QProcess& process) { process.setStandardOutputFile("/dev/full"); });
        CHECK(outcome.status == 1);
        CHECK(outcome.err.contains("standard output: The disk is full."));
    }
}
#endif

#endif
