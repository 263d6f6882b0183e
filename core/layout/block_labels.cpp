#include "core/layout/block_labels.h"

#include "core/base/text.h"
#include "core/formats/cells.h"
#include "core/layout/tags.h"
#include "core/model/setting_specs.h"

#include <QSet>

namespace dynomap {
namespace {

using Line = std::pair<int, int>; ///< Sheet and line.

Line lineOf(const Place& place) {
    return {place.sheet, place.line};
}

/// A statement, with the number of lines of points that come before it.
struct Mention {
    Statement statement;
    int gap = 0;
};

/// A setting that differs between blocks is a reading.
Heading columnFor(const Statement& statement) {
    static const QMap<QString, QString> channels{{"fuel.kind", "fuel_name"},
                                                 {"fuel.lhv", "fuel_lhv"},
                                                 {"fuel.density", "fuel_density"},
                                                 {"fuel.specific_gravity", "fuel_density"},
                                                 {"engine.name", "engine"}};
    const QString id = channels.value(statement.topic, statement.topic);
    Heading heading = statement.name;
    if (statement.topic == "fuel.specific_gravity" && heading.unit.isEmpty())
        heading.unit = "kg/L";
    if (const Channel* channel = findChannel(id)) {
        heading.name = id;
        heading.text = statement.isInferred ? withUnit(channel->label, heading.unit) : heading.text;
    }
    return heading;
}

/// A bare "N" may only count the points.
bool gives(const Heading& heading, const QString& channel) {
    const auto found = recognise(heading);
    return found && found->channel == channel && (!found->needsUnit() || heading.name.size() > 2);
}

class BlockLabeller {
public:
    explicit BlockLabeller(Assembly& assembly) : assembly_(assembly), table_(assembly.table) {}

    void run() {
        const auto isBelowFirstPoint = [&](const Passage& passage) {
            return lineOf(passage.place) > lineOf(table_.originOf(0));
        };
        if (table_.rows.isEmpty() || (table_.places.isEmpty() &&
                                      std::ranges::none_of(assembly_.passages, isBelowFirstPoint)))
            return;
        for (int point = 0; point < table_.rows.size(); ++point)
            lines_.append(lineOf(table_.originOf(point)));
        std::ranges::sort(lines_);
        lines_.erase(std::unique(lines_.begin(), lines_.end()), lines_.end());
        adoptPlainHeadings();
        QStringList topics;
        QHash<QString, QList<Mention>> mentions;
        for (const Passage& passage : std::as_const(assembly_.passages)) {
            for (const Statement& statement : passage.statements) {
                if (passage.isBeside && table_.places.isEmpty())
                    continue;
                const Place at{passage.place.sheet, passage.isBeside ? 0 : passage.place.line};
                mentions[statement.topic].append({statement, gapOf(at)});
                if (!topics.contains(statement.topic))
                    topics.append(statement.topic);
            }
        }
        for (const QString& topic : topics.mid(0, 200))
            consider(topic, mentions[topic]);
        if (frame_)
            frame_->putInto(table_);
    }

private:
    [[nodiscard]] int gapOf(const Place& place) const {
        return static_cast<int>(std::ranges::lower_bound(lines_, lineOf(place)) - lines_.begin());
    }

    /// The passage nearest above each block that states nothing, or only names a fuel.
    [[nodiscard]] QMap<int, Passage*> headingCandidates() const {
        QMap<int, Passage*> nearest;
        for (Passage& passage : assembly_.passages) {
            const int gap = gapOf(passage.place);
            // The same title on every sheet tells less than the sheets' names.
            const bool isRepeated =
                passage.place.line > 0 && nearest.contains(gap) && nearest[gap]->place.line == 0 &&
                std::ranges::count(assembly_.passages, passage.text, &Passage::text) > 1;
            const bool statesOther =
                std::ranges::any_of(passage.statements, [](const Statement& each) {
                    return !each.isInferred || each.topic != "fuel.kind";
                });
            if (!passage.isBeside && !passage.isSettingLine && !statesOther &&
                gap < lines_.size() && !isRepeated)
                nearest[gap] = &passage;
        }
        return nearest;
    }

    /// Headings that name nothing known, or a fuel among unknown ones, are labels as they stand.
    void adoptPlainHeadings() {
        const QList<Passage*> nearest = headingCandidates().values();
        QList<Passage*> plain;
        bool namesFuel = false;
        bool namesOther = false;
        for (Passage* passage : nearest) {
            const QList<Statement>& own = passage->statements;
            const bool isFuel = own.size() == 1 && own[0].isInferred && own[0].topic == "fuel.kind";
            const bool isFree =
                own.isEmpty() && passage->cellCount <= 2 && !passage->text.startsWith('#');
            if (isFuel || isFree)
                plain.append(passage);
            namesFuel = namesFuel || isFuel;
            namesOther = namesOther || isFree || (isFuel && !wholeTag(passage->text));
        }
        const bool statesFuel =
            std::ranges::any_of(std::as_const(assembly_.passages), [](const Passage& passage) {
                return std::ranges::any_of(passage.statements, [](const Statement& each) {
                    return !each.isInferred && each.topic == "fuel.kind";
                });
            });
        namesFuel = namesFuel && !statesFuel;
        if (plain.isEmpty() || !namesOther || !areHeadings(plain, namesFuel))
            return;
        const QString name = Text::tr("Block");
        for (Passage* passage : std::as_const(plain)) {
            const auto label = wholeTag(passage->text);
            passage->isHeading = true;
            passage->statements = {{{name, name},
                                    label && namesFuel ? label->value : passage->text,
                                    namesFuel ? "fuel.kind" : name,
                                    passage->place,
                                    {CellRange::ofLine(passage->place.line)},
                                    false,
                                    true}};
        }
    }

    /// And not a title with a remark between two points.
    [[nodiscard]] bool areHeadings(const QList<Passage*>& plain, bool namesFuel) const {
        if (std::ranges::any_of(plain, &Passage::isHeading))
            return true;
        const Passage& first = *plain.first();
        if (plain.size() < 2 || gapOf(first.place) > 0)
            return false;
        // One title may stand over every block.
        if (std::ranges::all_of(plain,
                                [&](const Passage* each) { return each->text == first.text; }))
            return false;
        const Passage& second = *plain[1];
        const bool repeatsHeader = std::ranges::any_of(std::array{1, 2, 3}, [&](int down) {
            const auto below = assembly_.account.claimsOn(
                second.place.sheet, second.place.line + down, table_.extent.firstColumn + 1);
            return below.last() != nullptr && below.last()->role == Role::Header;
        });
        return repeatsHeader || second.place.line == 0 ||
               first.place.line > table_.extent.firstLine ||
               first.text.left(3) == second.text.left(3) ||
               (namesFuel && !second.statements.isEmpty());
    }

    void consider(const QString& topic, QList<Mention> mentions) {
        // Of two in one place, a plain statement outweighs a title, and then the later one holds.
        std::ranges::stable_sort(mentions, {}, [](const Mention& mention) {
            return std::pair(mention.gap, !mention.statement.isInferred);
        });
        QMap<int, Statement> atGap;
        for (const Mention& mention : std::as_const(mentions))
            atGap.insert(mention.gap, mention.statement);
        const int end = static_cast<int>(lines_.size());
        const bool areFooters = atGap.firstKey() > 0 && atGap.lastKey() == end;
        if (!areFooters)
            atGap.remove(end);
        QSet<QString> values;
        for (const Statement& statement : std::as_const(atGap))
            values.insert(statement.value + statement.name.unit);
        const bool startsLate =
            !atGap.isEmpty() && atGap.firstKey() > 0 && !areFooters &&
            (findChannel(topic) != nullptr || topic == "fuel.kind" || topic == Text::tr("Block")) &&
            !atGap.first().isInferred && topic != "note";
        if ((values.size() < 2 && !startsLate) || topic == "note" || topic == "time")
            return;
        const Heading heading = columnFor(atGap.first());
        fill(heading, atGap, areFooters);
        for (Passage& passage : assembly_.passages) {
            if (passage.statements.removeIf(
                    [&](const Statement& each) { return each.topic == topic; }) > 0)
                passage.isHeading = true;
        }
        for (const Mention& mention : std::as_const(mentions)) {
            for (const CellRange& cells : mention.statement.cells)
                assembly_.account.add({mention.statement.place.sheet, cells, Role::BlockHeading});
        }
        if (findSetting(topic) != nullptr && findChannel(heading.name) == nullptr)
            table_.notes.append(Text::tr("\"%1\" differs from block to block, so it is kept as a "
                                         "column and no result uses it.")
                                    .arg(heading.text));
    }

    /// A column of the table's own comes first.
    void fill(const Heading& heading, const QMap<int, Statement>& atGap, bool areFooters) {
        if (!frame_)
            frame_ = Frame::takenFrom(table_);
        const QString channel = recognise(heading).value_or(Candidate{}).channel;
        int column = 0;
        while (column < frame_->headings.size() && frame_->headings[column].text != heading.text &&
               !gives(frame_->headings[column], channel))
            ++column;
        if (column == frame_->headings.size())
            frame_->addColumn(heading);
        QStringList used;
        for (int point = 0; point < frame_->points.size(); ++point) {
            const int gap = gapOf(frame_->origins[point]);
            auto found = atGap.upperBound(gap);
            PlacedCell& cell = frame_->points[point][column];
            if (!cell.bytes.isEmpty() ||
                (areFooters ? found == atGap.end() : found == atGap.begin()))
                continue;
            const Statement& statement = areFooters ? *found : *--found;
            QString text = statement.value;
            if (!statement.name.unit.isEmpty() && looksNumeric(text) &&
                statement.name.unit != frame_->headings[column].unit)
                text += ' ' + statement.name.unit;
            const bool isStored = statement.isStored && looksNumeric(text);
            cell = {(isStored ? QByteArray(1, Grid::storedNumber) : "") + text.toUtf8(),
                    statement.place};
            if (!used.contains(text))
                used.append(text);
        }
        if (!used.isEmpty())
            table_.notes.append(
                Text::tr("\"%1\" comes from the headings of the blocks or sheets: %2.")
                    .arg(heading.text, briefList(used)));
    }

    Assembly& assembly_;
    RawTable& table_;
    QList<Line> lines_; ///< That hold points, in order.
    std::optional<Frame> frame_;
};

} // namespace

void labelBlocks(Assembly& assembly) {
    BlockLabeller(assembly).run();
}

} // namespace dynomap
