#include "core/base/error.h"
#include "core/formats/cells.h"
#include "core/formats/encoding.h"
#include "core/formats/text_grid.h"

/// Any bytes as a text file: encodings, delimiters, quoting, alignment and the cells' notations.
/// What follows costs many times as much, and has the import fuzzer.
extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    using namespace dynomap;
    const QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    try {
        // Detecting a code page decodes the text sixteen times, so few inputs ask for it.
        const Grid grid = readTextGrid(size % 16 == 0 ? decodeText(bytes).utf8 : bytes);
        CellRow row;
        for (int i = 0; i < grid.rowCount(); ++i) {
            grid.split(i, row);
            for (const std::string_view cell : row.cells)
                readNotation(cell, size % 2 == 0 ? DecimalMark::Point : DecimalMark::Comma);
        }
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
