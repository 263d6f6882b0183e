#include "tests/support/logger_records.h"

#include <bit>
#include <cmath>

namespace dynomap::test {
namespace {

class TdmsWriter {
public:
    explicit TdmsWriter(const TdmsStyle& style) : style_(style) {}

    /// Only the first segment has all the metadata; a later one has any only if it is shorter.
    [[nodiscard]] QByteArray segmentsOf(const WrittenGroup& group) const {
        const QList<WrittenChannel> channels = withTiming(group);
        const qsizetype total = channels[0].values.size();
        const qsizetype size = style_.segmentSize > 0 ? style_.segmentSize : total;
        QByteArray file;
        for (qsizetype first = 0; first < total; first += size) {
            const qsizetype count = std::min(size, total - first);
            QByteArray metadata;
            if (first == 0 || count < size) {
                metadata = number(channels.size(), 4);
                for (const WrittenChannel& channel : channels)
                    metadata += entry(group.name, channel, count, first == 0);
            }
            const QByteArray data = rawData(channels, first, count);
            const int contents = 8 | (metadata.isEmpty() ? 0 : 2) | (first == 0 ? 4 : 0) |
                                 (style_.isInterleaved ? 32 : 0) | (style_.isBigEndian ? 64 : 0);
            file += "TDSm" + storedInteger(contents, 4) + number(4713, 4) +
                    number(metadata.size() + data.size(), 8) + number(metadata.size(), 8) +
                    metadata + data;
        }
        return file;
    }

private:
    static constexpr char timestampKind = 't';

    [[nodiscard]] QList<WrittenChannel> withTiming(const WrittenGroup& group) const {
        QList<WrittenChannel> channels = group.channels;
        const QList<double>& times = group.times;
        if (times.isEmpty())
            return channels;
        const double step = times.value(1, times[0] + 1) - times[0];
        bool isEven = !style_.hasTimestamps;
        for (int i = 0; i < times.size(); ++i)
            isEven = isEven && std::abs(times[i] - times[0] - i * step) < 1e-6 * step;
        if (!isEven)
            return QList<WrittenChannel>{{"time", {}, times, {timestampKind}}} + channels;
        for (WrittenChannel& channel : channels)
            channel.properties.insert({{"wf_increment", step}, {"wf_start_offset", times[0]}});
        return channels;
    }

    [[nodiscard]] QByteArray number(qint64 value, int bytes) const {
        return storedInteger(value, bytes, style_.isBigEndian);
    }
    [[nodiscard]] QByteArray text(const QString& value) const {
        return number(value.toUtf8().size(), 4) + value.toUtf8();
    }

    [[nodiscard]] QByteArray sample(double value, const WrittenFormat& format) const {
        if (format.kind != timestampKind)
            return storedNumber(value, {format.kind, format.bits, 0, style_.isBigEndian});
        constexpr qint64 start = 3'821'421'600; // 2025-02-03 10:00 UTC, from 1904.
        const double whole = std::floor(value);
        const QByteArray seconds = number(start + static_cast<qint64>(whole), 8);
        const QByteArray fraction =
            storedNumber((value - whole) * 0x1p64, {'u', 64, 0, style_.isBigEndian});
        return style_.isBigEndian ? seconds + fraction : fraction + seconds;
    }

    static int typeOf(const WrittenFormat& format) {
        if (format.kind == timestampKind)
            return 0x44;
        if (format.kind == 'f')
            return format.bits == 32 ? 9 : 10;
        return std::countr_zero(static_cast<unsigned>(format.bits / 8)) +
               (format.kind == 'i' ? 1 : 5);
    }

    [[nodiscard]] QByteArray entry(QString group, const WrittenChannel& channel, qsizetype count,
                                   bool hasProperties) const {
        QVariantMap properties;
        if (hasProperties) {
            properties = channel.properties;
            properties.insert("unit_string", channel.unit);
        }
        QByteArray stored = text("/'" + group.replace("'", "''") + "'/'" +
                                 QString(channel.name).replace("'", "''") + "'") +
                            number(20, 4) + number(typeOf(channel.format), 4) + number(1, 4) +
                            number(count, 8) + number(properties.size(), 4);
        for (auto each = properties.begin(); each != properties.end(); ++each)
            stored += text(each.key()) + (each->typeId() == QMetaType::QString
                                              ? number(0x20, 4) + text(each->toString())
                                              : number(10, 4) + sample(each->toDouble(), {}));
        return stored;
    }

    [[nodiscard]] QByteArray rawData(const QList<WrittenChannel>& channels, qsizetype first,
                                     qsizetype count) const {
        QByteArray data;
        const qsizetype width = channels.size();
        for (qsizetype i = 0; i < count * width; ++i) {
            const WrittenChannel& channel = channels[style_.isInterleaved ? i % width : i / count];
            data += sample(channel.values[first + (style_.isInterleaved ? i / width : i % count)],
                           channel.format);
        }
        return data;
    }

    TdmsStyle style_;
};

} // namespace

QByteArray tdmsOf(const QList<WrittenGroup>& groups, const TdmsStyle& style) {
    QByteArray file;
    for (const WrittenGroup& group : groups)
        file += TdmsWriter(style).segmentsOf(group);
    return file;
}

} // namespace dynomap::test
