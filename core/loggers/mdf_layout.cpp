#include "core/loggers/mdf_layout.h"

#include "core/base/progress.h"

namespace dynomap {

qint64 MdfStream::size() const {
    qint64 sum = 0;
    for (const MdfPiece& piece : pieces)
        sum += piece.size;
    return sum;
}

double MdfStream::statedSize() const {
    double sum = 0;
    for (const MdfGroup& group : groups) {
        const qint64 each = idSize + (group.variableBytes ? 4 : group.recordSize) + repeatsId;
        sum += static_cast<double>(group.count) * static_cast<double>(each) +
               static_cast<double>(group.variableBytes.value_or(0));
    }
    return sum;
}

void MdfLayout::addProperty(const QString& key, const QString& value) {
    if (!value.isEmpty())
        properties.append({key, value});
}

void MdfLayout::addChannel(MdfGroup& group, const MdfChannel& channel, qint64 dataSize) {
    if (!channel.isVirtual) {
        if ((!channel.encoding || channel.textHeap) && !channel.format.isDecodable())
            throw Unreadable(Text::tr("numbers of %1 bits are not supported in this form")
                                 .arg(channel.format.bits));
        if (channel.byteOffset + channel.format.byteCount() > dataSize)
            throw Unreadable::damaged();
    }
    if (channel.invalidationBit >= 8 * group.recordSize || (channel.isTime && channel.isText()))
        throw Unreadable::damaged();
    if (!channel.conversion->doubt.isEmpty())
        notes.doubt(channel.name, channel.conversion->doubt);
    const bool isSecondTime =
        channel.isTime && std::ranges::any_of(group.channels, &MdfChannel::isTime);
    group.channels.append(channel);
    if (isSecondTime)
        group.channels.last().isTime = false;
}

QByteArray MdfWalk::read(qint64 offset, qint64 length) {
    Progress::checkpoint();
    if (budget_ < 0)
        throw Unreadable::damaged();
    QByteArray block = bytes.read(offset, length);
    budget_ -= length;
    return block;
}

void MdfWalk::claim(qint64 offset) {
    if (claimed_.contains(offset))
        throw Unreadable::damaged();
    claimed_.insert(offset);
}

qint64 MdfWalk::sizeUpToNext(qint64 offset) const {
    const auto next = starts_.upper_bound(offset);
    const qint64 end = next == starts_.end() ? bytes.size() : std::min(*next, bytes.size());
    return std::max<qint64>(0, end - offset);
}

} // namespace dynomap
