#include "core/layout/joining.h"

#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/block_labels.h"
#include "core/names/vocabulary.h"

#include <QSet>

namespace dynomap {
namespace {

constexpr int mostMatchedRows = 20000;

QSet<QString> essentialsOf(const RawTable& table) {
    QStringList channels = table.channels();
    channels.removeIf([](const QString& id) { return !isEssential(id) && id != "fuel_time"; });
    return {channels.begin(), channels.end()};
}

/// The column of `headings` that `heading` repeats, other than those `taken`; -1 for none.
int twinOf(const Heading& heading, const QList<Heading>& headings, const Rows& taken) {
    const Candidate wanted = recognise(heading).value_or(Candidate{});
    for (const bool byName : {true, false}) {
        for (int i = 0; i < headings.size(); ++i) {
            const Candidate own = recognise(headings[i]).value_or(Candidate{});
            const bool isTwin =
                byName ? headings[i].name.compare(heading.name, Qt::CaseInsensitive) == 0 &&
                             headings[i].unit == heading.unit && own.channel == wanted.channel
                       : !own.channel.isEmpty() && own.channel == wanted.channel &&
                             own.unit == wanted.unit && !own.needsUnit() &&
                             std::min(own.score, wanted.score) >= knownWordsScore;
            if (isTwin && !taken.contains(i))
                return i;
        }
    }
    return -1;
}

Rows twinsOf(const QList<Heading>& more, const QList<Heading>& headings) {
    Rows twins;
    for (const Heading& heading : more)
        twins.append(twinOf(heading, headings, twins));
    return twins;
}

/// For each point of `more`, the point of `frame` with the same values in the columns that both
/// have. Empty where one has none, or where those columns do not tell points apart.
Rows matchPoints(const Frame& frame, const Frame& more) {
    const Rows twins = twinsOf(more.headings, frame.headings);
    bool namesPoints = false;
    for (int i = 0; i < twins.size(); ++i) {
        const QString id = recognise(more.headings[i]).value_or(Candidate{}).channel;
        namesPoints = namesPoints || (twins[i] >= 0 && (id == "point" || id == "mode" ||
                                                        id == "speed" || isLoadChannel(id)));
    }
    if (!namesPoints || !twins.contains(-1))
        return {};
    const auto keyOf = [&](const QList<PlacedCell>& cells, bool isMore) {
        QString key;
        for (int i = 0; i < twins.size(); ++i) {
            const QString text = twins[i] < 0 ? QString() : cells[isMore ? i : twins[i]].text();
            key += (isBlank(roughValue(text)) ? text : plainNumber(roughValue(text))) + '\n';
        }
        return key;
    };
    QHash<QString, Rows> pointsOf;
    for (int point = 0; point < frame.points.size(); ++point)
        pointsOf[keyOf(frame.points[point], false)].append(point);
    Rows matched;
    for (const QList<PlacedCell>& cells : more.points) {
        Rows& free = pointsOf[keyOf(cells, true)];
        // Points that look alike are matched by their order, which takes tables of one length.
        if (free.isEmpty() || (free.size() > 1 && frame.points.size() != more.points.size()))
            return {};
        matched.append(free.takeFirst());
    }
    return matched;
}

/// `matched` is empty to add the points as new ones.
void join(Frame& frame, const Frame& more, Rows matched) {
    Rows twins = twinsOf(more.headings, frame.headings);
    for (int i = 0; i < twins.size(); ++i)
        twins[i] = twins[i] < 0 ? frame.addColumn(more.headings[i]) : twins[i];
    for (int point = 0; point < more.points.size(); ++point) {
        if (matched.size() == point) {
            matched.append(static_cast<int>(frame.points.size()));
            frame.points.append(
                QList<PlacedCell>(frame.headings.size(), {{}, more.origins[point]}));
            frame.origins.append(more.origins[point]);
        }
        for (int i = 0; i < twins.size(); ++i) {
            if (PlacedCell& cell = frame.points[matched[point]][twins[i]]; cell.bytes.isEmpty())
                cell = more.points[point][i];
        }
    }
}

bool standsRightAbove(const Passage& passage, const RawTable& table) {
    const int gap = table.extent.firstLine - passage.place.line;
    return passage.place.sheet == table.sheet && passage.place.line > 0 && !passage.isBeside &&
           gap > 0 && gap <= 2;
}

bool belongsTo(const RawTable& own, RawTable table, const QList<Passage>& passages) {
    for (const Passage& passage : passages) {
        if (!standsRightAbove(passage, table))
            continue;
        if (passage.cellCount == 1 && Vocabulary::instance().isSummary(passage.text))
            return false;
        if (std::ranges::count(passage.statements, "speed", &Statement::topic) > 0 &&
            own.channels().contains("speed") && !table.channels().contains("speed")) {
            table.headings.append({"speed", "speed", "rpm"});
            return haveLikeColumns(own, table);
        }
    }
    const bool isBeside = table.extent.firstLine == own.extent.firstLine;
    return (!isBeside && haveLikeColumns(own, table)) || tellsMoreOf(own, table);
}

/// A sheet that only continues another has no header of its own.
void borrowHeadings(RawTable& table, const RawTable& from) {
    if (table.headerLines.isEmpty() && table.shape == RawTable::Down &&
        table.headings.size() == from.headings.size())
        table.headings = from.headings;
}

void nameEveryColumn(RawTable& table) {
    QStringList texts;
    for (int i = 0; i < table.headings.size(); ++i) {
        Heading& heading = table.headings[i];
        if (heading.text.isEmpty())
            heading.text = heading.name = Text::tr("Column %1").arg(table.columns[i] + 1);
        heading.text = uniqueName(heading.text, texts);
        texts.append(heading.text);
    }
}

void joinParts(QList<RawTable> parts, Assembly& assembly) {
    RawTable& table = assembly.table;
    table.notes.clear();
    std::ranges::stable_sort(parts, {}, [](const RawTable& part) {
        return std::pair(part.sheet, part.extent.firstLine);
    });
    Frame frame;
    QStringList ranges;
    for (RawTable& part : parts) {
        const Frame more = Frame::takenFrom(part);
        join(frame, more, matchPoints(frame, more));
        table.notes += part.notes;
        table.aliases += part.aliases;
        if (part.sheet == table.sheet)
            ranges.append(part.extent.text());
    }
    frame.putInto(table);
    if (ranges.size() > 1)
        table.notes.append(Text::tr("The tables in %1 are read as one.").arg(briefList(ranges)));
}

} // namespace

bool tellsMoreOf(const RawTable& table, const RawTable& more) {
    if (std::max(table.rows.size(), more.rows.size()) > mostMatchedRows || more.rows.size() < 2)
        return false;
    RawTable a = table;
    RawTable b = more;
    return !matchPoints(Frame::takenFrom(a), Frame::takenFrom(b)).isEmpty();
}

bool haveLikeColumns(const RawTable& a, const RawTable& b) {
    const auto familiesOf = [](const QSet<QString>& channels) {
        QSet<QString> families;
        for (const QString& id : channels)
            families.insert(id == "speed" ? id : (isLoadChannel(id) ? "load" : "fuel"));
        return families;
    };
    const QSet<QString> first = essentialsOf(a);
    const QSet<QString> second = essentialsOf(b);
    return !first.isEmpty() && familiesOf(first) == familiesOf(second) &&
           (first.contains(second) || second.contains(first));
}

Assembly assemble(const QList<SheetLayout>& sheets) {
    Assembly assembly{sheets[0].tables[0], {}, {}, {}};
    QList<RawTable> parts;
    for (const SheetLayout& sheet : sheets) {
        assembly.account.add(sheet.account);
        assembly.passages += sheet.passages;
        if (sheet.tables.isEmpty())
            continue;
        parts.append(sheet.tables[0]);
        borrowHeadings(parts.last(), assembly.table);
        const RawTable& own = sheet.tables[0];
        for (const RawTable& table : sheet.tables.mid(1))
            (belongsTo(own, table, sheet.passages) ? parts : assembly.others).append(table);
    }
    std::ranges::stable_sort(assembly.passages, {}, &Passage::place);
    if (parts.size() > 1)
        joinParts(parts, assembly);
    for (RawTable& other : assembly.others) {
        nameEveryColumn(other);
        // Its heading says nothing about the points that are read.
        for (Passage& passage : assembly.passages) {
            if (standsRightAbove(passage, other) &&
                other.extent.firstLine > assembly.table.extent.lastLine && other.promise() >= 10)
                passage.statements.clear();
        }
        assembly.account.add(
            {other.sheet, other.extent, Role::LeftOut, Text::tr("A separate table")});
        assembly.table.notes.append(
            Text::tr("%1 is a separate table and was left out.").arg(other.extent.text()));
    }
    labelBlocks(assembly);
    nameEveryColumn(assembly.table);
    return assembly;
}

} // namespace dynomap
