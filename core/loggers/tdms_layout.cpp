#include "core/base/progress.h"
#include "core/loggers/tdms_metadata.h"

#include <QHash>

namespace dynomap {
namespace {

/// Follows the segments, each of which states only what differs from the one before.
class TdmsSegmentReader {
public:
    explicit TdmsSegmentReader(const LoggerBytes& bytes)
        : bytes_(bytes), slotBudget_(bytes.size() + 65536) {}

    TdmsLayout read() {
        try {
            for (qint64 offset = 0; offset < bytes_.size();)
                offset = readSegment(offset);
        } catch (const Unreadable& cause) {
            if (layout_.runs.isEmpty())
                throw;
            layout_.notes.brokeOff(cause);
        }
        return std::move(layout_);
    }

private:
    enum Content { Metadata = 2, NewList = 4, RawData = 8, Interleaved = 32, BigEndian = 64 };
    struct State {
        std::optional<TdmsIndex> index;
        bool isListed = false;
        bool hasData = false;
        bool hasNewProperties = false;
    };

    /// Returns where the next one starts.
    qint64 readSegment(qint64 offset) {
        constexpr qint64 leadInSize = 28;
        Progress::checkpoint();
        HeaderFields leadIn{bytes_.read(offset, leadInSize)};
        const auto contents = leadIn.at<quint32>(4);
        leadIn.isBigEndian = (contents & BigEndian) != 0;
        const qint64 start = offset + leadInSize;
        const qint64 end = start + leadIn.sizeAt(12); // All ones where the writer crashed.
        const qint64 data = start + leadIn.sizeAt(20);
        if (!leadIn.bytes.startsWith("TDSm") || data > end)
            throw Unreadable::damaged();
        if ((contents & Metadata) != 0)
            update(readTdmsMetadata({bytes_.read(start, data - start), leadIn.isBigEndian}),
                   (contents & NewList) != 0);
        const bool isCutOff = end > bytes_.size();
        const qint64 size = std::min(end, bytes_.size()) - data;
        if ((contents & RawData) != 0 && size > 0)
            addData(data, size, contents, isCutOff);
        if (isCutOff)
            throw Unreadable::cutOff();
        return end;
    }

    void update(const QList<TdmsEntry>& entries, bool isNewList) {
        if (isNewList) {
            for (const int object : std::exchange(listed_, {}))
                states_[object].isListed = false;
        }
        for (const TdmsEntry& entry : entries) {
            if (!objectOfPath_.contains(entry.path)) {
                objectOfPath_.insert(entry.path, static_cast<int>(states_.size()));
                states_.emplaceBack();
                layout_.objects.emplaceBack().path = splitTdmsPath(entry.path);
            }
            const int number = objectOfPath_.value(entry.path);
            State& state = states_[number];
            if (!std::exchange(state.isListed, true))
                listed_.append(number);
            state.hasData = entry.hasData;
            state.hasNewProperties = state.hasNewProperties || !entry.properties.isEmpty();
            if (entry.index) {
                state.index = entry.index;
                adoptIndex(layout_.objects[number], *entry.index);
            }
            adoptProperties(layout_.objects[number], entry.properties);
        }
    }

    static void adoptIndex(TdmsObject& object, const TdmsIndex& index) {
        if (index.count == 0)
            return;
        const bool isTimestamp = index.format.kind == SampleFormat::Kind::Timestamp;
        if (!index.obstacle.isEmpty())
            object.obstacle = index.obstacle;
        if (object.count > 0 &&
            (object.isText != index.isText || object.isTimestamp != isTimestamp))
            object.obstacle = Text::tr("the type of data changes within the file");
        object.isText = index.isText;
        object.isTimestamp = isTimestamp;
        object.needsScale = object.needsScale || index.needsScale;
    }

    void adoptProperties(TdmsObject& object, const TdmsProperties& properties) {
        for (auto each = properties.begin(); each != properties.end(); ++each) {
            const bool setsMeaning =
                each.key() == "unit_string" || each.key().startsWith("NI_Scal");
            if (setsMeaning && object.count > 0 &&
                object.properties.value(each.key(), *each).toString() != each->toString())
                layout_.notes.doubt(object.path.value(1),
                                    Text::tr("its unit or scale changes within the file, and the "
                                             "last one is used throughout"));
            object.properties.insert(each.key(), *each);
        }
    }

    static qint64 checkedSize(qint64 count, qint64 each) {
        if (each > 0 && count > (qint64{1} << 40) / each)
            throw Unreadable::damaged();
        return count * each;
    }

    /// The listed channels that have values, with their indexes.
    using Writers = QList<std::pair<int, const TdmsIndex*>>;

    Writers writers() {
        slotBudget_ -= listed_.size();
        Writers found;
        for (const int object : std::as_const(listed_)) {
            const State& state = states_[object];
            if (state.hasData && !state.index)
                throw Unreadable::damaged();
            if (state.hasData && state.index && state.index->count > 0)
                found.append({object, &*state.index});
        }
        if (found.isEmpty() || slotBudget_ < 0)
            throw Unreadable::damaged();
        return found;
    }

    static TdmsRun plainRun(const Writers& all, bool isInterleaved) {
        TdmsRun run;
        for (const auto& [object, index] : all) {
            if (!index->bufferWidths.isEmpty() || (isInterleaved && index->isText))
                throw Unreadable::damaged();
            const qint64 count = isInterleaved ? 1 : index->count;
            const qint64 each = index->format.byteCount();
            run.contents.append(
                {object, index->format, run.chunkSize, each, count, index->textBytes});
            run.chunkSize +=
                index->isText ? checkedSize(index->textBytes, 1) : checkedSize(count, each);
            checkedSize(run.chunkSize, 1);
        }
        return run;
    }

    TdmsRun daqmxRun(const Writers& all) {
        const QList<qint64>& widths = all[0].second->bufferWidths;
        slotBudget_ -= widths.size() * all.size();
        QList<qint64> rows(widths.size());
        for (const auto& [object, index] : all) {
            if (!areEqual(index->bufferWidths, widths))
                throw Unreadable::damaged();
            rows[index->buffer] = std::max(rows[index->buffer], index->count);
        }
        TdmsRun run;
        QList<qint64> starts;
        for (qsizetype i = 0; i < widths.size(); ++i) {
            starts.append(run.chunkSize);
            run.chunkSize = checkedSize(run.chunkSize + checkedSize(rows[i], widths[i]), 1);
        }
        // A single buffer is plain rows, however many a chunk is said to have.
        const bool isRows = widths.size() == 1;
        for (const auto& [object, index] : all)
            run.contents.append({object, index->format, starts[index->buffer] + index->offsetInRow,
                                 widths[index->buffer], isRows ? 1 : index->count});
        if (isRows)
            run.chunkSize = widths[0];
        return run;
    }

    void addData(qint64 offset, qint64 size, quint32 contents, bool isCutOff) {
        const Writers all = writers();
        const bool isDaqmx = !all[0].second->bufferWidths.isEmpty();
        const bool isInterleaved = (contents & Interleaved) != 0 && all.size() > 1;
        TdmsRun run = isDaqmx ? daqmxRun(all) : plainRun(all, isInterleaved);
        for (TdmsSlot& slot : run.contents)
            slot.format.isBigEndian = (contents & BigEndian) != 0;
        const qint64 rest = size % run.chunkSize;
        run.offset = offset;
        run.size = isCutOff && !isInterleaved ? size : size - rest;
        addRun(run);
        if (rest == 0 || isCutOff)
            return;
        if (isDaqmx || isInterleaved)
            throw Unreadable::damaged();
        addRun(shortChunk(run, rest));
    }

    /// LabVIEW may end a whole segment with a shorter chunk, in which each channel has its share.
    static TdmsRun shortChunk(const TdmsRun& full, qint64 size) {
        TdmsRun run{full.offset + full.size, size, 0, full.contents};
        const double share = static_cast<double>(size) / static_cast<double>(full.chunkSize);
        for (TdmsSlot& slot : run.contents) {
            if (slot.textBytes > 0)
                throw Unreadable::damaged();
            slot.count = std::llround(share * static_cast<double>(slot.count));
            slot.offset = run.chunkSize;
            run.chunkSize += slot.count * slot.stride;
        }
        if (run.chunkSize != size)
            throw Unreadable::damaged();
        return run;
    }

    void addRun(TdmsRun run) {
        if (run.size == 0)
            return;
        const qint64 chunks = run.size / run.chunkSize;
        const qint64 rest = run.size % run.chunkSize;
        for (const TdmsSlot& slot : std::as_const(run.contents)) {
            TdmsObject& object = layout_.objects[slot.object];
            if (std::exchange(states_[slot.object].hasNewProperties, false)) {
                const TdmsClock clock = TdmsClock::of(object.properties, object.count);
                if (object.clocks.isEmpty() || !object.clocks.last().ticksLike(clock))
                    object.clocks.append(clock);
            }
            object.count += chunks * slot.count + slot.countWithin(rest);
            object.countIfWhole += (chunks + (rest > 0 ? 1 : 0)) * slot.count;
        }
        if (!layout_.runs.isEmpty() && layout_.runs.last().contents == run.contents)
            run.contents = layout_.runs.last().contents;
        layout_.runs.append(std::move(run));
    }

    const LoggerBytes& bytes_;
    qint64 slotBudget_; ///< Keeps tiny segments with long lists from taking quadratic time.
    TdmsLayout layout_;
    QHash<QString, int> objectOfPath_;
    QList<State> states_;
    Rows listed_;
};

} // namespace

TdmsClock TdmsClock::of(const TdmsProperties& properties, qint64 firstSample) {
    const QString unit = properties.value("wf_xunit_string").toString();
    const double seconds = unit.isEmpty() ? 1 : secondsPerUnit(unit); // A spectrum has none.
    const auto finite = [](double value) { return std::isfinite(value) ? value : 0; };
    return {firstSample, finite(properties.value("wf_increment").toDouble() * seconds),
            finite(properties.value("wf_start_offset").toDouble() * seconds),
            finite(properties.value("wf_start_time").value<TdmsInstant>().seconds)};
}

qint64 TdmsSlot::countWithin(qint64 size) const {
    if (textBytes > 0)
        return offset + textBytes <= size ? count : 0;
    const qint64 room = size - offset - format.byteCount();
    return room < 0 ? 0 : std::min(count, room / stride + 1);
}

TdmsLayout readTdmsLayout(const LoggerBytes& bytes) {
    return TdmsSegmentReader(bytes).read();
}

} // namespace dynomap
