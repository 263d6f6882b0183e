#include "core/import/following.h"

#include "core/base/text.h"
#include "core/model/edits.h"

#include <QFileInfo>
#include <map>

namespace dynomap {
namespace {

using FilePlace = std::tuple<quint32, int, int>;

FilePlace filePlaceOf(const SeenPoint& point) {
    return {point.sheet, point.line, point.column};
}

FilePlace filePlaceOf(const Session& session, int row) {
    const PointOrigin& origin = session.points[row];
    return {sourceHash(session.sources.value(origin.source)), origin.line, origin.column};
}

/// Unlike `subset`, it keeps what is noted on them.
Session onlyRows(Session session, const Rows& rows) {
    if (rows.isEmpty())
        return {};
    const QSet<int> kept(rows.begin(), rows.end());
    Rows others = allRows(session.rowCount());
    others.removeIf([&](int row) { return kept.contains(row); });
    removeRows(session, others);
    return session;
}

/// Pairs the file's points with those that were seen, one to one.
struct PointPairing {
    const QList<SeenPoint>& seen;
    const QList<SeenPoint>& now;
    Rows partner = Rows(now.size(), -1);
    QList<bool> isTaken = QList<bool>(seen.size(), false);
    qsizetype end = now.size(); ///< Rows from here on are not paired.

    /// Among those still free whose `key` is equal. Returns the file's rows that it paired.
    template <typename Key>
    Rows pairBy(const Key& key, const std::function<bool(const SeenPoint&)>& mayPair) {
        std::multimap<decltype(key(SeenPoint())), int> free;
        for (int i = 0; i < seen.size(); ++i) {
            if (!isTaken[i] && mayPair(seen[i]))
                free.emplace(key(seen[i]), i);
        }
        Rows paired;
        for (int row = 0; row < end && !free.empty(); ++row) {
            const auto found = partner[row] < 0 ? free.lower_bound(key(now[row])) : free.end();
            if (found == free.end() || found->first != key(now[row]))
                continue;
            partner[row] = found->second;
            isTaken[found->second] = true;
            free.erase(found);
            paired.append(row);
        }
        return paired;
    }
};

enum class RowLikeness {
    Same,
    Completed,  ///< The file has cells that the session lacks.
    Lengthened, ///< One number has more digits, as where its line was cut.
    Changed,
};

/// A row of the file against the session's, as that was before any correction.
RowLikeness likenessOf(const Session& file, int row, const Session& session, int own) {
    RowLikeness likeness = RowLikeness::Same;
    for (const Column& column : file.columns) {
        const Column* kept = columnFromFile(session, column);
        if (kept == nullptr || kept->isText || column.isText || column.header.isEmpty() ||
            column.key == "excluded" || column.key == "full_load")
            continue;
        const auto corrected = kept->corrections.constFind(session.points[own].id);
        const double first = corrected == kept->corrections.cend()
                                 ? kept->values[own]
                                 : parseNumber(corrected->original).value_or(PrintedNumber{}).value;
        const double value = column.values[row];
        const Unit* from = findUnit(column.unit);
        const Unit* to = findUnit(kept->unit);
        const auto isFirst = [&](double other) {
            return std::abs(other - first) <= 1e-8 * std::abs(first);
        };
        if (isBlank(first) && !isBlank(value))
            likeness = std::max(likeness, RowLikeness::Completed);
        if (isBlank(first) || isFirst(value) ||
            (from != nullptr && to != nullptr && isFirst(to->fromBase(from->toBase(value)))))
            continue;
        if (likeness == RowLikeness::Lengthened ||
            !file.cellText(column.key, row).startsWith(plainNumber(first)))
            return RowLikeness::Changed;
        likeness = RowLikeness::Lengthened;
    }
    return likeness;
}

QString changedNotice(const Session& file, const Rows& rows) {
    QStringList lines;
    for (const int row : rows)
        lines.append(QString::number(file.points[row].line));
    lines.removeDuplicates();
    return Text::tr("Earlier lines have changed in the file: %1. The session keeps what they said "
                    "at first; to have them as they are now, import the file again.")
        .arg(briefList(lines));
}

void noteSeen(Arrival& arrival, const QString& before, const QList<SeenPoint>& seen) {
    const QString text = seenText(seen);
    arrival.seenKept = std::ranges::mismatch(before, text).in1 - before.begin();
    arrival.seenMore = text.mid(arrival.seenKept);
}

bool isTouched(const Session& session, int row) {
    return session.isExcluded(row) || !session.cellText("note", row).isEmpty() ||
           std::ranges::any_of(session.columns, [&](const Column& column) {
               return column.corrections.contains(session.points[row].id) ||
                      (column.header.isEmpty() && column.isText && !column.texts[row].isEmpty());
           });
}

} // namespace

FileNews newsIn(const FollowedReading& reading, const Project& project, int sessionId,
                bool isLastCut) {
    const QString before = project.preferences.value(followKey(sessionId, "seen"));
    QList<SeenPoint> seen = seenPoints(before);
    const Session& file = reading.session;
    const Session& session = *project.session(sessionId);
    const auto readings = [](const SeenPoint& point) { return point.readings; };
    const auto setting = [](const SeenPoint& point) { return point.setting; };
    const auto place = [](const SeenPoint& point) { return filePlaceOf(point); };
    const auto is = [](SeenPoint::State state) {
        return [state](const SeenPoint& point) { return point.state == state; };
    };

    PointPairing pairing{seen, reading.points};
    const Rows recut = pairing.pairBy(place, is(SeenPoint::Cut));
    const Rows same = pairing.pairBy(readings, is(SeenPoint::InFile)) +
                      pairing.pairBy(readings, is(SeenPoint::Gone));
    // In a file that was cut back, what follows the last known point was written afterwards.
    if (file.rowCount() < std::ranges::count_if(seen, is(SeenPoint::InFile)))
        pairing.end = same.isEmpty() ? 0 : std::ranges::max(same) + 1;
    Rows changed = pairing.pairBy(setting, is(SeenPoint::InFile));
    // A file that has nothing in common with its past has started again, and all of it is new.
    if (!same.isEmpty() || !changed.isEmpty())
        changed += pairing.pairBy(place, is(SeenPoint::InFile));
    std::ranges::sort(changed);

    FileNews news{Arrival(), reading.notices};
    Rows completed;
    changed.removeIf([&](int row) {
        const int own = changed.size() > 1000 ? -1 : rowFromSamePlace(session, file, row);
        const bool isCompleted =
            own >= 0 && likenessOf(file, row, session, own) == RowLikeness::Completed;
        if (isCompleted)
            completed.append(row);
        return isCompleted;
    });
    int gone = 0;
    for (int i = 0; i < seen.size(); ++i) {
        if (!pairing.isTaken[i] && seen[i].state == SeenPoint::InFile) {
            seen[i].state = SeenPoint::Gone;
            ++gone;
        }
    }
    Rows added;
    for (int row = 0; row < file.rowCount(); ++row) {
        SeenPoint point = reading.points[row];
        if (isLastCut && point.line == reading.link.lastLine)
            point.state = SeenPoint::Cut;
        if (pairing.partner[row] >= 0) {
            seen[pairing.partner[row]] = point;
        } else {
            seen.append(point);
            added.append(row);
        }
    }
    if (!changed.isEmpty())
        news.notices.append(changedNotice(file, changed));
    if (gone > 0)
        news.notices.append(
            Text::tr("Points that the file no longer has, and that the session keeps: %1.")
                .arg(gone));
    news.lacksPoints = gone > 0 || !changed.isEmpty();

    Arrival& arrival = *news.arrival;
    arrival.added = onlyRows(file, added);
    arrival.completed = onlyRows(file, completed);
    arrival.recut = onlyRows(file, recut);
    arrival.redefined = reading.redefined;
    arrival.link = reading.link.toJson();
    noteSeen(arrival, before, seen);
    if (arrival.seenMore.isEmpty() &&
        arrival.link == project.preferences.value(followKey(sessionId, "file")))
        news.arrival.reset();
    return news;
}

std::optional<FileNews> linkImported(const FollowedReading& reading, bool hasHalfLine,
                                     const Session& session, const Session* imported) {
    const Session& file = reading.session;
    const Session& first = imported != nullptr ? *imported : session;
    const auto rowsByPlace = [&](const Session& of) {
        std::map<FilePlace, int> rows;
        for (int row = 0; row < of.rowCount(); ++row) {
            if (file.sources.contains(of.sources.value(of.points[row].source)))
                rows[filePlaceOf(of, row)] = row;
        }
        return rows;
    };
    const std::map<FilePlace, int> had = rowsByPlace(first);
    QHash<quint32, int> lastLines;
    for (const auto& [place, row] : had)
        lastLines[std::get<0>(place)] = std::get<1>(place);

    FileNews news{Arrival(), {}};
    Arrival& arrival = *news.arrival;
    QList<SeenPoint> seen;
    Rows changed;
    int same = 0;
    for (int row = 0; row < file.rowCount(); ++row) {
        SeenPoint point = reading.points[row];
        const auto own = had.find(filePlaceOf(point));
        // A gap among the session's lines is a row that the user deleted.
        if (own == had.end() &&
            (imported != nullptr || point.column > 0 || point.line >= lastLines.value(point.sheet)))
            continue;
        const RowLikeness likeness = own == had.end() || point.line == 0
                                         ? RowLikeness::Same
                                         : likenessOf(file, row, first, own->second);
        if (point.line == 0 && row >= first.rowCount())
            break;
        if (own != had.end() && point.line > 0 && point.line == lastLines.value(point.sheet) &&
            (likeness == RowLikeness::Completed || likeness == RowLikeness::Lengthened))
            point.state = SeenPoint::Cut;
        else if (likeness != RowLikeness::Same)
            changed.append(row);
        else
            same += own != had.end() ? 1 : 0;
        seen.append(point);
    }
    if (changed.size() > same || (same == 0 && had.size() > 1))
        return std::nullopt;
    if (!changed.isEmpty())
        news.notices.append(changedNotice(file, changed));

    // The import may have taken the line that is still being written.
    const QString source = file.sources.value(0);
    if (const int line = lastLines.value(sourceHash(source));
        hasHalfLine && line > reading.link.lastLine) {
        const std::map<FilePlace, int> has = rowsByPlace(session);
        const auto own = has.find({sourceHash(source), line, 0});
        if (own != has.end() && !isTouched(session, own->second))
            arrival.withdrawn = std::pair(source, line);
        else
            seen.append({0, 0, sourceHash(source), line, 0, SeenPoint::Cut});
    }
    for (const Column& column : file.columns) {
        const Column* own = columnFromFile(first, column);
        if (own != nullptr && (own->header == column.header || own->unit == column.unit))
            arrival.knownKeys.append(column.key);
    }
    FollowLink link = reading.link;
    for (const int line : std::as_const(lastLines))
        link.lastLine = std::min(link.lastLine, line);
    arrival.link = link.toJson();
    noteSeen(arrival, {}, seen);
    return news;
}

Arrival linkAfresh(const FollowLink& link) {
    Arrival arrival;
    arrival.link = link.toJson();
    return arrival;
}

bool comesFrom(const Session& session, const QString& path) {
    const QString name = QFileInfo(path).fileName();
    return std::ranges::any_of(session.sources, [&](const QString& source) {
        return source == name || source.startsWith(name + " / ");
    });
}

} // namespace dynomap
