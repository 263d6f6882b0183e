#include "core/base/minus_sign.h"
#include "core/base/text.h"
#include "core/map/full_load_basis.h"
#include "core/map/key_differences.h"
#include "core/map/key_figure.h"
#include "core/map/known_digits.h"
#include "core/reduce/selection.h"
#include "core/reduce/subject_names.h"
#include "core/report/sections.h"

#include <algorithm>

// The key figures: the few of page one in words and a table, and all of them in their section.

namespace dynomap {
namespace {

const QStringList& headlineIds() {
    static const QStringList ids{"peak_torque", "peak_power", "best_bsfc"};
    return ids;
}

/// A share by which two runs on a good dynamometer may differ.
constexpr double usualRunScatter = 0.03;

bool isPeakId(const QString& id) {
    return id.startsWith("peak_") || id.startsWith("rated_") || id == "specific_power";
}

class KeyResults {
public:
    explicit KeyResults(const ReportDraft& draft)
        : context_(draft.engines), sheet_(keyFigureSheet(context_.subjects, context_.units)),
          hasPeaks_(!draft.isPartLoadStudy) {}

    /// Empty where the subject has no such result.
    [[nodiscard]] QString amount(int subject, const QString& id) const {
        const KeyFigure& own = figure(subject, id);
        if (isBlank(own.value))
            return {};
        const Unit unit = Shown(context_.subjects[0].reduction, own.channel, context_.units).unit;
        const double value = unit.fromBase(own.value);
        QString number = own.halfWidth > 0 ? showWithHalfWidth(value, own.halfWidth / unit.scale)
                                           : sheet_.table.columns[2 + subject].shown(rowOf(id));
        return number.replace('-', u'−') + ' ' + showUnit(unit.name);
    }

    [[nodiscard]] QString amountWithSpeed(int subject, const QString& id) const {
        const QString speed = id + "_speed";
        return rowOf(speed) < 0 || amount(subject, id).isEmpty() || amount(subject, speed).isEmpty()
                   ? amount(subject, id)
                   : Text::tr("%1 at %2").arg(amount(subject, id), amount(subject, speed));
    }

    [[nodiscard]] Table table() const {
        QStringList headings{Text::tr("Result")};
        for (const Subject& subject : context_.subjects)
            headings.append(count() == 1 ? Text::tr("Measured")
                                         : titleAmong(context_.subjects, subject));
        Table table = textTable({}, headings);
        for (const QString& id : tabledIds()) {
            QStringList cells;
            for (int subject = 0; subject < count(); ++subject)
                cells.append(amountWithSpeed(subject, id));
            if (!cells.join(QString()).isEmpty())
                addRow(table, QStringList{figure(0, id).label} + cells);
        }
        return table;
    }

    [[nodiscard]] QString againstRating(const QString& channel) const {
        const KeyFigure& share = figure(0, "peak_" + channel + "_vs_rating");
        if (isBlank(share.value))
            return {};
        const QString label = figure(0, "peak_" + channel).label;
        const QString rating = amount(0, "rated_" + channel);
        if (std::abs(share.value) <= share.halfWidth)
            return Text::tr("%1 cannot be told from the rating of %2.").arg(label, rating);
        if (std::abs(share.value) < 0.001)
            return Text::tr("%1 is within 0.1 % of the rating of %2.").arg(label, rating);
        if (!(share.halfWidth > 0) && std::abs(share.value) < usualRunScatter)
            return Text::tr("%1 differs from the rating of %2 by %3, which may be scatter.")
                .arg(label, rating, signedPercent(share.value));
        return (share.value > 0 ? Text::tr("%1 is %2 above the rating of %3.")
                                : Text::tr("%1 is %2 below the rating of %3."))
            .arg(label, percent(share.value, share.halfWidth), rating);
    }

    /// The second subject against the first.
    [[nodiscard]] QString againstBaseline(const QString& id) const {
        const KeyFigure& own = figure(1, id);
        const KeyFigure& base = figure(0, id);
        const double share = own.value / base.value - 1;
        if (!std::isfinite(share) || own.isPartLoad || base.isPartLoad)
            return {};
        if (own.missesSpeedOf(base))
            return notCompared(own);
        // One half-width alone can show that a difference is within the whole, but not beyond it.
        const double reach =
            std::hypot(std::fmax(0, own.halfWidth), std::fmax(0, base.halfWidth)) / base.value;
        if (reach > 0 && std::abs(share) <= reach)
            return Text::tr("%1 differs by less than its uncertainty.").arg(own.label);
        if (std::abs(share) < 0.001)
            return Text::tr("%1 differs by less than 0.1 %.").arg(own.label);
        const bool isKnown = own.halfWidth > 0 && base.halfWidth > 0;
        if (!isKnown && std::abs(share) < usualRunScatter)
            return Text::tr("%1 differs by %2, which may be scatter.")
                .arg(own.label, signedPercent(share));
        return (share > 0 ? Text::tr("%1 is %2 higher.") : Text::tr("%1 is %2 lower."))
            .arg(own.label, percent(share, isKnown ? reach : blank));
    }

    [[nodiscard]] QString spread(const QString& id) const {
        Rows subjects = allRows(count());
        subjects.removeIf([&](int each) {
            return isBlank(figure(each, id).value) || figure(each, id).isPartLoad;
        });
        if (subjects.size() < 2)
            return {};
        const auto [low, high] =
            std::ranges::minmax(subjects, {}, [&](int each) { return figure(each, id).value; });
        if (figure(low, id).missesSpeedOf(figure(high, id)))
            return notCompared(figure(low, id));
        const QList<Subject>& all = context_.subjects;
        return Text::tr("%1 runs from %2 (%3) to %4 (%5).")
            .arg(figure(0, id).label, amount(low, id), titleAmong(all, all[low]), amount(high, id),
                 titleAmong(all, all[high]));
    }

    [[nodiscard]] QString uncertaintyNote(bool isSignExplained) const {
        bool isAnyKnown = false;
        bool isAnyUnknown = false;
        for (int subject = 0; subject < count(); ++subject) {
            for (const QString& id : tabledIds()) {
                const KeyFigure& own = figure(subject, id);
                (own.halfWidth > 0 ? isAnyKnown : isAnyUnknown) |= !isBlank(own.value);
            }
        }
        QStringList sentences;
        if (isAnyKnown && !isSignExplained)
            sentences.append(Text::tr("± is the 95 % uncertainty."));
        if (isAnyUnknown)
            sentences.append(Text::tr("Where no ± is given, there are too few repeats or stated "
                                      "accuracies to tell a difference from scatter."));
        return sentences.join(' ');
    }

    [[nodiscard]] int count() const { return static_cast<int>(context_.subjects.size()); }
    /// Where a key figure rests on a point that the map leaves out.
    [[nodiscard]] const QStringList& doubts() const { return sheet_.doubts; }

private:
    [[nodiscard]] QStringList tabledIds() const {
        QStringList ids =
            headlineIds() + (count() == 1
                                 ? QStringList{"bsfc_2000rpm_2bar", "idle_fuel"}
                                 : QStringList{"peak_torque_vs_rating", "peak_power_vs_rating"});
        ids.removeIf([&](const QString& id) { return !hasPeaks_ && isPeakId(id); });
        return ids;
    }
    static QString notCompared(const KeyFigure& figure) {
        return Text::tr("%1 is not compared, as the tests cover different speeds.")
            .arg(figure.label);
    }
    static QString signedPercent(double share) {
        return (share > 0 ? "+" : "") + withMinusSign(showFixed(100 * share, 1)) + " %";
    }
    static QString percent(double share, double halfWidth) {
        const double size = 100 * std::abs(share);
        return (halfWidth > 0 ? showWithHalfWidth(size, 100 * halfWidth) : showFixed(size, 1)) +
               " %";
    }
    [[nodiscard]] int rowOf(const QString& id) const {
        return static_cast<int>(sheet_.table.columns[0].texts.indexOf(id));
    }
    [[nodiscard]] const KeyFigure& figure(int subject, const QString& id) const {
        return sheet_.figures[subject][rowOf(id)];
    }

    const FigureContext& context_;
    KeyFigureSheet sheet_;
    bool hasPeaks_;
};

QString keySentences(const KeyResults& results, const ReportDraft& draft) {
    const QList<Subject>& subjects = draft.engines.subjects;
    QStringList sentences;
    if (subjects.size() == 1)
        sentences << results.againstRating("torque") << results.againstRating("power");
    for (const QString& id : subjects.size() > 1 ? headlineIds() : QStringList()) {
        if (!draft.isPartLoadStudy || !isPeakId(id))
            sentences.append(subjects.size() == 2 ? results.againstBaseline(id)
                                                  : results.spread(id));
    }
    sentences.removeAll(QString());
    if (subjects.size() == 2 && !sentences.isEmpty())
        sentences.prepend(
            Text::tr("%1 against %2:")
                .arg(titleAmong(subjects, subjects[1]), titleAmong(subjects, subjects[0])));
    return sentences.join(' ');
}

/// `keyFigureCaveats`, with what several subjects share said once.
QStringList reportCaveats(const ReportDraft& draft) {
    const QList<Subject>& subjects = draft.engines.subjects;
    QStringList general;
    QList<QStringList> own(subjects.size());
    for (const QString& caveat : keyFigureCaveats(subjects)) {
        const auto about = std::ranges::find_if(
            subjects, [&](const Subject& each) { return caveat.startsWith(each.title + ": "); });
        if (about == subjects.end())
            general.append(caveat);
        else
            own[about - subjects.begin()].append(caveat.mid(about->title.size() + 2));
    }
    for (int i = 0; i < subjects.size() && !draft.isPartLoadStudy; ++i) {
        const Reduction& reduction = subjects[i].reduction;
        if (fullLoadBasisOf(reduction) == FullLoadBasis::HighestLoads &&
            !reduction.layout().isOnlyEnvelope)
            own[i].prepend(Text::tr(
                "the highest loads were taken for full load, which no reading or mark confirms."));
    }
    for (int i = 0; i < subjects.size() && !draft.isPartLoadStudy; ++i) {
        const Reduction& reduction = subjects[i].reduction;
        const QList<Mode>& curve = reduction.layout().fullLoad;
        if (curve.size() < 2)
            continue;
        if (ratedRef(reduction, "torque") == "torque")
            own[i].append(Text::tr("torque and power are not corrected to standard air."));
        const auto peak = std::ranges::max_element(
            curve, {}, [](const Mode& mode) { return mode.speed * mode.torque; });
        if (peak + 1 == curve.end() &&
            !(peak->speed > 0.98 * reduction.settings().number("engine.rated_power_speed")))
            own[i].append(Text::tr("power was still rising at the highest speed that was run."));
    }
    QStringList shared = saidOnce(subjects, own);
    for (QString& text : shared) {
        if (std::ranges::all_of(own, [&](const QStringList& each) { return each.contains(text); }))
            text[0] = text[0].toUpper();
    }
    return general + shared;
}

/// Peaks are rows, or columns where there is a row for each session.
Table withoutPeaks(Table table) {
    table.columns.removeIf(
        [](const TableColumn& column) { return isPeakId(column.id.section(": ", -1)); });
    if (table.columns[0].id != "quantity")
        return table;
    for (int row = 0; row < table.rowCount(); ++row) {
        for (TableColumn& column : table.columns) {
            if (!column.isText && isPeakId(table.columns[0].texts[row]))
                column.numbers[row] = blank;
        }
    }
    return table.withoutEmptyRows();
}

/// So that no line breaks within "(−1.2 %) *".
void bindDifferences(Table& table) {
    for (TableColumn& column : table.columns) {
        if (column.id.startsWith("difference: "))
            column.texts.replaceInStrings(" %", "\u00a0%").replaceInStrings(" *", "\u00a0*");
    }
}

} // namespace

QStringList saidOnce(const QList<Subject>& subjects, const QList<QStringList>& texts) {
    QStringList distinct;
    for (const QStringList& own : texts)
        distinct += own;
    distinct.removeDuplicates();
    for (QString& text : distinct) {
        QStringList titles;
        for (int i = 0; i < subjects.size(); ++i) {
            if (texts[i].contains(text))
                titles.append(subjects[i].title);
        }
        if (titles.size() < subjects.size())
            text.prepend(briefList(titles, 30) + ": ");
    }
    return distinct;
}

ReportBlocks keyResultBlocks(const ReportDraft& draft, bool followsStudy) {
    const FigureContext& engines = draft.engines;
    if (engines.subjects.isEmpty())
        return {};
    const KeyResults results(draft);
    ReportBlocks blocks;
    QStringList notes = reportCaveats(draft);
    // That the peaks are none is too weighty for small print.
    const bool leadsWithCaveats =
        !draft.isPartLoadStudy &&
        std::ranges::any_of(engines.subjects, isProbablyPartLoad, &Subject::reduction);
    if (leadsWithCaveats)
        blocks.append(ReportParagraph{std::exchange(notes, {}).join(' ')});
    const bool hasTable = results.count() <= mostSubjectsInDetail;
    if (const QString text = followsStudy ? QString() : keySentences(results, draft);
        !text.isEmpty())
        blocks.append(ReportParagraph{text});
    if (const Table table = hasTable ? results.table() : Table(); table.rowCount() > 0)
        blocks.append(ReportTable{table});
    if (!blocks.isEmpty())
        notes = QStringList{results.uncertaintyNote(followsStudy)} + results.doubts() + notes;
    notes.removeAll(QString());
    if (!notes.isEmpty())
        blocks.append(ReportParagraph{notes.join(' '), true});
    return blocks;
}

ReportBlocks keyFigureBlocks(const ReportDraft& draft) {
    const QList<Subject>& subjects = draft.engines.subjects;
    const bool hasSeveralPulls = std::ranges::any_of(subjects, [](const Subject& each) {
        return each.reduction.layout().pulls.pulls.size() > 1;
    });
    if (subjects.isEmpty() || (draft.isBrief && subjects.size() == 1 && !hasSeveralPulls))
        return {};
    Table table = readableKeyFigures(subjects, draft.all.units);
    if (draft.isPartLoadStudy)
        table = withoutPeaks(table);
    bindDifferences(table);
    // The first note explains the differences. The rest is advice on using Dynomap.
    table.notes = table.notes.mid(0, subjects.size() > 1 ? 1 : 0);
    if (!draft.has("summary"))
        table.notes += subsetNotes(draft.engines.unsplit()) + reportCaveats(draft);
    if (subjects.size() > mostSubjectsInDetail &&
        draft.has("summary")) // A row each must fit the page.
        table.columns.removeIf([](const TableColumn& column) {
            const QString id = column.id.section(": ", -1);
            return !headlineIds().contains(id) && !QStringList{"session",
                                                               "peak_torque_speed",
                                                               "peak_power_speed",
                                                               "peak_torque_vs_rating",
                                                               "peak_power_vs_rating",
                                                               "idle_fuel"}
                                                       .contains(column.id);
        });
    if (table.rowCount() == 0 || table.columns.size() < 2)
        return {};
    return {ReportTable{table, false, draft.isBrief || subjects.size() > mostSubjectsInDetail}};
}

} // namespace dynomap
