#pragma once

#include "ui/report/pages.h"

namespace dynomap {

/// The files within a .docx, by path.
using WordParts = QMap<QString, QByteArray>;

/// The main part. Its pictures go to `media` by file name, which is also their relationship's id.
/// `set` gives the sizes of the figures, and the page numbers that stand until Word updates them.
QByteArray wordBody(const Report& report, const Pages& set, WordParts& media,
                    const PageDone& afterBlock);

QByteArray reportDocx(const Report& report, const PageDone& afterBlock = {});

} // namespace dynomap
