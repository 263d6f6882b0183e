#include "core/import/file_poll.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/limits.h"
#include "core/import/whole_lines.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace dynomap {
namespace {

/// Shares cache a file's size and time, so one up to this size is read whatever they say.
constexpr qint64 alwaysReadBytes = 1 << 20;

/// Without those that merely carry on an earlier one, with a higher count or a longer range.
QStringList freshWarnings(const QStringList& before, const QStringList& now) {
    static const QRegularExpression digits("[0-9]+");
    QStringList replaced;
    for (QString warning : before) {
        if (!now.contains(warning))
            replaced.append(warning.remove(digits));
    }
    QStringList fresh = now;
    fresh.removeIf([&](QString warning) {
        return before.contains(warning) || replaced.contains(warning.remove(digits));
    });
    return fresh;
}

} // namespace

QByteArray readGrowingFile(const QString& path) {
    if (!QFileInfo(path).isFile())
        throw Error(Text::tr("%1 is not there at present.").arg(path));
    return readFile(path, limits::fileBytes);
}

QString FilePoll::halfLineText() {
    return Text::tr("The last line has no end yet, and waits.");
}

FileNews FilePoll::look(const Project& project, int sessionId, Haste haste) {
    try {
        FileNews news = read(project, sessionId, haste);
        problem_ = contentProblem_;
        return news;
    } catch (const Error& error) {
        problem_ = error.message();
        return {};
    }
}

FileNews FilePoll::read(const Project& project, int sessionId, Haste haste) {
    const FollowLink link = FollowLink::of(project, sessionId);
    const QFileInfo file(link.path);
    const std::pair stamp(file.size(), file.lastModified());
    if (haste == Patient && stamp.first > alwaysReadBytes && stamp == stamp_ &&
        lookedAt_ == dealtWith_)
        return {};
    const QByteArray bytes = readGrowingFile(link.path);
    stamp_ = stamp;
    const WholeLines lines = wholeLinesOf(bytes);
    const size_t hash = qHash(lines.bytes);
    const bool isLastCut = haste == WithLastLine && lines.hasHalfLine;
    const bool mayBeRewritten = std::exchange(lookedAt_, hash) != hash && haste == Patient;
    const QList<SeenPoint> last =
        seenPoints(project.preferences.value(followKey(sessionId, "seen")).right(32));
    const bool wasLastTaken =
        !last.isEmpty() && last[0].state == SeenPoint::Cut && last[0].readings != 0;
    hasHalfLine_ = lines.hasHalfLine && !isLastCut && !(wasLastTaken && hash == dealtWith_);
    if ((hash == dealtWith_ && !isLastCut) || (mayBeRewritten && !lines.isLines))
        return {};

    FileNews news;
    try {
        if (lines.bytes.isEmpty())
            throw Error(Text::tr("The file is empty at present."));
        const FollowedReading reading = readFollowed(link, isLastCut ? bytes : lines.bytes);
        news = newsIn(reading, project, sessionId, isLastCut);
        if (news.lacksPoints && mayBeRewritten && !isPutOff_) {
            isPutOff_ = true;
            return {};
        }
        if (news.arrival) {
            Project trial = project;
            applyArrival(trial, sessionId, *news.arrival);
        }
        const bool hasNewPoints = news.arrival && news.arrival->added.rowCount() > 0;
        if (warnings_ || hasNewPoints)
            news.notices += freshWarnings(warnings_.value_or(QStringList()), reading.warnings);
        warnings_ = reading.warnings;
        contentProblem_.clear();
    } catch (const Error& error) {
        contentProblem_ = error.message();
        news = {};
    }
    isPutOff_ = false;
    dealtWith_ = hash;
    return news;
}

} // namespace dynomap
