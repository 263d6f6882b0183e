#pragma once

#include "core/base/error.h"
#include "core/base/text.h"

namespace dynomap {

inline Error tooLarge(const QString& cause) {
    return Error(cause + ' ' + Text::tr("Remove what is not needed, or import the data in parts."));
}

inline Error unreadableFile(const QString& cause) {
    return Error(cause + ' ' +
                 Text::tr("Open it in the program that wrote it, and save it as CSV or .xlsx "
                          "without a password."));
}

} // namespace dynomap
