#include "core/loggers/logger_reader.h"
#include "core/loggers/lvm_scan.h"

namespace dynomap {
namespace {

class LvmFile : public LoggerReader {
public:
    explicit LvmFile(std::unique_ptr<LoggerBytes> file) : LoggerReader(std::move(file)) {
        const LvmContents contents = scanLvm(bytes(), {});
        for (int g = 0; g < contents.groups.size(); ++g) {
            const LvmGroup& group = contents.groups[g];
            const auto list = [&](const QString& name, const QString& unit, int place) {
                channels.append({name,
                                 unit,
                                 {},
                                 g,
                                 group.count,
                                 place == LvmGroup::xPlace && group.hasTime,
                                 place == LvmGroup::commentPlace});
                places_.append(place);
            };
            if (group.hasXColumn)
                list("X_Value", group.xUnit, LvmGroup::xPlace);
            for (int place = 0; place < group.names.size(); ++place)
                list(group.names[place], group.units[place], place);
            if (group.hasComments)
                list("Comment", {}, LvmGroup::commentPlace);
        }
        notes = contents.notes.sentences();
        properties = contents.properties;
    }

private:
    [[nodiscard]] QList<LoggedValues> loadSorted(const Rows& chosen) const override {
        std::map<int, Rows> wanted;
        for (const int index : chosen)
            wanted[channels[index].groupIndex].append(places_[index]);
        LvmContents contents = scanLvm(bytes(), wanted);
        QList<LoggedValues> result;
        for (const int index : chosen) {
            const LoggedChannel& channel = channels[index];
            if (contents.groups.value(channel.groupIndex).count != channel.count)
                throw Unreadable::damaged();
            LvmGroup& group = contents.groups[channel.groupIndex];
            result.append(
                {group.hasTime ? group.values[LvmGroup::xPlace] : Values(),
                 channel.isText ? blankSamples(group.count) : group.values[places_[index]],
                 channel.isText ? group.comments : QStringList()});
        }
        return result;
    }

    Rows places_;
};

} // namespace

std::shared_ptr<LoggerFile> openLvm(std::unique_ptr<LoggerBytes> bytes) {
    return std::make_shared<LvmFile>(std::move(bytes));
}

} // namespace dynomap
