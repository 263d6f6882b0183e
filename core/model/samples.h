#pragma once

#include <QStringList>

namespace dynomap {

struct SampleData {
    QString id;
    QString title;

    /// The built-in file.
    [[nodiscard]] QString path() const { return ":/samples/" + id + ".csv"; }
};

QList<SampleData> builtInSamples();

/// The built-in file for "sample:ID", or else `path` itself.
QString resolveSample(const QString& path);

} // namespace dynomap
