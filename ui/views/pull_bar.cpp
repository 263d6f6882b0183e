#include "ui/views/pull_bar.h"

#include "core/reduce/pull_results.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/flow_layout.h"

#include <QCheckBox>
#include <QLineEdit>

namespace dynomap {

PullBar::PullBar(Document& document) : document_(document), row_(new FlowLayout(this)) {
    smoothing_ =
        addField("pulls.smoothing", tr("Smoothing [rpm]"),
                 tr("The range of speeds that each value is smoothed over. 0 turns it off; "
                    "left empty, it follows the noise of the log."));
    inertia_ = addField("pulls.inertia", tr("Inertia [kg·m²]"),
                        tr("Of all that turns on the engine's side of the torque reading. The "
                           "torque that accelerates it is added."));
    inertia_->setPlaceholderText(tr("none"));
    hide();
}

QLineEdit* PullBar::addField(const QString& key, const QString& label, const QString& hint) {
    auto* field = new QLineEdit;
    field->setObjectName(QString(key).replace('.', '_'));
    field->setToolTip(hint);
    field->setFixedWidth(fontMetrics().horizontalAdvance('0') * 12);
    row_->addLabelled(label, field);
    connect(field, &QLineEdit::editingFinished, this, [this, field, key] {
        if (!field->isModified())
            return;
        field->setModified(false); // A message takes the focus, which ends the editing again.
        const auto number = parseTyped(field->text());
        change(key, number ? plainNumber(number->value) : field->text());
    });
    return field;
}

void PullBar::follow(bool applies) {
    const Reduction reduction = document_.reduction();
    const Layout* known = reduction.layoutIfKnown();
    if (applies && known == nullptr && sessionId_ == document_.currentId())
        return; // A long log is still being laid out after an edit.
    sessionId_ = document_.currentId();
    if (!applies || known == nullptr || known->pulls.pulls.isEmpty()) {
        hide();
        return;
    }
    for (const auto& [field, key] :
         {std::pair{smoothing_, "pulls.smoothing"}, std::pair{inertia_, "pulls.inertia"}})
        field->setText(
            plainNumber(reduction.settings().number(key)).replace('.', QLocale().decimalPoint()));
    smoothing_->setPlaceholderText(showFixed(known->pulls.smoothing, 0));
    showTicks(known->pulls);
    show();
}

void PullBar::showTicks(const PullSet& set) {
    const qsizetype wanted = set.pulls.size() > 1 ? set.pulls.size() : 0;
    while (ticks_.size() > wanted)
        delete ticks_.takeLast();
    while (ticks_.size() < wanted) {
        auto* tick = new QCheckBox(tr("Pull %1").arg(ticks_.size() + 1));
        tick->setObjectName(QString("pull_%1").arg(ticks_.size() + 1));
        connect(tick, &QCheckBox::clicked, this, &PullBar::useTicked);
        row_->addWidget(tick);
        setTabOrder(ticks_.isEmpty() ? static_cast<QWidget*>(inertia_) : ticks_.last(), tick);
        ticks_.append(tick);
    }
    const bool isLastOne = set.counted().size() == 1;
    for (int i = 0; i < ticks_.size(); ++i) {
        const Pull& pull = set.pulls[i];
        ticks_[i]->setChecked(pull.counts);
        ticks_[i]->setEnabled(!pull.rows.isEmpty());
        ticks_[i]->setToolTip(pull.counts && isLastOne ? tr("One pull at least must count.")
                                                       : describeDoubt(pull));
    }
}

void PullBar::useTicked() {
    QStringList numbers;
    for (int i = 0; i < ticks_.size(); ++i) {
        if (ticks_[i]->isChecked())
            numbers.append(QString::number(i + 1));
    }
    if (numbers.isEmpty())
        follow(true);
    else
        change("pulls.use", numbers.join(','));
}

void PullBar::change(const QString& key, const QString& value) {
    attempt(this, [&] {
        document_.edit(tr("Change %1").arg(settingLabel(key)), [&](Project& project) {
            project.setSetting(document_.currentId(), key, value);
        });
    });
    follow(!isHidden());
}

} // namespace dynomap
