#include "tests/support/logger_checks.h"

#include "core/base/error.h"

namespace dynomap::test {
namespace {

bool agreesWith(const Values& read, const Values& truth, bool mayLack) {
    if (mayLack ? read.size() > truth.size() : read.size() != truth.size())
        return false;
    return std::equal(read.begin(), read.end(), truth.begin(), [=](double a, double b) {
        return isBlank(a) ? mayLack || isBlank(b) : std::abs(a - b) < 1e-6;
    });
}

QString firstMisread(const LoggerFile& file, const QList<WrittenGroup>& truth, bool mayLack) {
    for (const WrittenGroup& group : truth) {
        for (const WrittenChannel& channel : group.channels) {
            const LoggedValues read = loggedValues(file, channel.name);
            if (!agreesWith(read.values, channel.values, mayLack) ||
                !agreesWith(read.times, group.times, mayLack))
                return channel.name + ": " + shownSamples(read.values.mid(0, 20)) + " at " +
                       shownSamples(read.times.mid(0, 20));
            const auto listed =
                std::ranges::find(file.channels, channel.name, &LoggedChannel::name);
            if (listed != file.channels.end() &&
                (listed->unit != channel.unit || listed->count != read.values.size() ||
                 (listed->group != group.name && !mayLack)))
                return channel.name + " is listed wrongly";
        }
    }
    return {};
}

} // namespace

QList<WrittenGroup> smallLog(int samples) {
    WrittenGroup fast{"Fast", {}, {{"Speed", "rpm", {}, {'u', 16}}, {"Torque", "Nm", {}}}};
    WrittenGroup slow{"Cell's",
                      {},
                      {{"A temperature whose name is too long", "°C", {}, {'f', 32}},
                       {"Step", "", {}, {'i', 8}}}};
    for (int i = 0; i < samples; ++i) {
        fast.times.append(0.1 * i);
        fast.channels[0].values.append(2000 + i % 1000);
        fast.channels[1].values.append(-3.3 + 0.7 * i);
        if (i % 3 == 0) {
            slow.times.append(0.1 * i);
            slow.channels[0].values.append(80.25 + i);
            slow.channels[1].values.append(i % 100 - 4);
        }
    }
    return {fast, slow};
}

LoggedValues loggedValues(const LoggerFile& file, const QString& name) {
    for (int i = 0; i < file.channels.size(); ++i) {
        if (file.channels[i].name == name)
            return file.load({i}).at(0);
    }
    return {};
}

QString shownSamples(const Values& values) {
    QStringList shown;
    for (const double value : values)
        shown.append(isBlank(value) ? QString("-") : QString::number(value));
    return shown.join(' ');
}

QString misreadingOf(const QByteArray& bytes, const QList<WrittenGroup>& truth) {
    const auto file = openLoggerBytes(bytes);
    if (!file)
        return "not recognised";
    if (file->notes.size() != (bytes.startsWith("UnFinMF") ? 1 : 0))
        return "notes: " + file->notes.join(' ');
    return firstMisread(*file, truth, false);
}

QString truncationFault(const QByteArray& bytes, const QList<WrittenGroup>& truth,
                        const QByteArray& segmentMark) {
    for (qsizetype size = 0; size < bytes.size(); ++size) {
        std::shared_ptr<LoggerFile> file;
        try {
            file = openLoggerBytes(bytes.left(size));
        } catch (const Error&) {
            if (size < bytes.size() - 1)
                continue;
            return "refused for its last byte";
        }
        if (!file)
            continue;
        const bool seemsWhole = !segmentMark.isEmpty() && bytes.mid(size).startsWith(segmentMark);
        if (file->notes.isEmpty() && !seemsWhole)
            return QString("no note at %1").arg(size);
        if (const QString fault = firstMisread(*file, truth, true); !fault.isEmpty())
            return QString("%1, cut at %2").arg(fault).arg(size);
    }
    return {};
}

} // namespace dynomap::test
