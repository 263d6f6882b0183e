#include "core/base/files.h"
#include "tests/catch.h"
#include "tests/support/data.h"
#include "tests/support/program.h"

#include <QTemporaryDir>

using namespace dynomap;
using namespace dynomap::test;

TEST_CASE("inspect lists every table, engine data or not", "[command]") {
    const QTemporaryDir folder;
    const QString file = folder.filePath("f.csv");
    writeFile(file,
              "Speed [rpm],Torque [lb-ft],Remark\n1000,60,cold\n2000,80,\n\nCyl,Gap\n1,20\n2,30\n");
    const QList<QStringList> rows = runDynomap({"inspect", file}).rows();
    REQUIRE(rows.size() == 6);
    CHECK(rows[0].join(',') == "table,column,stated_unit,channel,unit,count,min,mean,max,why");
    CHECK(rows[2].mid(0, 9).join(',') == "A1:C3,Torque [lb-ft],lb-ft,torque,lb-ft,2,60,70,80");
    CHECK(rows[5].mid(0, 9).join(',') == "A5:B7,Gap,,,,2,20,25,30");
    CHECK(runDynomap({"inspect", file, "--cells"}).out.contains("A5:B7,left-out"));
    writeFile(file, "Name,Age\nAnn,31\nBo,45\n");
    const Outcome people = runDynomap({"inspect", file});
    CHECK(people.status == 0);
    CHECK(people.out.contains("Age,,,,2,31,38,45"));
    CHECK(runDynomap({"table", file, "--role", "3=friend"}).status == 2);
}

TEST_CASE("A name that was assigned once is known in later files", "[command]") {
    const QTemporaryDir folder;
    const QMap<QString, QString> home{{"XDG_CONFIG_HOME", folder.path()}};
    writeFile(folder.filePath("a.csv"), "Speed [rpm],Kq7\n1000,60\n");
    writeFile(folder.filePath("b.csv"), "kq7 [Nm],Note,n [rpm]\n75,x,2000\n");
    const QStringList later{"table", folder.filePath("b.csv"), "--columns", "torque"};
    runDynomap({"table", folder.filePath("a.csv"), "--column", "Kq7=torque:lb-ft", "--remember"},
               home);
    const Outcome known = runDynomap(later, home);
    CHECK(known.rows().value(1) == QStringList{"75"});
    CHECK(known.err.contains("as you assigned it before"));
    CHECK(!runDynomap(later + QStringList{"--no-remembered"}, home).err.contains("assigned"));
}
