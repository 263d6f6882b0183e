#pragma once

#include <QFile>

namespace dynomap::test {

inline const QByteArray cellHeader = "Speed [rpm],Torque [Nm],Fuel flow [kg/h]\n";

/// The lines from `first` up to `end` of a test with five loads at each speed.
inline QByteArray cellLines(int first, int end) {
    QByteArray lines;
    for (int i = first; i < end; ++i) {
        const int speed = 1000 + 500 * (i / 5);
        const int torque = 40 + 40 * (i % 5);
        lines += QString("%1,%2,%3\n")
                     .arg(speed)
                     .arg(torque)
                     .arg(speed * (torque + 25) * 2.2e-5, 0, 'f', 3)
                     .toUtf8();
    }
    return lines;
}

inline void appendTo(const QString& path, const QByteArray& bytes) {
    QFile file(path);
    if (!file.open(QIODevice::Append) || file.write(bytes) != bytes.size())
        throw std::runtime_error("Cannot append to " + path.toStdString());
}

} // namespace dynomap::test
