#include "core/loggers/tdms_samples.h"

#include "core/base/progress.h"
#include "core/loggers/logger_reader.h"

namespace dynomap {
namespace {

struct TdmsTarget {
    LoggedValues samples;
    qint64 filled = 0;

    void addNumbers(const TdmsSlot& slot, const char* from, qint64 stride, qint64 count) {
        count = std::min(count, samples.values.size() - filled);
        decodeSamples(slot.format, from, stride, count, samples.values.data() + filled);
        filled += count;
    }

    /// A table of where each text ends, and then the texts.
    void addTexts(const TdmsSlot& slot, const QByteArray& stored) {
        const HeaderFields fields{stored, slot.format.isBigEndian};
        qint64 start = 0;
        for (qint64 i = 0; i < slot.count; ++i) {
            const qint64 end = fields.at<quint32>(4 * i);
            samples.texts.append(loggedText(fields.slice(4 * slot.count + start, end - start)));
            start = end;
        }
    }
};

using TdmsTargets = QList<std::pair<const TdmsSlot*, TdmsTarget*>>;

/// Reads only the wanted parts of a chunk that is large or cut off.
void readTdmsChunkInParts(const LoggerBytes& bytes, qint64 offset, qint64 size,
                          const TdmsTargets& targets) {
    for (const auto& [slot, target] : targets) {
        const qint64 count = slot->countWithin(size);
        if (slot->textBytes > 0) {
            if (count > 0)
                target->addTexts(*slot, bytes.read(offset + slot->offset, slot->textBytes));
            continue;
        }
        const qint64 step = std::max<qint64>(1, LoggerBytes::chunkSize / slot->stride);
        for (qint64 done = 0; done < count; done += step) {
            Progress::checkpoint();
            const qint64 taken = std::min(step, count - done);
            const QByteArray part =
                bytes.read(offset + slot->offset + done * slot->stride,
                           (taken - 1) * slot->stride + slot->format.byteCount());
            target->addNumbers(*slot, part.constData(), slot->stride, taken);
        }
    }
}

void takeTdmsChunks(const QByteArray& chunks, qint64 chunkSize, const TdmsTargets& targets) {
    for (const auto& [slot, target] : targets) {
        if (slot->count == 1 && slot->textBytes == 0) {
            target->addNumbers(*slot, chunks.constData() + slot->offset, chunkSize,
                               chunks.size() / chunkSize);
            continue;
        }
        for (qint64 at = slot->offset; at < chunks.size(); at += chunkSize) {
            if (slot->textBytes > 0)
                target->addTexts(*slot, chunks.mid(at, slot->textBytes));
            else
                target->addNumbers(*slot, chunks.constData() + at, slot->stride, slot->count);
        }
    }
}

} // namespace

std::map<int, LoggedValues> readTdmsSamples(const LoggerBytes& bytes, const QList<TdmsRun>& runs,
                                            const std::map<int, qint64>& counts) {
    std::map<int, TdmsTarget> wanted;
    for (const auto& [object, count] : counts)
        wanted[object].samples.values = blankSamples(count);
    QByteArray buffer;
    TdmsTargets targets;
    const TdmsSlot* knownLayout = nullptr;
    for (const TdmsRun& run : runs) {
        if (std::exchange(knownLayout, run.contents.constData()) != run.contents.constData()) {
            targets.clear();
            for (const TdmsSlot& slot : run.contents) {
                if (const auto target = wanted.find(slot.object); target != wanted.end())
                    targets.append({&slot, &target->second});
            }
        }
        for (qint64 done = 0; done < run.size && !targets.isEmpty();) {
            const qint64 offset = run.offset + done;
            Progress::report(static_cast<double>(offset) / static_cast<double>(bytes.size()));
            const qint64 chunks = std::min(LoggerBytes::chunkSize, run.size - done) / run.chunkSize;
            if (chunks == 0) {
                readTdmsChunkInParts(bytes, offset, std::min(run.chunkSize, run.size - done),
                                     targets);
                done += run.chunkSize;
            } else {
                buffer.resize(chunks * run.chunkSize);
                bytes.readInto(buffer.data(), offset, buffer.size());
                takeTdmsChunks(buffer, run.chunkSize, targets);
                done += buffer.size();
            }
        }
    }
    std::map<int, LoggedValues> loaded;
    for (auto& [object, target] : wanted)
        loaded[object] = std::move(target.samples);
    return loaded;
}

} // namespace dynomap
