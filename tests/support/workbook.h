#pragma once

#include <QByteArray>

namespace dynomap::test {

/// A workbook of one sheet, "Data", from the XML inside its worksheet, sst and styleSheet elements.
QByteArray workbookOf(const QByteArray& sheet, const QByteArray& strings = {},
                      const QByteArray& styles = {});

} // namespace dynomap::test
