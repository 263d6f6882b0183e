#include "core/import/follow_reading.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/formats/encoding.h"
#include "core/import/whole_lines.h"
#include "core/meaning/assignment.h"
#include "core/model/edits.h"

#include <QFileInfo>
#include <bit>

namespace dynomap {
namespace {

/// The hashes are saved with the project, so they cannot be Qt's, which vary.
quint64 stirred(quint64 hash, quint64 value) {
    hash = (hash ^ value) * 0x9e3779b97f4a7c15;
    return hash ^ (hash >> 29);
}

quint64 stirred(quint64 hash, const QString& text) {
    for (const QChar letter : text)
        hash = stirred(hash, letter.unicode());
    return hash;
}

QString followedMeaning(const ColumnChoice& column) {
    return column.channel.isEmpty() ? QString(keepColumn) : column.channel + ':' + column.unit;
}

/// Where each of the link's columns is among `found`; -1 where it is missing.
Rows placesOfColumns(const FollowLink& link, const QList<ColumnChoice>& found) {
    Rows places;
    for (const FollowedColumn& column : link.columns) {
        int at = 0;
        while (at < found.size() && (found[at].header != column.header || places.contains(at) ||
                                     (column.isFixed && !column.statedUnit.isEmpty() &&
                                      found[at].statedUnit != column.statedUnit)))
            ++at;
        places.append(at < found.size() ? at : -1);
    }
    return places;
}

/// Import judges by all rows, so more rows can change its mind. Only what it would now take
/// otherwise is dictated, since a dictated column loses what else its name says.
Import examineAsBefore(const Source& source, const FollowLink& link) {
    ImportOptions options = link.options;
    for (int round = 0;; ++round) {
        Import result = examine(source, options);
        if (result.columns.isEmpty())
            throw Error(Text::tr("The file has no table at present."));
        const Rows places = placesOfColumns(link, result.columns);
        QStringList lost;
        bool isAsBefore = true;
        for (int i = 0; i < places.size(); ++i) {
            const FollowedColumn& column = link.columns[i];
            if (places[i] < 0) {
                lost.append('"' + column.header + '"');
                continue;
            }
            const ColumnChoice& now = result.columns[places[i]];
            const bool isOpen = now.isInDoubt || !result.obstacles.isEmpty();
            if ((column.isFixed && followedMeaning(now) != column.meaning) ||
                (round == 0 && isOpen && (column.isFixed || column.meaning != keepColumn))) {
                options.columns.insert(columnByPlace(places[i]), column.meaning);
                isAsBefore = false;
            }
        }
        if (!lost.isEmpty())
            throw Error(Text::tr("The file's header has changed, and lacks %1. Import it as a "
                                 "session of its own.")
                            .arg(briefList(lost, 4)));
        if (isAsBefore && !result.obstacles.isEmpty())
            throw Error(result.obstacles.first().text);
        if (isAsBefore)
            return result;
        if (round == 2)
            throw Error(Text::tr("The file can no longer be read as it was at first."));
    }
}

bool holdsAnyValue(const Session& session, const QString& header) {
    return std::ranges::any_of(session.columns, [&](const Column& column) {
        return column.header == header &&
               (countFilled(column.values) > 0 || !column.unreadable.isEmpty() ||
                column.texts.count(QString()) < column.texts.size());
    });
}

void settleColumns(const Import& result, FollowedReading& reading) {
    QList<FollowedColumn>& columns = reading.link.columns;
    const bool isFirst = columns.isEmpty();
    for (const ColumnChoice& column : isFirst ? result.columns : QList<ColumnChoice>())
        columns.append({column.header, column.statedUnit, followedMeaning(column)});
    const Rows places = placesOfColumns(reading.link, result.columns);
    for (int i = 0; i < columns.size(); ++i) {
        if (columns[i].isFixed || !holdsAnyValue(result.session, columns[i].header))
            continue;
        const ColumnChoice& now = result.columns[places[i]];
        if (followedMeaning(now) != columns[i].meaning) {
            reading.redefined.append(now.header);
            const Channel* channel = findChannel(now.channel);
            reading.notices.append(
                Text::tr("Going by its first values, \"%1\" is read as %2.")
                    .arg(now.header,
                         withUnit(channel != nullptr ? channel->label : now.name, now.unit)));
        }
        columns[i] = {now.header, now.statedUnit, followedMeaning(now), true};
    }
}

/// Once a number depends on it. Whole numbers leave it open.
void keepDecimalMark(const Import& result, ImportOptions& options) {
    std::optional<DecimalMark> mark;
    for (const ColumnChoice& column : result.columns) {
        const bool hasFraction = std::ranges::any_of(
            column.sample, [](double value) { return std::abs(value - std::round(value)) > 0; });
        if (column.isText || (!hasFraction && !column.isAmbiguous))
            continue;
        if (mark && mark != column.mark)
            return;
        mark = column.mark;
    }
    options.decimalMark = options.decimalMark ? options.decimalMark : mark;
}

/// Once a letter depends on it.
QString settledEncoding(const QByteArray& bytes) {
    if (bytes.contains('\0') || std::ranges::none_of(bytes, [](char c) { return (c & 0x80) != 0; }))
        return {};
    const QString guessed = decodeText(bytes).guessedEncoding;
    return guessed.isEmpty() ? QString("UTF-8") : guessed;
}

void settleSheet(const Source& source, const Import& result, ImportOptions& options) {
    const Grid sheet = source.sheets.value(result.sheet);
    if (!source.logger && options.sheet.isEmpty() && !sheet.name.isEmpty()) {
        options.sheet = sheet.name;
        options.joining = options.joining.value_or(Joining::Related);
    }
    // A range that was drawn to the end of the file grows with it.
    if (options.layout.range && sheet.rowCount() > 0 &&
        options.layout.range->lastLine >= sheet.rows.last().line)
        options.layout.range->lastLine = CellRange::open;
}

void noteLinesWithoutPoint(const Grid& sheet, const Import& result, FollowedReading& reading) {
    const QList<PointOrigin>& points = result.session.points;
    const int known = std::exchange(reading.link.lastLine, sheet.rows.last().line);
    if (known == 0 || result.trace || result.sheets.size() > 1 ||
        std::ranges::any_of(points, [](const PointOrigin& point) { return point.column > 0; }))
        return;
    QSet<int> used;
    for (const PointOrigin& point : points) {
        if (point.line > known)
            used.insert(point.line);
    }
    for (int row = sheet.rowAt(known + 1); row < sheet.rowCount(); ++row) {
        const QString text = sheet.texts(row).join(' ').simplified();
        if (!used.contains(sheet.rows[row].line) && !text.isEmpty() && reading.notices.size() < 20)
            reading.notices.append(Text::tr("Line %1 gave no point: %2")
                                       .arg(QString::number(sheet.rows[row].line), text.left(60)));
    }
}

/// Import takes a header that it does not know for a note, and reads on under the earlier one.
void excludeUnderUnknownHeader(const Grid& sheet, const Import& result, int known,
                               FollowedReading& reading) {
    const QList<PointOrigin>& points = result.session.points;
    if (result.headerLines.isEmpty() || result.trace || result.sheets.size() > 1)
        return;
    QList<QStringList> headers;
    for (const int line : result.headerLines) {
        if (sheet.rowAt(line) < sheet.rowCount())
            headers.append(sheet.texts(sheet.rowAt(line)));
    }
    const auto isHeaderClaim = [](const Claim* claim) {
        return claim != nullptr && (claim->role == Role::Header || claim->role == Role::Unit);
    };
    const auto isName = [](const QString& cell) { return !cell.isEmpty() && cell[0].isLetter(); };
    int unknown = 0;
    int next = result.headerLines.last() + 1;
    for (int point = 0; point < points.size() && points[point].column == 0; ++point) {
        const int line = points[point].line;
        for (int row = next < line ? sheet.rowAt(next) : sheet.rowCount();
             row < sheet.rowCount() && sheet.rows[row].line < line; ++row) {
            QStringList cells = sheet.texts(row);
            const int at = sheet.rows[row].line;
            const int width = static_cast<int>(cells.size());
            if (headers.contains(cells) ||
                std::ranges::any_of(result.account.claimsOn(result.sheet, at, width),
                                    isHeaderClaim))
                unknown = 0;
            else if (width >= reading.link.columns.size() && std::ranges::all_of(cells, isName) &&
                     cells.removeDuplicates() == 0)
                unknown = at;
        }
        next = line + 1;
        if (unknown == 0)
            continue;
        const QString why =
            Text::tr("Points under the unknown header in line %1 come in as excluded.")
                .arg(unknown);
        setExcluded(reading.session, {point}, true, why);
        if (line > known && !reading.notices.contains(why))
            reading.notices.append(why);
    }
}

QList<SeenPoint> fingerprintsOf(const Session& session, const FollowLink& link) {
    QList<SeenPoint> points;
    for (const PointOrigin& origin : session.points)
        points.append({0, 0, sourceHash(session.sources.value(origin.source)), origin.line,
                       static_cast<qint16>(origin.column)});
    for (const Column& column : session.columns) {
        Progress::checkpoint();
        // How a date is spelt depends on the other dates.
        if (column.key == "date" ||
            std::ranges::count(link.columns, column.header, &FollowedColumn::header) == 0)
            continue;
        const bool isSetting =
            isLoadChannel(column.key) || QStringList{"speed", "point", "time"}.contains(column.key);
        const quint64 seed = stirred(1, column.header);
        for (int row = 0; row < session.rowCount(); ++row) {
            // A number is the same whether its column counts as text or not.
            double value = column.isText ? blank : column.values[row];
            const QString text = isBlank(value) ? session.cellText(column.key, row) : QString();
            if (!text.isEmpty())
                value = parseNumber(text).value_or(PrintedNumber{}).value;
            if (isBlank(value) && text.isEmpty())
                continue;
            const quint64 hash = isBlank(value)
                                     ? stirred(seed, text)
                                     : stirred(stirred(seed, std::bit_cast<quint64>(value)), 1);
            points[row].readings += hash;
            points[row].setting += isSetting ? static_cast<quint32>(hash) : 0;
        }
    }
    return points;
}

} // namespace

quint32 sourceHash(const QString& name) {
    return static_cast<quint32>(stirred(1, name));
}

FollowLink linkTo(const QString& path, const ImportOptions& options, const QString& encoding) {
    if (options.steady)
        throw Error(Text::tr("A log cannot be averaged while it is followed, since its last step "
                             "is still growing. Import it once it is complete."));
    return {QFileInfo(path).absoluteFilePath(), encoding, options, {}};
}

FollowedReading readFollowed(const FollowLink& link, const QByteArray& bytes) {
    const Source source = Source::fromBytes(bytes, link.path, link.encoding);
    const Import result = examineAsBefore(source, link);
    FollowedReading reading{link, result.session, {}, result.warnings, {}, {}};
    settleColumns(result, reading);
    if (link.columns.isEmpty()) {
        settleSheet(source, result, reading.link.options);
        // Remembered names are not kept with the link; what they gave is.
        for (const ColumnChoice& column : result.columns) {
            if (!column.channel.isEmpty() &&
                link.options.knownNames.contains(column.name.toLower()))
                reading.link.options.columns.insert(column.header, followedMeaning(column));
        }
    }
    if (wholeLinesOf(bytes).isLines && !source.logger) {
        keepDecimalMark(result, reading.link.options);
        if (link.encoding.isEmpty())
            reading.link.encoding = settledEncoding(bytes);
    }
    if (const Grid sheet = source.sheets.value(result.sheet); sheet.rowCount() > 0)
        noteLinesWithoutPoint(sheet, result, reading);
    reading.points = fingerprintsOf(reading.session, reading.link);
    excludeUnderUnknownHeader(source.sheets.value(result.sheet), result, link.lastLine, reading);
    return reading;
}

} // namespace dynomap
