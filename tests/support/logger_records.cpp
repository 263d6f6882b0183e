#include "tests/support/logger_records.h"

#include <QFloat16>
#include <bit>
#include <cmath>

namespace dynomap::test {

QByteArray storedInteger(qint64 value, int bytes, bool isBigEndian) {
    QByteArray stored;
    for (int i = 0; i < bytes; ++i)
        stored += static_cast<char>(value >> 8 * (isBigEndian ? bytes - 1 - i : i));
    return stored;
}

QByteArray storedNumber(double value, const WrittenFormat& format) {
    quint64 bits = 0;
    if (format.kind == 'u')
        bits = static_cast<quint64>(value);
    else if (format.kind == 'i')
        bits = static_cast<qint64>(value);
    else if (format.bits == 16)
        bits = std::bit_cast<quint16>(qfloat16(static_cast<float>(value)));
    else if (format.bits == 32)
        bits = std::bit_cast<quint32>(static_cast<float>(value));
    else
        bits = std::bit_cast<quint64>(value);
    // The bits around a field are set, so that a reader must mask them.
    const quint64 field = ~quint64{0} >> (64 - format.bits) << format.bitOffset;
    return storedInteger(static_cast<qint64>(bits << format.bitOffset | ~field),
                         (format.bitOffset + format.bits + 7) / 8, format.isBigEndian);
}

WrittenRecords recordsOf(const WrittenGroup& group, bool hasInvalidation, bool storesTime) {
    WrittenRecords all;
    all.channels = group.channels;
    if (!group.times.isEmpty())
        all.channels.prepend({"time", "s", group.times});
    all.records.resize(all.channels.at(0).values.size());
    all.invalidationSize = hasInvalidation ? static_cast<int>(all.channels.size() + 7) / 8 : 0;
    QList<QByteArray> invalid(all.records.size(), QByteArray(all.invalidationSize, 0));
    for (int c = 0; c < all.channels.size(); ++c) {
        const WrittenChannel& channel = all.channels.at(c);
        all.offsets.append(all.dataSize);
        if (c == 0 && !storesTime)
            continue;
        all.dataSize += static_cast<int>(storedNumber(0, channel.format).size());
        for (int row = 0; row < all.records.size(); ++row) {
            const bool isInvalid = hasInvalidation && std::isnan(channel.values[row]);
            all.records[row] += storedNumber(isInvalid ? 1 : channel.values[row], channel.format);
            if (isInvalid)
                invalid[row][c / 8] = static_cast<char>(invalid[row][c / 8] | 1 << c % 8);
        }
    }
    for (int row = 0; row < all.records.size(); ++row)
        all.records[row] += invalid[row];
    return all;
}

QByteArray mixedRecords(const QList<WrittenRecords>& groups) {
    QByteArray mixed;
    for (qsizetype row = 0, before = -1; mixed.size() > before; ++row) {
        before = mixed.size();
        for (int g = 0; g < groups.size(); ++g) {
            if (row < groups[g].records.size())
                mixed += static_cast<char>(g + 1) + groups[g].records[row];
        }
    }
    return mixed;
}

} // namespace dynomap::test
