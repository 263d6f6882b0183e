#include "core/base/error.h"
#include "core/import/importer.h"
#include "tests/support/workbook.h"

/// A sheet, its shared strings and its styles, separated by bars. They are zipped here, because
/// mutations of a whole archive would never get past its checksums.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const QList<QByteArray> parts =
        QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)).split('|');
    try {
        dynomap::examine(
            dynomap::Source::fromBytes(
                dynomap::test::workbookOf(parts.value(0), parts.value(1), parts.value(2)),
                "fuzz.xlsx"),
            {});
    } catch (const dynomap::Error&) {
        return 0;
    }
    return 0;
}
