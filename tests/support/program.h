#pragma once

#include <QProcessEnvironment>

namespace dynomap::test {

struct Outcome {
    int status = -1;
    QString out, err;

    /// The cells of the CSV on standard output, without its "#" lines.
    [[nodiscard]] QList<QStringList> rows() const;
};

/// Runs the built program without a display.
Outcome runDynomap(const QStringList& arguments, const QMap<QString, QString>& variables = {});

} // namespace dynomap::test
