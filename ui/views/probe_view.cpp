#include "ui/views/probe_view.h"

#include "core/base/error.h"
#include "core/figure/probe_figures.h"

#include <QSlider>
#include <QSplitter>
#include <QTabWidget>
#include <numbers>

namespace dynomap {
namespace {

ProbeOptions probeOptionsOf(const SettingMap& preferences) {
    return ProbeOptions::from(ProbeOptions::storedIn(preferences));
}

} // namespace

ProbeView::ProbeView(Document& document)
    : View(document), angle_(new QSlider(Qt::Horizontal)), pages_(new QTabWidget),
      factorPlot_(makePlot()), array_(new ResultTable), engines_(new ResultTable),
      pooled_(new ResultTable), reversals_(new ResultTable),
      traverses_(std::make_shared<Traverses>()) {
    Choices tips;
    for (const int count : rakeTipCounts)
        tips.append({QString::number(count), QString::number(count)});
    addChoice("traverse", tr("Traverse"));
    addChoice("constituent", tr("Constituent"));
    addChoice("tips", tr("Tips"), tips);
    angle_->setObjectName("angle");
    angle_->setRange(0, 89);
    angle_->setPageStep(15);
    angle_->setFixedWidth(110);
    bar_->addLabelled(tr("Angle"), angle_);
    addButton("options", tr("Options…"), [this] { editOptions(); });
    addButton("apply", tr("Apply a factor…"), [this] {
        showFactorCalculator(
            this, probeFactors(*traverses_, probeOptionsOf(document_.project().preferences)));
    });

    pooled_->setObjectName("pooled");
    pages_->setDocumentMode(true);
    pages_->setTabPosition(QTabWidget::South);
    pages_->addTab(plot_, tr("Isopleths"));
    pages_->addTab(factorPlot_, tr("pf against angle"));
    pages_->addTab(array_, tr("pf array"));
    pages_->addTab(engines_, tr("Each engine"));
    pages_->addTab(pooled_, tr("All engines"));
    pages_->addTab(reversals_, tr("Options reversed"));
    body_->addWidget(pages_, 1);

    plot_->setDragsHandle(true);
    connect(plot_, &FigureWidget::dragged, this, [this](QPointF place) {
        angle_->setValue((qRound(std::atan2(place.x(), place.y()) * 180 / std::numbers::pi) + 360) %
                         90);
    });
    connect(angle_, &QSlider::valueChanged, this, &ProbeView::drawTraverse);
}

FigureWidget& ProbeView::plot() const {
    return pages_->currentWidget() == factorPlot_ ? *factorPlot_ : *plot_;
}

FigureContext ProbeView::context() const {
    QList<int> ids =
        document_.ticked().size() > 1 ? document_.ticked() : document_.project().sessionIds();
    ids.removeIf([this](int id) { return !document_.project().session(id)->isTraverse(); });
    return document_.contextOf(ids);
}

FigureSpec ProbeView::specNamed(const QString& name) const {
    FigureSpec spec{name, optionsOf({"traverse", "constituent", "tips"})};
    spec.options.insert("angle", QString::number(angle_->value()));
    return spec;
}

FigureSpec ProbeView::baseSpec() const {
    return specNamed(&plot() == factorPlot_ ? "pf" : "isopleths");
}

Worker::Job ProbeView::job() {
    return [this, all = context()]() -> Worker::Delivery {
        auto traverses = std::make_shared<Traverses>();
        QList<Table> tables(3);
        QString failure;
        try {
            *traverses = readTraverses(all.subjects);
            const ProbeOptions options = probeOptionsOf(all.preferences);
            tables = {perEngineTable(*traverses, options), pooledTable(*traverses, options),
                      reversalTable(*traverses, options)};
        } catch (const Error& error) {
            failure = error.message();
            tables.fill({{}, {}, {}, {failure}});
        }
        return [this, traverses, tables, failure] {
            traverses_ = traverses;
            failure_ = failure;
            engines_->setTable(tables[0]);
            pooled_->setTable(tables[1]);
            reversals_->setTable(tables[2]);
            offerTraverses();
            drawTraverse();
        };
    };
}

void ProbeView::offerTraverses() {
    Choices names;
    for (const Traverse& traverse : traverses_->all) {
        if (traverse.level && !names.contains(std::pair(traverse.name(), traverse.name())))
            names.append({traverse.name(), traverse.name()});
    }
    offer("traverse", names, {}, !names.isEmpty());
    Choices constituents;
    for (const Traverse& traverse : traverses_->all) {
        if (traverse.name() == option("traverse"))
            constituents.append({traverse.constituent, constituentLabel(traverse.constituent)});
    }
    offer("constituent", constituents, {}, !constituents.isEmpty());
}

void ProbeView::drawTraverse() {
    try {
        if (!failure_.isEmpty())
            throw Error(failure_);
        const FigureContext all{{}, document_.units(), document_.project().preferences};
        const FigureSpec field = tuned(specNamed("isopleths"));
        const FigureSpec factors = tuned(specNamed("pf"));
        plot_->setFigure(tunedFigure(isopleths(*traverses_, field, all), field), true);
        factorPlot_->setFigure(tunedFigure(factorsAgainstAngle(*traverses_, factors, all), factors),
                               false);
        array_->setTable(arrayTable(
            chosenTraverse(probeFactors(*traverses_, probeOptionsOf(all.preferences)), field)));
    } catch (const Error& error) {
        plot_->setFigure(Figure::ofMessage(error.message()));
        factorPlot_->setFigure(Figure::ofMessage(error.message()));
        array_->setMessage(error.message());
    }
}

void ProbeView::editOptions() {
    const SettingMap stored = ProbeOptions::storedIn(document_.project().preferences);
    FormDialog dialog(this, tr("Probe factor options"));
    const auto add = [&](const char* key, const QString& label, const Choices& choices) {
        dialog.add(label, choiceBox(choices, stored.value(key)), key);
    };
    const Choices with{{"yes", tr("With")}, {"no", tr("Without")}};
    add("risk", tr("Risk"), {{"2.5", showNumber(2.5) + " %"}, {"10", "10 %"}});
    add("angles", tr("Angles averaged"), {{"3", "3"}, {"1", "1"}});
    add("basis", tr("Basis"), {{"index", tr("Index")}, {"level", tr("Level")}});
    add("centre_port", tr("Centre port"), {with[1], with[0]});
    add("spacing", tr("Tip spacing"),
        {{"area", tr("Equal area")}, {"interval", tr("Equal interval")}});
    add("small", tr("Small engines"), with);
    add("mixed_flow", tr("Mixed-flow engines"), with);
    dialog.addWide(plainLabel(tr("The first choice of each is the one that AIR4068A recommends.")));
    dialog.run([&] {
        document_.edit(tr("Probe factor options"), [&](Project& project) {
            for (const QComboBox* box : dialog.findChildren<QComboBox*>())
                project.preferences.insert("probe." + box->objectName(), chosen(*box));
        });
    });
}

} // namespace dynomap
