#include "core/loggers/lvm_scan.h"

#include "core/loggers/lvm_lines.h"
#include "core/loggers/lvm_segment.h"

#include <QSet>

namespace dynomap {
namespace {

/// Keeps a group's times going on where those of a segment start again.
class LvmTimeline {
public:
    void startSegment(const LvmColumnSet& set) {
        if (isBlank(last_))
            firstClock_ = set.clock;
        sinceFirst_ = set.clock - firstClock_;
        step_ = set.deltaX * set.secondsPerX;
        segmentStart_ = blank;
    }

    double timeOf(double stated, ReadingNotes& notes) {
        if (isBlank(stated))
            return blank;
        // With one header for all segments, only the first time coming again shows a new one.
        if (isBlank(segmentStart_) || (stated == segmentStart_ && stated < lastStated_)) {
            segmentStart_ = stated;
            shift_ = shiftFor(stated, notes);
        }
        lastStated_ = stated;
        return last_ = stated + shift_;
    }

private:
    double shiftFor(double start, ReadingNotes& notes) const {
        if (isBlank(last_) || start > last_)
            return 0;
        if (start + sinceFirst_ > last_)
            return sinceFirst_;
        notes.add(Text::tr("The times of some segments start again; each is put straight after the "
                           "one before."));
        return last_ + (step_ > 0 ? step_ : 0) - start;
    }

    double firstClock_ = blank;
    double sinceFirst_ = blank;
    double step_ = blank;
    double segmentStart_ = blank;
    double lastStated_ = blank;
    double last_ = blank;
    double shift_ = 0;
};

class LvmScanner {
public:
    LvmScanner(const LoggerBytes& bytes, const std::map<int, Rows>& wanted)
        : lines_(bytes), wanted_(wanted) {}

    LvmContents scan() {
        readFileHeader();
        bool isInHeader = true;
        while (lines_.next()) {
            const QByteArrayView key = lines_.cell(0);
            if (key == "X_Value") {
                headings_ = lines_.texts();
                startSegment();
                isInHeader = false;
            } else if (key.startsWith("***End_of_Header***")) {
                if (!headings_.isEmpty()) // A later segment may do without headings.
                    startSegment();
                isInHeader = headings_.isEmpty();
            } else if (isInHeader || opensHeader(key)) {
                if (!std::exchange(isInHeader, true))
                    header_.clear();
                header_.insert(lines_.text(0), lines_.texts());
            } else {
                readRow();
            }
        }
        const bool lacksRows = std::ranges::any_of(parts_, [](const Part& part) {
            return static_cast<double>(part.rows) < part.set.statedCount;
        });
        if (lines_.isCutOff() || isInHeader || lacksRows)
            contents_.notes.brokeOff(Unreadable::cutOff());
        return std::move(contents_);
    }

private:
    /// A column set of the present segment.
    struct Part {
        LvmColumnSet set;
        QStringList key; ///< The same in each segment of a group.
        int group = 0;
        qint64 rows = 0;
    };

    static bool opensHeader(QByteArrayView key) {
        return key == "Channels" || key == "Notes" || key.startsWith("Test_") ||
               key.startsWith("UUT_");
    }

    void readFileHeader() {
        static const QStringList technical{"Writer_Version",    "Reader_Version", "Separator",
                                           "Decimal_Separator", "Multi_Headings", "Time_Pref"};
        while (lines_.next() && !lines_.cell(0).startsWith("***End_of_Header***")) {
            if (lines_.cell(0) == "X_Columns")
                xColumns_ = lines_.text(1);
            else if (!lines_.cell(1).isEmpty() && !technical.contains(lines_.text(0)))
                contents_.properties.append({lines_.text(0), lines_.text(1)});
        }
    }

    void startSegment() {
        const QList<LvmColumnSet> sets = lvmColumnSets(header_, headings_, xColumns_);
        const int lastColumn = static_cast<int>(headings_.lastIndexOf("Comment"));
        const bool isChannel = std::ranges::any_of(
            sets, [&](const LvmColumnSet& set) { return set.columns.contains(lastColumn); });
        commentColumn_ = isChannel ? -1 : lastColumn;
        parts_.clear();
        QHash<QStringList, int> repeats;
        for (const LvmColumnSet& set : sets) {
            QStringList key = set.names + set.units;
            key.append(QString::number(isBlank(set.secondsPerX)));
            key.append(QString::number(repeats[key]++));
            parts_.append({set, key});
        }
    }

    /// Groups are made at their first row, so that a header without rows leaves none.
    void joinGroup(Part& part) {
        const QStringList& key = part.key;
        if (!groupOfKey_.contains(key)) {
            groupOfKey_.insert(key, static_cast<int>(contents_.groups.size()));
            LvmGroup& group = contents_.groups.emplaceBack();
            group.names = part.set.names;
            group.units = part.set.units;
            group.hasTime = !isBlank(part.set.secondsPerX);
            group.hasXColumn = part.set.xColumn >= 0;
            group.xUnit = group.hasTime ? QString("s") : part.set.xUnit;
            timelines_.emplaceBack();
        }
        part.group = groupOfKey_.value(key);
        timelines_[part.group].startSegment(part.set);
    }

    void readRow() {
        bool mayHaveComment = true;
        for (Part& part : parts_) {
            const LvmColumnSet& set = part.set;
            if (set.columns[0] >= lines_.size())
                break;
            // A channel with fewer samples than the others leaves its cells empty.
            if (std::ranges::all_of(set.columns, [&](int c) { return lines_.cell(c).isEmpty(); }))
                continue;
            if (part.rows == 0)
                joinGroup(part);
            const bool hasX = set.xColumn >= 0 && !lines_.cell(set.xColumn).isEmpty();
            double x =
                hasX ? numberIn(set.xColumn) : set.x0 + static_cast<double>(part.rows) * set.deltaX;
            if (!isBlank(set.secondsPerX))
                x = timelines_[part.group].timeOf(x * set.secondsPerX, contents_.notes);
            keepRow(part, x, std::exchange(mayHaveComment, false) ? commentColumn_ : -1);
            ++part.rows;
        }
    }

    void keepRow(const Part& part, double x, int commentColumn) {
        LvmGroup& group = contents_.groups[part.group];
        ++group.count;
        group.hasComments = group.hasComments || !lines_.cell(commentColumn).isEmpty();
        if (wanted_.empty()) {
            for (const int column : part.set.columns)
                numberIn(column);
        } else if (const auto places = wanted_.find(part.group); places != wanted_.end()) {
            group.values[LvmGroup::xPlace].append(x);
            for (const int place : places->second) {
                if (place == LvmGroup::commentPlace)
                    group.comments.append(lines_.text(commentColumn));
                else if (place != LvmGroup::xPlace)
                    group.values[place].append(numberIn(part.set.columns[place]));
            }
        }
    }

    double numberIn(int column) {
        const std::optional<double> number = lvmNumber(lines_.cell(column));
        if (!number && !lines_.cell(column).isEmpty() && !doubted_.contains(headings_[column])) {
            doubted_.insert(headings_[column]);
            contents_.notes.doubt(headings_[column],
                                  Text::tr("cells that are not numbers are left blank"));
        }
        return number.value_or(blank);
    }

    LvmLines lines_;
    const std::map<int, Rows>& wanted_;
    LvmContents contents_;
    QString xColumns_ = "One";
    QHash<QString, QStringList> header_;
    QStringList headings_;
    int commentColumn_ = -1;
    QList<Part> parts_;
    QHash<QStringList, int> groupOfKey_;
    QList<LvmTimeline> timelines_;
    QSet<QString> doubted_;
};

} // namespace

LvmContents scanLvm(const LoggerBytes& bytes, const std::map<int, Rows>& wanted) {
    return LvmScanner(bytes, wanted).scan();
}

} // namespace dynomap
