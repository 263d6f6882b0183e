#include "core/loggers/mdf4_blocks.h"
#include "core/loggers/mdf_pieces.h"

namespace dynomap {

void Mdf4Blocks::addPieces(qint64 offset, QList<MdfPiece>& pieces, bool isUnfinished) {
    if (offset != 0 && head(offset).id == "HL")
        offset = block(offset, "HL").link(0);
    if (offset != 0 && head(offset).id != "DL")
        return addPiece(offset, pieces, isUnfinished);
    while (offset != 0) {
        walk.claim(offset);
        const Mdf4Block list = block(offset, "DL");
        offset = list.link(0);
        // A logger reserves links before it has blocks for them, and counts them last.
        QList<qint64> links =
            list.links.mid(1, isUnfinished ? -1 : qint64{list.fields.at<quint32>(4)});
        while (!links.isEmpty() && links.last() == 0)
            links.removeLast();
        for (qsizetype i = 0; i < links.size(); ++i)
            addPiece(links[i], pieces, isUnfinished && offset == 0 && i == links.size() - 1);
    }
}

void Mdf4Blocks::addPiece(qint64 offset, QList<MdfPiece>& pieces, bool isUnfinished) {
    const Mdf4Block data = head(offset);
    if (data.id == "LD" || data.id == "DV")
        throw Unreadable(Text::tr("the column storage of MDF 4.2 is not supported"));
    walk.claim(offset);
    if (data.id == "DZ")
        return addDeflatedPiece(offset, pieces);
    const qint64 length = isUnfinished ? walk.sizeUpToNext(offset) : data.length;
    if ((data.id != "DT" && data.id != "SD") || length < Mdf4Block::headSize)
        throw Unreadable::damaged();
    const qint64 room = walk.sizeUpToNext(offset);
    const qint64 size = std::max<qint64>(0, std::min(length, room) - Mdf4Block::headSize);
    pieces.append({offset + Mdf4Block::headSize, size, size});
    if (length > room)
        throw offset + room == walk.bytes.size() ? Unreadable::cutOff() : Unreadable::damaged();
}

void Mdf4Blocks::addDeflatedPiece(qint64 offset, QList<MdfPiece>& pieces) {
    constexpr qint64 bestDeflateRatio = 1032;
    constexpr qint64 largestTransposed = qint64{1} << 30; // It is unpacked whole.
    const HeaderFields dz{walk.read(offset + Mdf4Block::headSize, 24)};
    if (dz.bytes.startsWith("DV"))
        throw Unreadable(Text::tr("the column storage of MDF 4.2 is not supported"));
    const int method = dz.at<quint8>(2);
    if (method > 1)
        throw Unreadable(Text::tr("Zstandard and LZ4 compression are not supported"));
    MdfPiece piece{offset + Mdf4Block::headSize + dz.bytes.size(), dz.sizeAt(16), dz.sizeAt(8),
                   true, method == 1 ? dz.at<quint32>(4) : 0};
    if (piece.size / bestDeflateRatio > piece.storedSize ||
        (method == 1 && (piece.transposedWidth == 0 || piece.size > largestTransposed)))
        throw Unreadable::damaged();
    const qint64 room = walk.bytes.size() - piece.offset;
    const bool isCutOff = piece.storedSize > room;
    if (isCutOff) {
        piece.storedSize = room;
        piece.size = salvageableSize(walk.bytes, piece);
    }
    pieces.append(piece);
    if (isCutOff)
        throw Unreadable::cutOff();
}

} // namespace dynomap
