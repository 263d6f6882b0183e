#include "tests/fuzz/read_sheets.h"

/// The records of an .xls workbook, bare or in their compound file.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    return bytes.startsWith("\t") || bytes.startsWith("\xd0\xcf") ? readSheets(bytes) : -1;
}
