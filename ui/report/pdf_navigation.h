#pragma once

#include "ui/report/pages.h"

namespace dynomap {

/// `pdf` with a bookmark for each heading and the links of the contents, which Qt cannot write.
QByteArray withNavigation(const QByteArray& pdf, const Pages& set);

} // namespace dynomap
