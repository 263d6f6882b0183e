#include "ui/views/compare_view.h"

#include "core/map/comparison.h"

#include <QCheckBox>
#include <QTabWidget>

namespace dynomap {

CompareView::CompareView(Document& document)
    : SurfaceView(document), figures_(new ResultTable), pages_(new QTabWidget) {
    addChoice("other", tr("Session"));
    addChoice("base", tr("less"));
    percent_ = addToggle("percent", tr("In percent"), true);

    pages_->setDocumentMode(true);
    pages_->setTabPosition(QTabWidget::South);
    pages_->addTab(figures_, tr("Key figures"));
    pages_->addTab(plot_, tr("Difference map"));
    body_->addWidget(pages_, 1);

    connect(pages_, &QTabWidget::currentChanged, this, &View::refresh);
}

FigureContext CompareView::context() const {
    FigureContext pair = document_.contextOf({option("base").toInt(), option("other").toInt()});
    return pair.subjects.size() == 2 ? pair : document_.context();
}

FigureSpec CompareView::baseSpec() const {
    FigureSpec spec = specFor("diff", {});
    spec.options.insert("percent", percent_->isChecked() ? "yes" : "no");
    return spec;
}

void CompareView::updateControls() {
    Choices sessions;
    for (const Subject& subject : document_.context().subjects)
        sessions.append({QString::number(subject.reduction.session().id), subject.title});
    offer("base", sessions, {}, sessions.size() > 1);
    offer("other", sessions, sessions.value(1).first, sessions.size() > 1);
    SurfaceView::updateControls();
    // The controls are those of the difference map.
    const bool showsMap = pages_->currentWidget() == plot_;
    percent_->setVisible(showsMap);
    for (int i = 0; !showsMap && i < bar_->count(); ++i)
        bar_->itemAt(i)->widget()->hide();
}

Worker::Job CompareView::job() {
    const FigureContext all = document_.context();
    const QString hint = all.subjects.size() < 2
                             ? tr("To compare, tick two or more sessions on the left. The curves "
                                  "and maps then show them together too.")
                             : QString();
    return [this, all, hint, mapJob = View::job()] {
        Table table = keyFigures(all.subjects, all.units).withoutEmptyRows();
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
