#include "core/formats/workbooks.h"

#include "core/formats/failures.h"
#include "core/formats/number_format.h"

namespace dynomap {

QByteArray storedNumberCell(double value) {
    return QByteArray::fromStdString(numberCell(value));
}

Error damagedWorkbook() {
    return unreadableFile(Text::tr("The workbook is damaged."));
}

Error encryptedWorkbook() {
    return unreadableFile(Text::tr("The workbook is protected by a password."));
}

} // namespace dynomap
