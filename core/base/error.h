#pragma once

#include <QString>
#include <stdexcept>

namespace dynomap {

/// Bad input or a failed operation. The message is translated and fit to show as it is.
class Error : public std::runtime_error {
public:
    explicit Error(const QString& message) : std::runtime_error(message.toStdString()) {}
    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace dynomap
