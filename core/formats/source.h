#pragma once

#include "core/base/error.h"
#include "core/formats/grid.h"

namespace dynomap {

/// A data file, or the clipboard, as sheets of cells.
struct Source {
    QString name; ///< For messages, and as the origin of its points.
    QList<Grid> sheets;
    QStringList notes;
    /// Of a logger's file, whose groups of channels are the sheets; those are then empty.
    std::shared_ptr<class LoggerCache> logger{};

    /// The format comes from the content, not the extension. `encoding` is empty to detect it.
    static Source fromFile(const QString& path, const QString& encoding = {});
    static Source fromBytes(const QByteArray& bytes, const QString& name,
                            const QString& encoding = {});
};

/// Runs `work`, and puts the file's name before the message of an Error.
template <typename Work>
auto namingFile(const QString& name, const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw Error(name + ": " + error.message());
    }
}

} // namespace dynomap
