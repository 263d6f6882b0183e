#pragma once

#include "core/formats/source.h"

/// Reads a file as far as its cells, which must be refused or come out well formed.
inline int readSheets(const QByteArray& bytes) {
    try {
        for (const dynomap::Grid& sheet : dynomap::Source::fromBytes(bytes, "fuzz").sheets) {
            if (!std::ranges::is_sorted(sheet.hiddenLines))
                std::abort();
            if (sheet.rowCount() > 0)
                static_cast<void>(sheet.texts(sheet.rowCount() - 1));
        }
    } catch (const dynomap::Error&) {
        return 0;
    }
    return 0;
}
