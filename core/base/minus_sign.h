#pragma once

#include <QString>

namespace dynomap {

/// A number for figures and sentences. Cells keep the hyphen, which other programs can read.
inline QString withMinusSign(QString number) {
    return number.startsWith('-') ? number.replace(0, 1, u'−') : number;
}

} // namespace dynomap
