#include "core/loggers/mdf4_blocks.h"

#include <QRegularExpression>

namespace dynomap {
namespace {

/// Walks the header (HD), data groups (DG), channel groups (CG) and channels (CN) of MDF 4.
class Mdf4Reader {
public:
    explicit Mdf4Reader(const LoggerBytes& bytes) : blocks_(bytes) {}

    MdfLayout read() {
        constexpr int staleCounts = 1;
        constexpr int staleLengths = 4 | 16; // Of the last data block, and of the last list.
        const HeaderFields id{blocks_.walk.read(0, 64)};
        const int unfinished = id.at<quint16>(60);
        layout_.hasStaleCounts = (unfinished & (staleCounts | staleLengths)) != 0;
        const Mdf4Block hd = blocks_.block(64, "HD");
        readStart(hd);
        addRemarks({}, hd.link(5));
        QList<qint64> dataLinks;
        forEachLinked(hd.link(0), "DG", [&](const Mdf4Block& dg) {
            const qint64 data = dg.link(2);
            layout_.streams.append(readStream(dg));
            dataLinks.append(data);
        });
        // Last, when it is known where the other blocks lie.
        for (int i = 0; i < dataLinks.size(); ++i)
            readPieces(layout_.streams[i], dataLinks[i], (unfinished & staleLengths) != 0);
        return std::move(layout_);
    }

private:
    enum ChannelType { Plain, VariableLength, Master, VirtualMaster, Sync, MaximumLength, Virtual };

    template <typename Visit>
    void forEachLinked(qint64 offset, const char* id, const Visit& visit) {
        try {
            while (offset != 0) {
                blocks_.walk.claim(offset);
                const Mdf4Block block = blocks_.block(offset, id);
                visit(block);
                offset = block.link(0);
            }
        } catch (const Unreadable& cause) {
            layout_.notes.brokeOff(cause);
        }
    }

    void readStart(const Mdf4Block& hd) {
        const auto milliseconds = static_cast<qint64>(hd.fields.at<quint64>(0) / 1'000'000);
        const bool isLocal = (hd.fields.at<quint8>(12) & 1) != 0;
        const QDateTime start = QDateTime::fromMSecsSinceEpoch(milliseconds, Qt::UTC);
        if (milliseconds > 0)
            layout_.addProperty("start", start.toString(Qt::ISODate).chopped(isLocal ? 1 : 0));
    }

    void addRemarks(const QString& prefix, qint64 offset) {
        try {
            // Many groups may share one long comment.
            if (!prefix.isEmpty())
                return layout_.addProperty(prefix + "comment", blocks_.text(offset));
            for (const auto& [key, value] : blocks_.remarks(offset))
                layout_.addProperty(key, value);
        } catch (const Unreadable& cause) {
            layout_.notes.brokeOff(cause);
        }
    }

    MdfStream readStream(const Mdf4Block& dg) {
        MdfStream stream;
        stream.idSize = dg.fields.at<quint8>(0);
        if (stream.idSize > 8)
            throw Unreadable::damaged();
        forEachLinked(dg.link(1), "CG",
                      [&](const Mdf4Block& cg) { stream.groups.append(readGroup(cg)); });
        return stream;
    }

    void readPieces(MdfStream& stream, qint64 offset, bool isUnfinished) {
        try {
            blocks_.addPieces(offset, stream.pieces, isUnfinished);
        } catch (const Unreadable& cause) {
            if (!stream.pieces.isEmpty())
                return layout_.notes.brokeOff(cause);
            for (const MdfGroup& group : std::as_const(stream.groups)) {
                for (const MdfChannel& channel : group.channels)
                    layout_.notes.leaveOut(channel.name, cause.message());
            }
            stream.groups.clear();
        }
    }

    MdfGroup readGroup(const Mdf4Block& cg) {
        constexpr int variableLength = 1;
        MdfGroup group;
        group.recordId = cg.fields.at<quint64>(0);
        group.count = cg.fields.sizeAt(8);
        if ((cg.fields.at<quint16>(16) & variableLength) != 0) {
            group.variableBytes = cg.fields.sizeAt(24);
            return group;
        }
        group.recordSize = qint64{cg.fields.at<quint32>(24)} + cg.fields.at<quint32>(28);
        try {
            group.name = blocks_.text(cg.link(2));
            if (group.name.isEmpty() && cg.link(3) != 0)
                group.name = blocks_.text(blocks_.block(cg.link(3), "SI").link(0));
        } catch (const Unreadable& cause) {
            layout_.notes.brokeOff(cause);
        }
        addRemarks(group.name + '/', cg.link(5));
        readChannels(cg, cg.link(1), group, 0);
        return group;
    }

    void readChannels(const Mdf4Block& cg, qint64 first, MdfGroup& group, int depth) {
        constexpr int deepest = 16;
        const qint64 dataSize = cg.fields.at<quint32>(24);
        forEachLinked(first, "CN", [&](const Mdf4Block& cn) {
            MdfChannel channel;
            channel.name = blocks_.text(cn.link(2));
            try {
                refuseUnsupported(cg, cn, channel.name);
                if (cn.link(1) == 0) {
                    readChannel(cn, channel, dataSize, group.recordSize);
                    layout_.addChannel(group, channel, dataSize);
                } else if (depth < deepest && blocks_.head(cn.link(1)).id == "CN") {
                    readChannels(cg, cn.link(1), group, depth + 1); // A structure's members.
                } else {
                    throw Unreadable(Text::tr("arrays are not supported"));
                }
            } catch (const Unreadable& cause) {
                layout_.notes.leaveOut(channel.name, cause.message());
            }
        });
    }

    static void refuseUnsupported(const Mdf4Block& cg, const Mdf4Block& cn, const QString& name) {
        constexpr int remoteMaster = 8;
        constexpr int busEvent = 1 << 10;
        static const QRegularExpression frameName(
            "^(CAN_(Data|Remote|Error|Overload)Frame|(LIN|FLX|ETH)_Frame)($|\\.)");
        const int type = cn.fields.at<quint8>(0);
        const bool isMaster = type == Master || type == VirtualMaster;
        if ((!isMaster && (cn.fields.at<quint32>(12) & busEvent) != 0) || name.contains(frameName))
            throw Unreadable(
                Text::tr("raw CAN, LIN or other bus frames must be decoded first, with "
                         "the bus database (such as a DBC file)"));
        if ((cg.fields.at<quint16>(16) & remoteMaster) != 0)
            throw Unreadable(Text::tr("the column storage of MDF 4.2 is not supported"));
        if (type == Sync || type == MaximumLength || type > Virtual)
            throw Unreadable(
                Text::tr("video, audio and data of changing length are not supported"));
    }

    void readChannel(const Mdf4Block& cn, MdfChannel& channel, qint64 dataSize, qint64 recordSize) {
        constexpr int allInvalid = 1;
        constexpr int hasInvalidationBit = 2;
        constexpr int syncedByTime = 1;
        const int type = cn.fields.at<quint8>(0);
        const int sync = cn.fields.at<quint8>(1);
        const auto flags = cn.fields.at<quint32>(12);
        channel.isVirtual = type == VirtualMaster || type == Virtual;
        channel.format.bitOffset = cn.fields.at<quint8>(3);
        channel.byteOffset = cn.fields.at<quint32>(4);
        channel.format.bits = cn.fields.at<quint32>(8);
        channel.isAllInvalid = (flags & allInvalid) != 0;
        if ((flags & hasInvalidationBit) != 0 && recordSize > dataSize)
            channel.invalidationBit = 8 * dataSize + cn.fields.at<quint32>(16);
        if (!channel.isVirtual)
            setType(channel, cn.fields.at<quint8>(2));
        if (type == VariableLength)
            readTextHeap(channel, cn.link(5));
        channel.unit = blocks_.text(cn.link(6));
        channel.conversion = blocks_.conversion(
            cn.link(4), channel.format.kind != SampleFormat::Kind::Float, channel.unit);
        if (channel.unit.isEmpty())
            channel.unit = channel.conversion->unit;
        channel.isTime = (type == Master || type == VirtualMaster) &&
                         (sync == syncedByTime || (sync == 0 && secondsPerUnit(channel.unit) > 0));
    }

    void readTextHeap(MdfChannel& channel, qint64 offset) {
        if (!channel.encoding || (offset != 0 && blocks_.head(offset).id == "CG"))
            throw Unreadable(
                Text::tr("video, audio and data of changing length are not supported"));
        blocks_.addPieces(offset, channel.textHeap.emplace(), false);
    }

    /// Unsigned, signed and float, each little- then big-endian; then four encodings of text.
    static void setType(MdfChannel& channel, int type) {
        using enum SampleFormat::Kind;
        constexpr std::array encodings{QStringConverter::Latin1, QStringConverter::Utf8,
                                       QStringConverter::Utf16LE, QStringConverter::Utf16BE};
        if (type < 6) {
            channel.format.kind = std::array{Unsigned, Signed, Float}[type / 2];
            channel.format.isBigEndian = type % 2 == 1;
        } else if (type < 10) {
            channel.encoding = encodings[type - 6];
        } else {
            throw Unreadable(type == 10 ? Text::tr("arrays of bytes are not supported")
                             : type == 15 || type == 16
                                 ? Text::tr("complex numbers are not supported")
                                 : Text::tr("data of type %1 is not supported").arg(type));
        }
    }

    Mdf4Blocks blocks_;
    MdfLayout layout_;
};

} // namespace

MdfLayout readMdf4Layout(const LoggerBytes& bytes) {
    return Mdf4Reader(bytes).read();
}

} // namespace dynomap
