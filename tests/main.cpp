#define CATCH_CONFIG_RUNNER
#include "tests/catch.h"
#include "tests/support/data.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    const QTemporaryDir home;
    dynomap::test::isolateIn(home.path());
    int ownArguments = 1;
    const QApplication application(ownArguments, argv);
    return Catch::Session().run(argc, argv);
}
