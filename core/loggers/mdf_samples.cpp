#include "core/loggers/mdf_samples.h"

#include "core/loggers/logger_reader.h"
#include "core/loggers/mdf_pieces.h"

#include <QStringDecoder>
#include <numeric>

namespace dynomap {

MdfSamples::MdfSamples(const MdfChannel& channel, qint64 count)
    : channel_(&channel), raw_(blankSamples(count)) {}

void MdfSamples::take(const MdfRecords& records) {
    const MdfChannel& channel = *channel_;
    const qint64 count = std::min(records.count, raw_.size() - taken_);
    if (count == 0)
        return;
    double* const to = raw_.data() + taken_;
    if (channel.isVirtual) {
        std::iota(to, to + count, static_cast<double>(taken_));
    } else if (channel.encoding && !channel.textHeap) {
        std::fill_n(to, count, 0);
        for (qint64 i = 0; i < count; ++i)
            texts_.append(decodedText({records.first + i * records.stride + channel.byteOffset,
                                       channel.format.byteCount()}));
    } else {
        decodeSamples(channel.format, records.first + channel.byteOffset, records.stride, count,
                      to);
    }
    if (const qint64 bit = channel.invalidationBit; bit >= 0) {
        for (qint64 i = 0; i < count; ++i) {
            if ((static_cast<quint8>(records.first[i * records.stride + bit / 8]) >> bit % 8 & 1) !=
                0)
                to[i] = blank;
        }
    }
    taken_ += count;
}

LoggedValues MdfSamples::finish(const LoggerBytes& bytes) {
    if (taken_ < raw_.size())
        throw Unreadable::damaged();
    const RawConversion& conversion = *channel_->conversion;
    if (channel_->isAllInvalid)
        raw_.fill(blank);
    if (!channel_->encoding) {
        conversion.apply(raw_);
        if (conversion.text) {
            for (const double code : std::as_const(raw_))
                texts_.append(isBlank(code) ? QString() : conversion.text(code));
        }
        return {{}, std::move(raw_), std::move(texts_)};
    }
    if (const auto& heap = channel_->textHeap)
        readTextHeap(bytes, *heap);
    texts_.resize(raw_.size());
    for (qsizetype i = 0; i < raw_.size(); ++i) {
        const bool isValid = !isBlank(raw_[i]);
        raw_[i] = isValid && conversion.numberOfText ? conversion.numberOfText(texts_[i]) : blank;
        if (!isValid)
            texts_[i].clear();
        else if (conversion.textOfText)
            texts_[i] = conversion.textOfText(texts_[i]);
    }
    return {{}, std::move(raw_), channel_->isText() ? std::move(texts_) : QStringList()};
}

void MdfSamples::readTextHeap(const LoggerBytes& bytes, const QList<MdfPiece>& pieces) {
    // Each entry is a length and a text. An offset that meets no entry gives no text.
    QHash<qint64, QString> entries;
    qint64 passed = 0;
    streamPieces(bytes, pieces, [&](QByteArrayView chunk) {
        qint64 taken = 0;
        while (chunk.size() - taken >= 4) {
            const qint64 length = qFromLittleEndian<quint32>(chunk.data() + taken);
            if (length > chunk.size() - taken - 4)
                break;
            if (length > 0)
                entries.insert(passed + taken, decodedText(chunk.sliced(taken + 4, length)));
            taken += 4 + length;
        }
        passed += taken;
        return taken;
    });
    for (const double offset : std::as_const(raw_))
        texts_.append(offset < static_cast<double>(passed)
                          ? entries.value(static_cast<qint64>(offset))
                          : QString());
}

QString MdfSamples::decodedText(QByteArrayView stored) const {
    const auto encoding = channel_->encoding.value_or(QStringConverter::Utf8);
    if (encoding == QStringConverter::Utf8)
        return loggedText(stored);
    const QString text = QStringDecoder(encoding).decode(stored);
    return text.left(text.indexOf(QChar(0))).trimmed();
}

} // namespace dynomap
