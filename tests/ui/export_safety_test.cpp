#include "core/base/files.h"
#include "core/formats/zip_archive.h"
#include "core/store/project_file.h"
#include "tests/catch.h"
#include "tests/support/program.h"
#include "tests/support/window_driver.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <clocale>

#if defined(Q_OS_UNIX)

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("An export does not overwrite the open project", "[window]") {
    WindowDriver user;
    const QString project = user.folder.filePath("p.dynomap");
    REQUIRE(runDynomap({"import", "sample:ford", "-o", project}).status == 0);
    const QByteArray saved = readFile(project, 1 << 24);
    user.window.files().open({project});
    QFile::link(project, user.folder.filePath("run 1.5.csv"));
    user.expectFile(user.folder.filePath("run 1.5"));
    user.expectAnswer("OK");
    user.window.files().exportPoints();
    CHECK(user.lastMessage.contains("is a Dynomap project"));
    CHECK(user.allDialogsCame());
    CHECK(readFile(project, 1 << 24) == saved);
}

TEST_CASE("The window exports a sound workbook under a decimal-comma locale", "[window]") {
    // As a plugin may do at any time after the start.
    const std::string earlier = std::setlocale(LC_NUMERIC, nullptr);
    const auto restore =
        qScopeGuard([&] { std::ignore = std::setlocale(LC_NUMERIC, earlier.c_str()); });
    qputenv("LOCPATH", decimalCommaLocale()["LOCPATH"].toUtf8());
    std::ignore = std::setlocale(LC_NUMERIC, "de_DE.UTF-8");
    qunsetenv("LOCPATH");
    REQUIRE(*std::localeconv()->decimal_point == ',');

    WindowDriver user;
    user.window.files().open({"sample:ford"});
    user.expectFile(user.folder.filePath("t.xlsx"));
    user.window.files().exportPoints();
    const QString sheet = ZipArchive(readFile(user.folder.filePath("t.xlsx"), 1 << 24))
                              .read("xl/worksheets/sheet1.xml");
    CHECK(sheet.contains(QRegularExpression(R"(<v>\d+\.\d)")));
    CHECK(!sheet.contains(QRegularExpression(R"(\d,\d)")));
}

#endif
