#pragma once

#include "core/import/grid.h"
#include "core/import/options.h"

namespace dynomap {

/// A data file, or the clipboard, as sheets of cells.
struct Source {
    QString name; ///< For messages, and as the origin of its points.
    QList<Grid> sheets;
    QStringList notes;

    /// The format comes from the content, not the extension. `encoding` is empty to detect it.
    static Source fromFile(const QString& path, const QString& encoding = {});
    static Source fromBytes(const QByteArray& bytes, const QString& name,
                            const QString& encoding = {});
};

struct Import {
    /// Still holds its `engine.*` settings. Without points while `questions` are open.
    Session session;
    int sheet = 0;
    QList<int> headerLines;
    QList<ColumnChoice> columns;
    QString summary; ///< How the sheet was understood.
    QStringList warnings;
    QStringList questions; ///< Nothing may be imported until the options settle these.
    QString refusal;       ///< Set where the sheet has no engine data.
    bool isLog = false;    ///< A time log that was not averaged.
};

/// The sheets that hold engine data, the most promising first.
QList<int> sheetsWithData(const Source& source);

/// Reads the sheet named in `options`, or else the best. Throws for what no choice can mend.
Import examine(const Source& source, const ImportOptions& options);

/// As `examine`, but throws for a refusal or an open question too, naming the option to use.
Import importSource(const Source& source, const ImportOptions& options = {});

} // namespace dynomap
