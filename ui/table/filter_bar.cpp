#include "ui/table/filter_bar.h"

#include "core/base/error.h"
#include "core/reduce/filter_choices.h"
#include "core/reduce/selection.h"
#include "ui/widgets/dialogs.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QMenu>
#include <QScrollArea>
#include <QToolButton>
#include <QWidgetAction>

namespace dynomap {

FilterBar::FilterBar(Document& document, QLabel& cause, QWidget* parent)
    : QWidget(parent), document_(document), cause_(cause), field_(new QLineEdit),
      button_(new QToolButton) {
    field_->setObjectName("filter");
    field_->setPlaceholderText(tr("Filter, such as: speed = 2000 and torque > 100"));
    field_->setAccessibleName(tr("Filter"));
    field_->setToolTip(tr("Selects points for the table, figures, maps and exports."));
    field_->setClearButtonEnabled(true);
    setFocusProxy(field_);
    cause_.setObjectName("filterCause");
    cause_.setMargin(4);
    cause_.hide();
    auto* menu = new QMenu(button_);
    button_->setObjectName("filterChoices");
    button_->setText(tr("Select"));
    button_->setToolTip(tr("Tick the levels and speeds to show"));
    button_->setAutoRaise(true);
    button_->setPopupMode(QToolButton::InstantPopup);
    button_->setMenu(menu);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(field_, 1);
    layout->addWidget(button_);

    pause_.setSingleShot(true);
    pause_.setInterval(400);
    connect(&pause_, &QTimer::timeout, this, &FilterBar::takeTyping);
    connect(field_, &QLineEdit::textEdited, this, [this] {
        if (!std::exchange(isTyped_, true))
            beforeTyping_ = shown_.second;
        // A long log cannot be reduced anew for each key.
        if (document_.reduction().rowCount() > longestGroupedTable)
            pause_.start();
        else
            takeTyping();
    });
    connect(field_, &QLineEdit::editingFinished, this, &FilterBar::finishTyping);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMenu(*menu); });
    connect(menu, &QMenu::aboutToHide, this, [this] { ++run_; });
    connect(&document, &Document::replaced, this, [this] { shown_ = {-2, {}}; });
    connect(&document, &Document::changed, this, &FilterBar::refresh);
    refresh();
}

void FilterBar::startTyping() {
    field_->setFocus();
    field_->selectAll();
}

void FilterBar::takeTyping() {
    pause_.stop();
    try {
        store(storedFilter(document_.reduction(), document_.units(), {field_->text()}));
        cause_.hide();
    } catch (const Error& error) {
        showCause(error.message() + ' ' +
                  (shown_.second.isEmpty() ? tr("All points are shown.")
                                           : tr("Still in force: %1").arg(shown_.second)));
    }
}

void FilterBar::finishTyping() {
    if (pause_.isActive())
        takeTyping();
    // What could be read along the way, such as the first letter of a name, was never meant.
    if (isTyped_ && !cause_.isHidden()) {
        store(beforeTyping_);
        takeTyping();
    }
    ++run_;
    if (cause_.isHidden())
        showStored();
}

void FilterBar::store(const QString& filter) {
    const int id = document_.currentId();
    if (id < 0)
        return;
    shown_ = {id, filter};
    document_.editInRun(run_, tr("Change filter"),
                        [&](Project& project) { project.setSetting(id, "where", filter); });
}

void FilterBar::refresh() {
    const Reduction reduction = document_.reduction();
    setEnabled(document_.currentId() >= 0);
    button_->setVisible(reduction.rowCount() > 1 && reduction.rowCount() <= longestGroupedTable);
    const std::pair now(document_.currentId(), filterOf(reduction));
    if (std::exchange(shown_, now) != now) {
        ++run_;
        showStored();
    } else if (!isTyped_) {
        showStored();
    }
}

void FilterBar::showStored() {
    pause_.stop();
    isTyped_ = false;
    if (field_->text() != shown_.second)
        field_->setText(shown_.second);
    try {
        if (!shown_.second.isEmpty())
            rowsInFilter(document_.reduction());
        cause_.hide();
    } catch (const Error& error) {
        showCause(error.message() + ' ' + tr("All points are shown."));
    }
}

void FilterBar::showCause(const QString& cause) {
    cause_.setStyleSheet("background: " + alertTint(palette(), true).name());
    cause_.setText(cause);
    cause_.show();
}

void FilterBar::fillMenu(QMenu& menu) {
    finishTyping();
    menu.clear();
    const auto groups = std::make_shared<QList<FilterGroup>>(
        filterGroups(document_.reduction(), document_.units()));
    if (groups->isEmpty()) {
        menu.addAction(tr("This session has no factors and no speed lines."))->setEnabled(false);
        return;
    }
    auto* boxes = new QWidget;
    auto* grid = new QGridLayout(boxes);
    grid->setHorizontalSpacing(18);
    grid->setVerticalSpacing(3);
    for (int g = 0; g < groups->size(); ++g) {
        const FilterGroup& group = groups->at(g);
        QLabel* heading = plainLabel(group.label);
        heading->setWordWrap(false);
        heading->setStyleSheet("font-weight: bold");
        grid->addWidget(heading, 0, g);
        for (int i = 0; i < group.choices.size(); ++i) {
            auto* box = new QCheckBox(QString(group.choices[i].label).replace('&', "&&"));
            box->setChecked(group.choices[i].isTicked);
            grid->addWidget(box, i + 1, g);
            connect(box, &QCheckBox::toggled, this, [this, groups, g, i](bool isTicked) {
                (*groups)[g].choices[i].isTicked = isTicked;
                attempt(this,
                        [&] { store(filterWithTicks(document_.reduction(), groups->at(g))); });
                showStored();
            });
        }
    }
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidget(boxes);
    area->setFixedSize((boxes->sizeHint() + QSize(20, 2)).boundedTo({800, 420}));
    auto* action = new QWidgetAction(&menu);
    action->setDefaultWidget(area);
    menu.addAction(action);
    menu.addSeparator();
    menu.addAction(tr("Show all points"), this, [this] {
        store({});
        ++run_;
        showStored();
    });
}

} // namespace dynomap
