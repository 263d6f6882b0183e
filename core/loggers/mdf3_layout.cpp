#include "core/loggers/mdf3_blocks.h"

namespace dynomap {
namespace {

/// Walks the header (HD), data groups (DG), channel groups (CG) and channels (CN) of MDF 3.
class Mdf3Reader {
public:
    Mdf3Reader(const LoggerBytes& bytes, bool isBigEndian) : blocks_(bytes, isBigEndian) {}

    MdfLayout read(bool hasStaleCounts) {
        layout_.hasStaleCounts = hasStaleCounts;
        const HeaderFields hd = blocks_.block(64, "HD");
        readProperties(hd);
        forEachLinked(hd.at<quint32>(4), "DG", [&](const HeaderFields& dg) { readStream(dg); });
        // No length is stored for the records.
        for (MdfStream& stream : layout_.streams) {
            for (MdfPiece& piece : stream.pieces) {
                piece.size = blocks_.walk.sizeUpToNext(piece.offset);
                if (!hasStaleCounts && stream.statedSize() < static_cast<double>(piece.size))
                    piece.size = static_cast<qint64>(stream.statedSize());
                piece.storedSize = piece.size;
            }
        }
        return std::move(layout_);
    }

private:
    template <typename Visit>
    void forEachLinked(qint64 offset, const char* id, const Visit& visit) {
        try {
            while (offset != 0) {
                blocks_.walk.claim(offset);
                const HeaderFields block = blocks_.block(offset, id);
                visit(block);
                offset = block.at<quint32>(4);
            }
        } catch (const Unreadable& cause) {
            layout_.notes.brokeOff(cause);
        }
    }

    QString remark(qint64 offset) {
        try {
            return blocks_.text(offset);
        } catch (const Unreadable& cause) {
            layout_.notes.brokeOff(cause);
            return {};
        }
    }

    void readProperties(const HeaderFields& hd) {
        const QDate date = QDate::fromString(loggedText(hd.slice(18, 10)), "dd:MM:yyyy");
        if (date.isValid())
            layout_.addProperty("start",
                                date.toString(Qt::ISODate) + 'T' + loggedText(hd.slice(28, 8)));
        qint64 at = 36;
        for (const char* key : {"author", "department", "project", "subject"}) {
            layout_.addProperty(key, loggedText(hd.slice(at, 32)));
            at += 32;
        }
        layout_.addProperty("comment", remark(hd.at<quint32>(8)));
    }

    void readStream(const HeaderFields& dg) {
        MdfStream stream;
        const int ids = dg.at<quint16>(22);
        if (ids > 2)
            throw Unreadable::damaged();
        stream.idSize = std::min(ids, 1);
        stream.repeatsId = ids == 2;
        forEachLinked(dg.at<quint32>(8), "CG",
                      [&](const HeaderFields& cg) { stream.groups.append(readGroup(cg)); });
        // An empty group may point anywhere, even into the records of another.
        const qint64 data = dg.at<quint32>(16);
        if (data != 0 && (layout_.hasStaleCounts || stream.statedSize() > 0)) {
            blocks_.walk.claim(data);
            blocks_.walk.noteBlock(data);
            stream.pieces.append(MdfPiece{data});
        }
        layout_.streams.append(stream);
    }

    MdfGroup readGroup(const HeaderFields& cg) {
        MdfGroup group;
        group.name = remark(cg.at<quint32>(12)).section('\n', 0, 0).trimmed();
        group.recordId = cg.at<quint16>(16);
        group.recordSize = cg.at<quint16>(20);
        group.count = cg.at<quint32>(22);
        forEachLinked(cg.at<quint32>(8), "CN", [&](const HeaderFields& cn) {
            MdfChannel channel;
            channel.name = loggedText(cn.slice(26, 32));
            try {
                readChannel(cn, channel);
                layout_.addChannel(group, channel, group.recordSize);
            } catch (const Unreadable& cause) {
                layout_.notes.leaveOut(channel.name, cause.message());
            }
        });
        return group;
    }

    void readChannel(const HeaderFields& cn, MdfChannel& channel) {
        // Early versions end the block before the long name and the further offset.
        if (cn.bytes.size() >= 222) {
            if (const QString name = blocks_.text(cn.at<quint32>(218)); !name.isEmpty())
                channel.name = name;
        }
        const int firstBit = cn.at<quint16>(186);
        channel.byteOffset = firstBit / 8 + (cn.bytes.size() >= 228 ? cn.at<quint16>(226) : 0);
        channel.format.bitOffset = firstBit % 8;
        channel.format.bits = cn.at<quint16>(188);
        channel.isTime = cn.at<quint16>(24) == 1;
        channel.conversion = blocks_.conversion(cn.at<quint32>(8));
        channel.unit = channel.conversion->unit;
        if (channel.isTime && channel.format.bits == 0 && cn.at<double>(210) > 0) {
            channel.isVirtual = true;
            channel.unit = "s";
            channel.conversion =
                std::make_shared<RawConversion>(polynomialConversion({0, cn.at<double>(210)}));
        } else {
            setType(channel, cn.at<quint16>(190), cn.isBigEndian);
        }
    }

    /// Unsigned, signed, float and double: from 0 in the file's byte order, from 9 big-endian and
    /// from 13 little-endian.
    static void setType(MdfChannel& channel, int type, bool isBigEndian) {
        if (type == 7) {
            channel.encoding = QStringConverter::Utf8;
            return;
        }
        if (type == 8)
            throw Unreadable(Text::tr("arrays of bytes are not supported"));
        if ((type > 3 && type < 7) || type > 16)
            throw Unreadable(Text::tr("data of type %1 is not supported").arg(type));
        const int kind = type < 4 ? type : (type - 9) % 4;
        channel.format.kind = kind == 0   ? SampleFormat::Kind::Unsigned
                              : kind == 1 ? SampleFormat::Kind::Signed
                                          : SampleFormat::Kind::Float;
        channel.format.isBigEndian = type < 4 ? isBigEndian : type < 13;
    }

    Mdf3Blocks blocks_;
    MdfLayout layout_;
};

} // namespace

MdfLayout readMdf3Layout(const LoggerBytes& bytes) {
    HeaderFields id{bytes.read(0, 64)};
    id.isBigEndian = id.at<quint16>(24) != 0;
    if (id.at<quint16>(26) != 0)
        throw Unreadable(Text::tr("VAX numbers are not supported"));
    return Mdf3Reader(bytes, id.isBigEndian).read(id.bytes.startsWith("UnFinMF"));
}

} // namespace dynomap
