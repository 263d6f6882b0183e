#include "tests/fuzz/read_sheets.h"

/// OpenDocument, Excel 2003's XML and web pages.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    return bytes.startsWith("<") ? readSheets(bytes) : -1;
}
