#include "core/base/numbers.h"
#include "core/loggers/logger_reader.h"
#include "core/loggers/tdms_samples.h"
#include "core/loggers/tdms_timing.h"

#include <QSet>

namespace dynomap {
namespace {

QString shownTdmsProperty(const QVariant& value) {
    if (value.metaType() == QMetaType::fromType<double>())
        return std::isfinite(value.toDouble()) ? plainNumber(value.toDouble()) : QString();
    const double seconds = value.value<TdmsInstant>().seconds;
    if (std::abs(seconds) < 1e11)
        return QDateTime::fromMSecsSinceEpoch(std::llround(1000 * seconds), Qt::UTC)
            .toString(Qt::ISODate);
    return value.toString();
}

class TdmsFile : public LoggerReader {
public:
    explicit TdmsFile(std::unique_ptr<LoggerBytes> file)
        : LoggerReader(std::move(file)), layout_(readTdmsLayout(bytes())) {
        listProperties();
        timings_ = tdmsTimings(layout_.objects, readableChannels());
        for (int t = 0; t < timings_.size(); ++t) {
            for (const int number : std::as_const(timings_[t].objects)) {
                const TdmsObject& object = layout_.objects[number];
                channels.append({object.path[1], unitOf(object), object.path[0], t,
                                 timings_[t].count, number == timings_[t].timestamps,
                                 object.isText});
                objectOfChannel_.append(number);
            }
        }
        findOrigin();
        notes = layout_.notes.sentences();
    }

private:
    static QString unitOf(const TdmsObject& object) {
        if (object.isTimestamp)
            return "s";
        for (const char* key :
             {"unit_string", "NI_UnitDescription", "Unit", "unit", "Units", "units"}) {
            if (QString unit = object.properties.value(key).toString(); !unit.isEmpty())
                return unit;
        }
        return {};
    }

    void listProperties() {
        for (const TdmsObject& object : std::as_const(layout_.objects)) {
            if (object.path.size() > 1)
                continue;
            owners_.insert(object.path, object.properties);
            const QString prefix = object.path.isEmpty() ? QString() : object.path[0] + '/';
            for (auto each = object.properties.begin(); each != object.properties.end(); ++each) {
                if (const QString shown = shownTdmsProperty(*each); !shown.isEmpty())
                    properties.append({prefix + each.key(), shown});
            }
        }
    }

    /// A scale may be stated for the channel, its group or the file.
    [[nodiscard]] RawConversion scaleOf(const TdmsObject& object) const {
        if (object.isText || object.isTimestamp)
            return {};
        for (const TdmsProperties& stated :
             {object.properties, owners_.value(object.path.first(1)), owners_.value({})}) {
            if (const auto scale = tdmsScale(stated);
                scale && (scale->number || !object.needsScale))
                return *scale;
        }
        if (object.needsScale)
            throw Unreadable(Text::tr("DAQmx raw data without a scale is not supported"));
        if (object.properties.value("NI_Scaling_Status").toString() == "unscaled" &&
            object.properties.value("NI_Number_Of_Scales").toDouble() > 0)
            throw Unreadable(Text::tr("its scale is incomplete"));
        return {};
    }

    Rows readableChannels() {
        Rows readable;
        for (int number = 0; number < layout_.objects.size(); ++number) {
            const TdmsObject& object = layout_.objects.at(number);
            if (object.path.size() != 2)
                continue;
            try {
                if (!object.obstacle.isEmpty())
                    throw Unreadable(object.obstacle);
                if (object.count == 0)
                    throw Unreadable(Text::tr("there are no samples"));
                scales_.insert(number, scaleOf(object));
                readable.append(number);
            } catch (const Unreadable& cause) {
                layout_.notes.leaveOut(object.path[1], cause.message());
            }
        }
        return readable;
    }

    /// Times count from the earliest start in the file, so that its groups stay in step.
    void findOrigin() {
        Range starts;
        QSet<int> unseen;
        for (const TdmsTiming& timing : std::as_const(timings_)) {
            if (timing.timestamps >= 0)
                unseen.insert(timing.timestamps);
            else if (!timing.clocks.isEmpty() && timing.clocks[0].start != 0)
                starts.include(timing.clocks[0].start);
        }
        for (qsizetype r = 0; r < layout_.runs.size() && !unseen.isEmpty(); ++r) {
            const TdmsRun& run = layout_.runs.at(r);
            for (const TdmsSlot& slot : run.contents) {
                if (slot.countWithin(run.size) == 0 || !unseen.remove(slot.object))
                    continue;
                double first = blank;
                decodeSamples(slot.format,
                              bytes().read(run.offset + slot.offset, slot.stride).constData(), 0, 1,
                              &first);
                starts.include(first);
            }
        }
        if (starts.isEmpty())
            return;
        origin_ = starts.low;
        properties.append({"start", shownTdmsProperty(QVariant::fromValue(TdmsInstant{origin_}))});
    }

    [[nodiscard]] QList<LoggedValues> loadSorted(const Rows& chosen) const override {
        std::map<int, qint64> counts;
        for (const int index : chosen) {
            const TdmsTiming& timing = timings_[channels[index].groupIndex];
            counts[objectOfChannel_[index]] = timing.count;
            if (timing.timestamps >= 0)
                counts[timing.timestamps] = timing.count;
        }
        std::map<int, LoggedValues> loaded = readTdmsSamples(bytes(), layout_.runs, counts);
        std::map<int, Values> times;
        QList<LoggedValues> result;
        for (const int index : chosen) {
            const LoggedChannel& channel = channels[index];
            const auto [shared, isNew] = times.try_emplace(channel.groupIndex);
            if (isNew)
                shared->second = timesOf(timings_[channel.groupIndex], loaded);
            LoggedValues samples = std::move(loaded[objectOfChannel_[index]]);
            samples.times = shared->second;
            if (channel.isTime) {
                samples.values = samples.times;
            } else if (channel.isText) {
                samples.texts.resize(channel.count);
            } else {
                std::ranges::replace_if(samples.values, isNoValue, blank);
                scales_.value(objectOfChannel_[index]).apply(samples.values);
            }
            result.append(samples);
        }
        return result;
    }

    /// DIAdem's mark for a missing value.
    static bool isNoValue(double value) { return std::abs(value - 9.9e34) < 1e28; }

    [[nodiscard]] Values timesOf(const TdmsTiming& timing,
                                 std::map<int, LoggedValues>& loaded) const {
        if (timing.timestamps < 0)
            return timing.waveformTimes(origin_);
        Values times = std::move(loaded[timing.timestamps].values);
        polynomialConversion({-origin_, 1}).apply(times);
        return times;
    }

    TdmsLayout layout_;
    QHash<QStringList, TdmsProperties> owners_;
    QHash<int, RawConversion> scales_;
    QList<TdmsTiming> timings_;
    Rows objectOfChannel_;
    double origin_ = 0;
};

} // namespace

std::shared_ptr<LoggerFile> openTdms(std::unique_ptr<LoggerBytes> bytes) {
    return std::make_shared<TdmsFile>(std::move(bytes));
}

} // namespace dynomap
