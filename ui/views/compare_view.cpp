#include "ui/views/compare_view.h"

#include "core/map/key_differences.h"
#include "core/reduce/subject_names.h"

#include <QCheckBox>
#include <QTabWidget>

namespace dynomap {
namespace {

/// The levels of a factor share their session.
Choices subjectChoices(const QList<Subject>& subjects) {
    Choices choices;
    for (const Subject& subject : subjects) {
        const int id = subject.reduction.session().id;
        const bool isLevel = std::ranges::count_if(subjects, [&](const Subject& each) {
                                 return each.reduction.session().id == id;
                             }) > 1;
        choices.append({QString::number(id) + (isLevel ? ' ' + subject.title : QString()),
                        titleAmong(subjects, subject)});
    }
    return choices;
}

/// The first where none has this value.
int chosenIndex(const QList<Subject>& subjects, const QString& value) {
    const Choices choices = subjectChoices(subjects);
    const auto found = std::ranges::find(choices, value, &Choices::value_type::first);
    return found == choices.end() ? 0 : static_cast<int>(found - choices.begin());
}

} // namespace

CompareView::CompareView(Document& document)
    : SurfaceView(document), figures_(new ResultTable), pages_(new QTabWidget) {
    addChoice("other", tr("Session"));
    baseline_ = addChoice("base", tr("Baseline"))->parentWidget();
    percent_ = addToggle("percent", tr("In percent"), true);

    pages_->setDocumentMode(true);
    pages_->setTabPosition(QTabWidget::South);
    pages_->addTab(figures_, tr("Key figures"));
    pages_->addTab(plot_, tr("Difference map"));
    body_->addWidget(pages_, 1);

    connect(pages_, &QTabWidget::currentChanged, this, &View::refresh);
}

FigureContext CompareView::context() const {
    FigureContext pair = document_.context();
    if (const QList<Subject> all = pair.subjects; all.size() > 1)
        pair.subjects = {all[chosenIndex(all, option("base"))],
                         all[chosenIndex(all, option("other"))]};
    return pair;
}

FigureSpec CompareView::baseSpec() const {
    FigureSpec spec = specFor("diff", {});
    spec.options.insert("percent", percent_->isChecked() ? "yes" : "no");
    return spec;
}

void CompareView::updateControls() {
    Choices sessions = subjectChoices(document_.context().subjects);
    const bool areSeveral = sessions.size() > 1;
    offer("base", sessions, {}, areSeveral);
    sessions.removeIf([&](const auto& choice) { return choice.first == option("base"); });
    offer("other", sessions, {}, areSeveral);
    SurfaceView::updateControls();
    // All controls but the baseline are those of the difference map.
    const bool showsMap = pages_->currentWidget() == plot_;
    percent_->setVisible(showsMap);
    for (int i = 0; !showsMap && i < bar_->count(); ++i)
        bar_->itemAt(i)->widget()->setVisible(areSeveral && bar_->itemAt(i)->widget() == baseline_);
}

Worker::Job CompareView::job() {
    const FigureContext all = document_.context();
    const QString hint = all.subjects.size() < 2
                             ? tr("To compare, tick two or more sessions on the left. The curves "
                                  "and maps then show them together too.")
                             : QString();
    return [this, all, hint, baseline = chosenIndex(all.subjects, option("base")),
            mapJob = View::job()] {
        Table table = readableKeyFigures(all.subjects, all.units, baseline);
        if (!hint.isEmpty())
            table.notes.append(hint);
        return [this, table, hint, showMap = hint.isEmpty() ? mapJob() : Worker::Delivery()] {
            figures_->setTable(table);
            if (showMap)
                showMap();
            else
                plot_->setFigure(Figure::ofMessage(hint));
        };
    };
}

} // namespace dynomap
