#pragma once

#include "core/import/follow_link.h"
#include "core/import/importer.h"

namespace dynomap {

/// A followed file as it is now, read as it was before.
struct FollowedReading {
    FollowLink link; ///< With what this reading has settled.
    Session session;
    QList<SeenPoint> points; ///< One per row of `session`.
    QStringList warnings;    ///< Import's, of the whole file.
    QStringList notices;     ///< Of what is new since `link.lastLine`.
    QStringList redefined; ///< Headers of empty columns that their first values show to be others.
};

/// A link to the file of an import that was accepted with `options`.
/// Throws for one that cannot be followed.
FollowLink linkTo(const QString& path, const ImportOptions& options, const QString& encoding = {});

/// `bytes` are whole lines. Throws where they cannot be read with the link's columns and units.
FollowedReading readFollowed(const FollowLink& link, const QByteArray& bytes);

/// Stands for one of `Session::sources` in a SeenPoint.
quint32 sourceHash(const QString& name);

} // namespace dynomap
