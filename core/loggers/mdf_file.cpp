#include "core/base/progress.h"
#include "core/loggers/logger_reader.h"
#include "core/loggers/mdf_samples.h"

#include <map>

namespace dynomap {
namespace {

class MdfFile : public LoggerReader {
public:
    explicit MdfFile(std::unique_ptr<LoggerBytes> file) : LoggerReader(std::move(file)) {
        const QByteArray id = bytes().read(0, 64);
        if (id[8] > '4')
            throw Unreadable(
                Text::tr("MDF version %1 is not supported").arg(loggedText(id.mid(8, 8))));
        MdfLayout layout = id[8] == '4' ? readMdf4Layout(bytes()) : readMdf3Layout(bytes());
        if (id.startsWith("UnFinMF"))
            layout.notes.add(
                Text::tr("The logger did not finish this file, so its end may be missing."));
        streams_ = std::move(layout.streams);
        for (int s = 0; s < streams_.size(); ++s) {
            if (std::ranges::any_of(streams_[s].groups, holdsReadings))
                settleCounts(bytes(), streams_[s], layout.hasStaleCounts, layout.notes);
            for (int g = 0; g < streams_[s].groups.size(); ++g)
                listGroup(s, g, layout.notes);
        }
        notes = layout.notes.sentences();
        properties = layout.properties;
    }

private:
    struct Place {
        int stream;
        int group;
        int channel;
        int timeChannel; ///< Negative where there is none.
    };
    /// By group, then by channel.
    using StreamSamples = std::map<int, std::map<int, MdfSamples>>;
    using LoadedByPlace = std::map<std::array<int, 3>, LoggedValues>;

    static bool holdsReadings(const MdfGroup& group) {
        return !std::ranges::all_of(group.channels, &MdfChannel::isTime);
    }

    void listGroup(int s, int g, ReadingNotes& said) {
        const MdfGroup& group = streams_.at(s).groups.at(g);
        if (!holdsReadings(group))
            return;
        const auto time = std::ranges::find_if(group.channels, &MdfChannel::isTime);
        const int timeChannel =
            time == group.channels.end() ? -1 : static_cast<int>(time - group.channels.begin());
        const int groupIndex = channels.isEmpty() ? 0 : channels.last().groupIndex + 1;
        for (int c = 0; c < group.channels.size(); ++c) {
            const MdfChannel& channel = group.channels[c];
            if (group.count > 0) {
                channels.append({channel.name, channel.unit, group.name, groupIndex, group.count,
                                 channel.isTime, channel.isText()});
                places_.append({s, g, c, timeChannel});
            } else if (!channel.isTime) {
                said.leaveOut(channel.name, Text::tr("there are no samples"));
            }
        }
    }

    [[nodiscard]] LoadedByPlace readStreams(std::map<int, StreamSamples>& wanted) const {
        double total = 0;
        double done = 0;
        for (const auto& entry : wanted)
            total += static_cast<double>(streams_[entry.first].size());
        LoadedByPlace loaded;
        for (auto& entry : wanted) {
            StreamSamples& groups = entry.second;
            forEachRecord(bytes(), streams_[entry.first], [&](const MdfRecords& records) {
                if (const auto group = groups.find(records.group); group != groups.end()) {
                    for (auto& [channel, samples] : group->second)
                        samples.take(records);
                }
                done += static_cast<double>(records.count * records.stride);
                Progress::report(done / total);
            });
            for (auto& [group, members] : groups) {
                for (auto& [channel, samples] : members)
                    loaded[{entry.first, group, channel}] = samples.finish(bytes());
            }
        }
        return loaded;
    }

    [[nodiscard]] QList<LoggedValues> loadSorted(const Rows& chosen) const override {
        std::map<int, StreamSamples> wanted;
        for (const int index : chosen) {
            const Place& place = places_[index];
            const MdfGroup& group = streams_[place.stream].groups[place.group];
            for (const int channel : {place.channel, place.timeChannel}) {
                if (channel >= 0)
                    wanted[place.stream][place.group].try_emplace(channel, group.channels[channel],
                                                                  group.count);
            }
        }
        LoadedByPlace loaded = readStreams(wanted);
        QList<LoggedValues> result;
        for (const int index : chosen) {
            const Place& place = places_[index];
            result.append(loaded[{place.stream, place.group, place.channel}]);
            if (place.timeChannel < 0)
                continue;
            LoggedValues& time = loaded[{place.stream, place.group, place.timeChannel}];
            if (time.times.isEmpty())
                time.times = inSeconds(time.values,
                                       channels[index - place.channel + place.timeChannel].unit);
            result.last().times = time.times;
        }
        return result;
    }

    /// The standard asks for seconds, but some writers use another unit and name it.
    static Values inSeconds(Values times, const QString& unit) {
        if (const double factor = secondsPerUnit(unit); !isBlank(factor) && factor != 1)
            polynomialConversion({0, factor}).apply(times);
        return times;
    }

    QList<MdfStream> streams_;
    QList<Place> places_;
};

} // namespace

std::shared_ptr<LoggerFile> openMdf(std::unique_ptr<LoggerBytes> bytes) {
    return std::make_shared<MdfFile>(std::move(bytes));
}

} // namespace dynomap
