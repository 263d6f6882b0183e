#include "ui/import/question_bar.h"

#include "core/base/text.h"
#include "core/import/ways_on.h"
#include "core/layout/series.h"
#include "core/model/fuels.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/flow_layout.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QTimer>

namespace dynomap {

QuestionBar::QuestionBar()
    : speed_(new QLineEdit),
      eachColumn_(new QCheckBox(tr("Each column is an engine or a variant"))), why_(plainLabel()) {
    Choices fuels{{{}, tr("Not known (gasoline is assumed)")}};
    for (const QString& kind : fuelKinds())
        fuels.append({kind, fuelLabel(kind)});
    fuel_ = choiceBox(fuels);
    fuel_->setObjectName("fuel");
    connect(fuel_, &QComboBox::activated, this, [this] { isFuelChosen_ = true; });
    speed_->setObjectName("speed");
    speed_->setMaximumWidth(10 * fontMetrics().horizontalAdvance('0'));
    // Whole numbers, since "1.500" is read differently from one country to the next.
    speed_->setValidator(
        new QRegularExpressionValidator(QRegularExpression(R"([1-9]\d{0,4})"), this));
    auto* pause = new QTimer(this);
    pause->setSingleShot(true);
    pause->setInterval(300);
    connect(speed_, &QLineEdit::textEdited, pause, qOverload<>(&QTimer::start));
    connect(pause, &QTimer::timeout, this, &QuestionBar::speedChanged);
    connect(speed_, &QLineEdit::editingFinished, this, [this, pause] {
        if (!pause->isActive())
            return;
        pause->stop();
        emit speedChanged();
    });
    why_->setWordWrap(false);

    auto* bar = new FlowLayout(this);
    eachColumn_->setObjectName("eachColumn");
    connect(eachColumn_, &QCheckBox::clicked, this, [this](bool isTicked) {
        isEachColumnChosen_ = true;
        emit eachColumnChosen(isTicked);
    });
    bar->addWidget(eachColumn_);
    speedPair_ = bar->addLabelled(tr("Speed of the test [rpm]"), speed_);
    fuelPair_ = bar->addLabelled(tr("The fuel is not stated. It is"), fuel_);
    bar->addWidget(why_);
}

void QuestionBar::askAbout(const Import& result) {
    speedPair_->setVisible(result.lacksSpeed || !speed_->text().isEmpty());
    fuelPair_->setVisible(result.fuelQuestion.has_value());
    const FuelQuestion question = result.fuelQuestion.value_or(FuelQuestion());
    if (!isFuelChosen_)
        fuel_->setCurrentIndex(fuel_->findData(question.likely));
    const QString why =
        question.likely.isEmpty()
            ? QString()
            : tr("%1 is likely, going by %2.").arg(fuelLabel(question.likely), question.why);
    why_->setText(
        fontMetrics().elidedText(why, Qt::ElideRight, 120 * fontMetrics().averageCharWidth()));
    why_->setVisible(!why.isEmpty());
    why_->setToolTip(literalHtml(why));
    eachColumn_->setChecked(
        std::ranges::count(result.columns, curveColumnName(), &ColumnChoice::header) > 0 &&
        !result.warnings
             .filter(Text::tr("Series stand side by side, and are read one after the other: %1.")
                         .section("%1", 0, 0))
             .isEmpty());
    eachColumn_->setVisible(eachColumn_->isChecked() || isEachColumnChosen_ ||
                            mayHoldCurves(result));
    setVisible(!eachColumn_->isHidden() || !speedPair_->isHidden() || !fuelPair_->isHidden());
}

QString QuestionBar::speed() const {
    return speed_->text().isEmpty() ? QString() : speed_->text() + " rpm";
}

QString QuestionBar::fuel() const {
    return fuelPair_->isHidden() ? QString() : chosen(*fuel_);
}

bool QuestionBar::focusSpeed() {
    if (!speedPair_->isHidden())
        speed_->setFocus();
    return !speedPair_->isHidden();
}

} // namespace dynomap
