#include "tests/fuzz/read_sheets.h"

/// The variables of a MATLAB 5 file, after its header.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    return readSheets(QByteArray("MATLAB").leftJustified(124) + QByteArray("\0\1IM", 4) + bytes);
}
