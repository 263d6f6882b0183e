#pragma once

#include "core/loggers/mdf_layout.h"

namespace dynomap {

/// Takes what it can of the bytes and returns how many that was, or nothing to stop. The rest is
/// offered again, with what follows it.
using MdfConsumer = std::function<std::optional<qint64>(QByteArrayView)>;

/// Hands over the pieces as one stream, unpacked, a chunk at a time.
void streamPieces(const LoggerBytes& bytes, const QList<MdfPiece>& pieces,
                  const MdfConsumer& consume);

/// How many bytes come out of a deflated piece that is cut off.
qint64 salvageableSize(const LoggerBytes& bytes, const MdfPiece& piece);

} // namespace dynomap
