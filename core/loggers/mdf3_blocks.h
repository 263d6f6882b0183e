#pragma once

#include "core/loggers/mdf_layout.h"

#include <QHash>

namespace dynomap {

/// The blocks of an MDF 3 file. Offsets of fields count from the start of their block.
class Mdf3Blocks {
public:
    Mdf3Blocks(const LoggerBytes& bytes, bool isBigEndian)
        : walk(bytes), isBigEndian_(isBigEndian) {}

    HeaderFields block(qint64 offset, const char* id);
    /// Empty for a null link.
    QString text(qint64 offset);
    SharedConversion conversion(qint64 offset);

    MdfWalk walk;

private:
    RawConversion readConversion(const HeaderFields& cc, const QString& unit);
    RawConversion readTextRanges(const HeaderFields& cc, const QString& unit);

    bool isBigEndian_;
    QHash<qint64, QString> texts_;
    QHash<qint64, SharedConversion> conversions_;
};

} // namespace dynomap
