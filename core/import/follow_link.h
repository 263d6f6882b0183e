#pragma once

#include "core/meaning/options.h"
#include "core/model/project.h"

namespace dynomap {

/// A column of a followed file, and what it is read as.
struct FollowedColumn {
    QString header;
    QString statedUnit;
    QString meaning;      ///< As in ImportOptions::columns.
    bool isFixed = false; ///< From its first value on.
};

/// Which file a session follows, and how that is read. The project's preferences keep it.
struct FollowLink {
    QString path;
    QString encoding;
    ImportOptions options;
    QList<FollowedColumn> columns;
    int lastLine = 0; ///< Of the text that has been looked at.

    [[nodiscard]] QString toJson() const;
    /// Without a path where `json` is no link.
    static FollowLink fromJson(const QString& json);
    static FollowLink of(const Project& project, int sessionId);
};

/// A point of the file that the session has had, whatever the user has done with it since.
struct SeenPoint {
    enum State : quint8 {
        InFile,
        Gone,
        Cut, ///< It was taken from a line without an end.
    };
    quint64 readings = 0; ///< A hash of them all.
    quint32 setting = 0;  ///< A hash of its name, time, speed and load.
    quint32 sheet = 0;    ///< A hash of its source's name.
    qint32 line = 0;
    qint16 column = 0;
    State state = InFile;
};

/// The text for a list starts with the text for any start of that list.
QString seenText(const QList<SeenPoint>& points);
QList<SeenPoint> seenPoints(const QString& text);

/// The preference that holds a part of a session's link: "file", "seen" or "columns".
QString followKey(int sessionId, const char* part);

} // namespace dynomap
