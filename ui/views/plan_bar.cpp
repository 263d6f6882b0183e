#include "ui/views/plan_bar.h"

#include "core/figure/plan_layer.h"
#include "core/reduce/awaited_rows.h"
#include "ui/widgets/result_table.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QSpinBox>

namespace dynomap {

PlanBar::PlanBar(Document& document, const View& view)
    : document_(document), view_(view), count_(new QSpinBox) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    auto* label = new QLabel(tr("Points to plan"));
    label->setBuddy(count_);
    count_->setObjectName("planCount");
    count_->setRange(1, mostDrawnPlanPoints);
    count_->setValue(10);
    count_->setKeyboardTracking(false);
    layout->addWidget(label);
    layout->addWidget(count_);
    connect(count_, &QSpinBox::valueChanged, this, [this](int count) {
        chosen_ = count;
        emit countChosen();
    });
    const auto addButton = [&](const char* name, const QString& text, const QString& tip,
                               void (PlanBar::*run)()) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setToolTip(tip);
        layout->addWidget(button);
        buttons_.append(button);
        connect(button, &QPushButton::clicked, this,
                [this, run] { attempt(this, [&] { (this->*run)(); }); });
    };
    addButton("runSheet", tr("Export run sheet…"),
              tr("The points in running order, with empty columns for the readings"),
              &PlanBar::exportRunSheet);
    addButton(
        "addPlanned", tr("Add as empty rows"),
        tr("Adds the speeds and torques to the table in running order, to key the readings into"),
        &PlanBar::addRows);
}

void PlanBar::follow(int planned) {
    if (!chosen_ && planned > 0) {
        const QSignalBlocker quiet(count_);
        count_->setValue(planned);
    }
    for (QPushButton* button : std::as_const(buttons_))
        button->setEnabled(planned > 0);
}

PlanRequest PlanBar::request() const {
    const FigureSpec spec = view_.spec();
    return planRequestFor(spec.name.section(':', 1), count_->value(), spec, view_.context());
}

TestPlan PlanBar::makePlan() {
    TestPlan plan;
    runWithProgress(this, tr("Planning…"),
                    [&plan, reduction = view_.context().subjects.value(0).reduction,
                     wanted = request()] { plan = planPoints(reduction, wanted); });
    return plan;
}

void PlanBar::exportRunSheet() {
    const Reduction reduction = view_.context().subjects.value(0).reduction;
    const Table sheet = runSheet(makePlan(), reduction, document_.units());
    CsvStyle style{};
    const QString path = askTablePath(this, reduction.session().name + "-plan", style);
    if (!path.isEmpty())
        exportTables(path, {sheet}, style);
}

void PlanBar::addRows() {
    const Places places = inRunningOrder(makePlan().places);
    const QString ref = request().channel;
    int first = 0;
    document_.editSession(tr("Add planned points"), [&](Session& session) {
        first = session.rowCount();
        appendAwaitedRows(session, places, ref, document_.units());
    });
    emit rowsAdded();
    if (!places.isEmpty())
        emit document_.cellRequested(first, "torque");
}

} // namespace dynomap
