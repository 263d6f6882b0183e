#include "ui/views/study_view.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/figure/study_figure.h"
#include "core/reduce/factors.h"
#include "core/reduce/sample_location.h"
#include "core/report/shown_figures.h"
#include "core/study/study.h"
#include "ui/widgets/channel_box.h"
#include "ui/widgets/result_table.h"

#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSplitter>

namespace dynomap {
namespace {

bool isAmongChoices(const Choices& choices, const QString& value) {
    return std::ranges::any_of(choices, [&](const auto& choice) { return choice.first == value; });
}

/// Those that every session has.
QList<Factor> sharedFactors(const QList<Subject>& sessions) {
    QList<Factor> factors = factorsOf(sessions[0].reduction);
    for (const Subject& session : sessions.mid(1)) {
        const QList<Factor> own = factorsOf(session.reduction);
        factors.removeIf([&](const Factor& factor) {
            return std::ranges::count(own, factor.key, &Factor::key) == 0;
        });
    }
    return factors;
}

} // namespace

StudyView::StudyView(Document& document)
    : View(document), baseline_(choiceBox({})), table_(new ResultTable),
      split_(new QSplitter(Qt::Vertical)) {
    const QComboBox* factor = addChoice("by", tr("Factor"));
    baseline_->setObjectName("baseline");
    baseline_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    baseline_->setMaximumWidth(factor->maximumWidth());
    bar_->addLabelled(tr("Baseline"), baseline_);
    addChannelChoice("channel", tr("Channel"))
        ->setMaximumWidth(fontMetrics().horizontalAdvance('x') * 22);
    more_ = addButton("moreChannels", tr("More"), [this] { pickMoreChannels(); });
    more_->setToolTip(tr("Study further channels as well"));
    const QComboBox* kind = addChoice("kind", tr("Show"));
    addChannelChoice("against", tr("against"));
    addChoice("at", tr("Only"));
    addChoice("speed", tr("Speed"));
    addChoice("location", tr("Sample"));

    table_->setObjectName("studyTable");
    table_->putNotesBeside();
    split_->addWidget(plot_);
    split_->addWidget(table_);
    split_->setStretchFactor(0, 1);
    split_->setChildrenCollapsible(false);
    body_->addWidget(split_, 1);

    connect(split_, &QSplitter::splitterMoved, this, [this] { isSplitByHand_ = true; });
    connect(baseline_, &QComboBox::currentIndexChanged, this, [this] {
        baselines_.insert(option("by"), chosen(*baseline_));
        refresh();
    });
    // A title or an axis range fits only the figure that it was set for.
    for (const QComboBox* box : {factor, kind})
        connect(box, &QComboBox::activated, this, [this, key = box->objectName()] {
            const FigureSpec now = baseSpec();
            const QString tunedOn = document_.project().preferences.value(figureViewKey(now.name));
            if (FigureSpec::fromJson(tunedOn).options.value(key) != now.options.value(key))
                setTuning({});
        });
}

bool StudyView::appliesTo(const Document& document) {
    const Reduction reduction = document.reduction();
    return document.ticked().size() > 1 ||
           ((reduction.rowCount() <= 3000 || reduction.layoutIfKnown() != nullptr) &&
            !factorsOf(reduction).isEmpty());
}

FigureSpec StudyView::baseSpec() const {
    QStringList channels{option("channel")};
    for (const QString& ref : moreChannels_) {
        if (isAmongChoices(channels_, ref) && !channels.contains(ref) && ref != option("against"))
            channels.append(ref);
    }
    FigureSpec spec{"study:" + channels.join(','),
                    optionsOf({"by", "kind", "against", "at", "speed", "location"})};
    if (const QString baseline = baselines_.value(option("by")); baseline_->findData(baseline) >= 0)
        spec.options.insert("baseline", baseline);
    return spec;
}

void StudyView::updateControls() {
    const QList<Subject> sessions = context().sessions;
    offerFactors(sessions);
    offerChannels(sessions);
    offerSpeeds(sessions);
}

void StudyView::offerFactors(const QList<Subject>& sessions) {
    const QList<Factor> factors = sharedFactors(sessions);
    Choices names, levels, held{{{}, tr("All levels")}};
    if (sessions.size() > 1)
        names.append({{}, tr("Session")});
    for (const Factor& factor : factors)
        names.append({factor.key, factor.label});
    offer("by", names);

    bool canSweep = false;
    for (const Subject& session : option("by").isEmpty() ? sessions : QList<Subject>())
        levels.append({session.title, session.title});
    for (const Factor& factor : factors) {
        const bool isStudied = factor.key == option("by");
        canSweep = canSweep || (isStudied && factor.isNumeric && factor.levels.size() >= 3);
        for (const FactorLevel& level : factor.levels) {
            if (isStudied)
                levels.append({level.name, level.label});
            else
                held.append({factor.key + '=' + level.name, factor.label + ' ' + level.label});
        }
    }
    setChoices(*baseline_, levels, baselines_.value(option("by"), chosen(*baseline_)));
    offer("at", held, {}, held.size() > 1);

    Choices kinds{{{}, tr("Automatic")},
                  {"curves", tr("Curves")},
                  {"bars", tr("Bars")},
                  {"change", tr("Mean change")},
                  {"tradeoff", tr("Trade-off")}};
    if (canSweep)
        kinds.append({"sweep", tr("Sweep")});
    offer("kind", kinds);
}

void StudyView::offerChannels(const QList<Subject>& sessions) {
    Choices channels = channelChoices();
    const QList<Factor> factors = factorsOf(sessions[0].reduction);
    channels.removeIf([&](const auto& choice) {
        return choice.first == "speed" ||
               std::ranges::count(factors, choice.first, &Factor::key) > 0;
    });
    offer("channel", channels, usualStudyChannels(sessions).value(0));
    const QString first = option("channel");

    Choices partners = channels;
    partners.removeIf([&](const auto& choice) { return choice.first == first; });
    const QStringList usual{"bsfc", "bs_nox", "nox", "efficiency"};
    const auto partner = std::ranges::find_if(
        usual, [&](const QString& ref) { return isAmongChoices(partners, ref); });
    offer("against", partners, partner != usual.end() ? *partner : QString(),
          option("kind") == "tradeoff");

    channels_ = partners;
    int added = 0;
    bool isSampled = dependsOnLocation(sessions[0].reduction, option("against"));
    for (const auto& [ref, title] : std::as_const(channels)) {
        added += ref != first && moreChannels_.contains(ref) ? 1 : 0;
        if (ref == first || moreChannels_.contains(ref))
            isSampled = isSampled || dependsOnLocation(sessions[0].reduction, ref);
    }
    more_->setText(added > 0 ? tr("%1 more").arg(added) : tr("More"));
    offerLocations(isSampled);
}

void StudyView::pickMoreChannels() {
    auto* list = new ChannelList(*more_, channels_, document_.units().system);
    connect(list, &ChannelList::picked, this, [this](const QString& ref) {
        if (moreChannels_.removeAll(ref) == 0)
            moreChannels_.append(ref);
        refresh();
    });
    list->pickSeveral(moreChannels_);
}

void StudyView::offerSpeeds(const QList<Subject>& sessions) {
    const Layout& layout = sessions[0].reduction.layout();
    const bool hasLines = !layout.grouped.scattered && layout.grouped.lines.size() > 1 &&
                          layout.shape != Shape::FullLoad && layout.shape != Shape::Log;
    Choices speeds{{{}, layout.grouped.lines.size() > 5 ? tr("A few") : tr("All")}};
    if (layout.grouped.lines.size() > 5)
        speeds.append({"all", tr("All")});
    for (const SpeedLine& line : hasLines ? layout.grouped.lines : QList<SpeedLine>())
        speeds.append(
            {plainNumber(line.nominalSpeed()), showFixed(line.nominalSpeed(), 0) + " rpm"});
    offer("speed", speeds, {}, hasLines && option("kind") != "change");
}

Worker::Job StudyView::job() {
    return [this, wanted = spec(), all = context(), figureJob = View::job()] {
        StudySummary summary;
        QString problem;
        try {
            summary = summarizeStudy(wanted, all);
        } catch (const Error& error) {
            problem = error.message();
        }
        return [this, summary, problem, showFigure = figureJob()] {
            showFigure();
            if (problem.isEmpty()) {
                table_->setTable(summary.table);
                const QSignalBlocker blocker(baseline_);
                baseline_->setCurrentIndex(baseline_->findData(summary.baseline));
                baseline_->parentWidget()->setHidden(summary.baseline.isEmpty());
            } else {
                table_->setMessage(problem);
                baseline_->parentWidget()->show();
            }
            table_->setVisible(problem.isEmpty() || problem != plot_->figure().failure());
            fitTable();
        };
    };
}

void StudyView::fitTable() {
    if (isSplitByHand_)
        return;
    const QTableWidget& view = table_->view();
    const int rows = view.horizontalHeader()->sizeHint().height() +
                     view.verticalHeader()->length() + 2 * view.frameWidth();
    const QScrollArea& notes = *table_->findChild<QScrollArea*>();
    const int room = std::max(notes.minimumWidth(), split_->width() - view.sizeHint().width()) -
                     notes.verticalScrollBar()->sizeHint().width();
    const int wanted = std::max(rows + view.horizontalScrollBar()->sizeHint().height(),
                                notes.widget()->heightForWidth(room));
    // Notes that must scroll end on a whole line.
    const int line = notes.fontMetrics().lineSpacing();
    const int margin = notes.widget()->property("margin").toInt();
    const int height = std::min(wanted, margin + split_->height() / 3 / line * line);
    split_->setSizes({split_->height() - split_->handleWidth() - height, height});
}

} // namespace dynomap
