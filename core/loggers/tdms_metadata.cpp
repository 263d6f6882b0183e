#include "core/loggers/tdms_metadata.h"

namespace dynomap {
namespace {

constexpr quint32 tdmsText = 0x20;
constexpr quint32 tdmsComplexSingle = 0x08000c;
constexpr quint32 tdmsComplexDouble = 0x10000d;

SampleFormat tdmsFormat(quint32 type) {
    using enum SampleFormat::Kind;
    if (type >= 1 && type <= 8)
        return {type <= 4 ? Signed : Unsigned, 8 << (type - 1) % 4};
    switch (type) {
    case 9:
    case 0x19: // With a unit.
        return {Float, 32};
    case 10:
    case 0x1a:
    case tdmsComplexSingle:
        return {Float, 64};
    case tdmsComplexDouble:
        return {Float, 128};
    case 0x21: // Boolean.
        return {Unsigned, 8};
    case 0x44:
        return {Timestamp, 128};
    case 11:
    case 0x1b:
        throw Unreadable(Text::tr("numbers of extended precision are not supported"));
    case 0x4f:
        throw Unreadable(Text::tr("fixed-point numbers are not supported"));
    default:
        throw Unreadable(Text::tr("data of type %1 is not supported").arg(type));
    }
}

class TdmsMetadataReader {
public:
    explicit TdmsMetadataReader(const HeaderFields& fields) : fields_(fields) {}

    QList<TdmsEntry> entries() {
        QList<TdmsEntry> all;
        for (quint32 left = word(); left > 0; --left)
            all.append(entry());
        return all;
    }

private:
    /// Returns where the skipped bytes start.
    qint64 skip(qint64 length) { return std::exchange(at_, at_ + length); }
    quint32 word() { return fields_.at<quint32>(skip(4)); }
    QString text() {
        const qint64 length = word();
        return loggedText(fields_.slice(skip(length), length));
    }

    TdmsEntry entry() {
        constexpr quint32 noData = 0xffffffff;
        constexpr quint32 asBefore = 0;
        TdmsEntry found;
        found.path = text();
        const quint32 form = word();
        found.hasData = form != noData;
        if (form != noData && form != asBefore)
            found.index = index(form);
        for (quint32 left = word(); left > 0; --left) {
            const QString name = text();
            found.properties.insert(name, value());
        }
        return found;
    }

    TdmsIndex index(quint32 form) {
        constexpr quint32 daqmxAnalog = 0x1269;
        constexpr quint32 daqmxRaw = 0xffffffff;
        TdmsIndex found;
        const quint32 type = word();
        if (word() != 1) // The dimension.
            throw Unreadable::damaged();
        found.count = fields_.sizeAt(skip(8));
        if (form == daqmxAnalog || form == 0x126a || form == 0x1369) {
            readScalers(found, form == daqmxAnalog);
            found.needsScale = type == daqmxRaw;
        } else if (type == tdmsText) {
            found.isText = true;
            found.textBytes = fields_.sizeAt(skip(8));
            if (found.textBytes < 4 * found.count)
                throw Unreadable::damaged();
        } else {
            found.format = tdmsFormat(type);
            if (type == tdmsComplexSingle || type == tdmsComplexDouble)
                found.obstacle = Text::tr("complex numbers are not supported");
        }
        return found;
    }

    void readScalers(TdmsIndex& found, bool isAnalog) {
        // DAQmx numbers the types in its own way.
        constexpr std::array<quint32, 10> plainTypes{5, 1, 6, 2, 7, 3, 8, 4, 9, 10};
        const quint32 scalers = word();
        quint32 type = 0;
        for (quint32 i = 0; i < scalers; ++i) {
            type = word();
            found.buffer = word();
            found.offsetInRow = word();
            skip(isAnalog ? 8 : 5);
        }
        for (quint32 left = word(); left > 0; --left)
            found.bufferWidths.append(word());
        if (isAnalog && scalers == 1 && type < plainTypes.size()) {
            found.format = tdmsFormat(plainTypes[type]);
        } else {
            found.obstacle = Text::tr("DAQmx raw data of digital lines or of several scalers is "
                                      "not supported");
            found.format.bits = 8;
            found.offsetInRow = 0;
        }
        if (found.buffer >= found.bufferWidths.size() ||
            found.offsetInRow + found.format.byteCount() > found.bufferWidths[found.buffer])
            throw Unreadable::damaged();
    }

    QVariant value() {
        const quint32 type = word();
        if (type == tdmsText)
            return text();
        SampleFormat format = tdmsFormat(type);
        format.isBigEndian = fields_.isBigEndian;
        const QByteArrayView stored = fields_.slice(skip(format.byteCount()), format.byteCount());
        if (type == tdmsComplexSingle || type == tdmsComplexDouble)
            return {};
        double number = 0;
        decodeSamples(format, stored.data(), 0, 1, &number);
        return format.kind == SampleFormat::Kind::Timestamp
                   ? QVariant::fromValue(TdmsInstant{number})
                   : QVariant(number);
    }

    const HeaderFields& fields_;
    qint64 at_ = 0;
};

} // namespace

QList<TdmsEntry> readTdmsMetadata(const HeaderFields& metadata) {
    return TdmsMetadataReader(metadata).entries();
}

QStringList splitTdmsPath(const QString& path) {
    QStringList names;
    bool isQuoted = false;
    for (qsizetype i = 0; i < path.size(); ++i) {
        if (path[i] != '\'') {
            if (isQuoted)
                names.last() += path[i];
        } else if (isQuoted && i + 1 < path.size() && path[i + 1] == '\'') {
            names.last() += path[++i];
        } else {
            isQuoted = !isQuoted;
            if (isQuoted)
                names.append(QString());
        }
    }
    return names;
}

} // namespace dynomap
