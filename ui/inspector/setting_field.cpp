#include "ui/inspector/setting_field.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/reduce/assumptions.h"
#include "ui/widgets/dialogs.h"

#include <QAbstractItemView>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QRegularExpression>

namespace dynomap {
namespace {

/// The leading number as it is written, and what follows it.
std::pair<QString, QString> numberAndRest(const QString& text) {
    static const QRegularExpression parts(R"(^\s*([-+]?[\d.,]+(?:[eE][-+]?\d+)?)(.*)$)");
    const auto match = parts.match(text);
    return {match.captured(1), match.captured(2).trimmed()};
}

int widestWord(const QLabel& label) {
    int widest = 0;
    for (const QString& word : label.text().split(' '))
        widest = std::max(widest, label.fontMetrics().horizontalAdvance(word) + 1);
    return widest;
}

} // namespace

SettingField::SettingField(const SettingSpec& spec, Store store)
    : spec_(spec), store_(std::move(store)), label_(plainLabel(spec.label)),
      unitLabel_(plainLabel()), cause_(plainLabel()), editor_(makeEditor()) {
    editor_->setObjectName(spec.key);
    editor_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    editor_->setMinimumWidth(60);
    editor_->installEventFilter(this);
    // Labels line up, except that a long word is not cut.
    label_->setFixedWidth(std::max(fontMetrics().horizontalAdvance('x') * 15, widestWord(*label_)));
    label_->setBuddy(editor_);
    unitLabel_->setObjectName("unit");
    unitLabel_->setWordWrap(false);
    cause_->setObjectName("cause");
    cause_->setMargin(4);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(3);
    grid->setColumnStretch(1, 1);
    grid->addWidget(label_, 0, 0);
    grid->addWidget(editor_, 0, 1, 1, spec.unit.isEmpty() ? 2 : 1);
    grid->addWidget(unitLabel_, 0, 2);
    grid->addWidget(cause_, 1, 0, 1, 3);
    unitLabel_->setHidden(spec.unit.isEmpty());
    cause_->hide();
    setFocusProxy(editor_);
}

QWidget* SettingField::makeEditor() {
    if (spec_.kind == SettingSpec::Choice) {
        auto* box = new QComboBox;
        box->setFocusPolicy(Qt::StrongFocus);
        box->setMaxVisibleItems(24);
        connect(box, &QComboBox::activated, this, [this, box] { commit(chosen(*box)); });
        return box;
    }
    if (spec_.key == "notes") {
        auto* notes = new QPlainTextEdit;
        notes->setTabChangesFocus(true);
        notes->setFixedHeight(5 * fontMetrics().height());
        return notes;
    }
    auto* edit = new QLineEdit;
    connect(edit, &QLineEdit::editingFinished, this, [this, edit] {
        if (edit->isModified())
            commit(edit->text());
    });
    return edit;
}

bool SettingField::eventFilter(QObject* watched, QEvent* event) {
    // Scrolling the form must not change a method on the way.
    if (event->type() == QEvent::Wheel && spec_.kind == SettingSpec::Choice) {
        event->ignore();
        return true;
    }
    if (event->type() == QEvent::KeyPress && isEdited() &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        revert();
        return true;
    }
    if (const auto* notes = qobject_cast<QPlainTextEdit*>(watched);
        notes != nullptr && event->type() == QEvent::FocusOut && isEdited())
        commit(notes->toPlainText());
    return false;
}

bool SettingField::isEdited() const {
    if (const auto* notes = qobject_cast<QPlainTextEdit*>(editor_))
        return notes->document()->isModified();
    const auto* edit = qobject_cast<QLineEdit*>(editor_);
    return edit != nullptr && edit->isModified();
}

QString SettingField::storedSpelling(const QString& typed) const {
    const auto [digits, rest] = numberAndRest(typed);
    const auto number = parseTyped(digits);
    if (spec_.kind != SettingSpec::Number || !number)
        return typed;
    const auto point = parseNumber(digits, DecimalMark::Point);
    const auto comma = parseNumber(digits, DecimalMark::Comma);
    if (point && comma && point->value != comma->value &&
        !digits.contains(QLocale().decimalPoint()))
        throw Error(tr("\"%1\" can be read in two ways. Write %2 or %3.")
                        .arg(digits, showFixed(std::min(point->value, comma->value), 3),
                             showFixed(std::max(point->value, comma->value), 0)));
    const QString written = digits.contains('e', Qt::CaseInsensitive) || number->decimals > 15
                                ? plainNumber(number->value)
                                : QString::number(number->value, 'f', number->decimals);
    if (rest.startsWith(':')) // A compression ratio.
        return written + rest;
    return (written + ' ' + (rest.isEmpty() ? unit_ : rest)).trimmed();
}

void SettingField::commit(const QString& typed) {
    try {
        store_(storedSpelling(typed));
        revert();
    } catch (const Error& error) {
        // The place of the message says which setting is meant.
        showCause(tr("Not saved: %1")
                      .arg(error.message().remove(spec_.key + ": ").remove(spec_.label + ": ")));
    }
}

void SettingField::showCause(const QString& cause) {
    if (cause == cause_->text())
        return;
    const QString tint =
        cause.isEmpty() ? QString() : "background: " + alertTint(palette(), true).name();
    editor_->setStyleSheet(tint);
    editor_->setAccessibleDescription(cause);
    cause_->setStyleSheet(tint);
    cause_->setText(cause);
    cause_->setVisible(!cause.isEmpty());
}

void SettingField::revert() {
    showCause({});
    showStored();
}

void SettingField::setInSight(bool isInSight) {
    setVisible(isInSight || !cause_->text().isEmpty());
}

void SettingField::follow(const Settings& settings, UnitSystem system, bool hasNoEffect) {
    const QString before = std::exchange(given_, settings.given().value(spec_.key));
    const Settings without = given_.isEmpty() ? settings : settings.with(spec_.key, {});
    default_ = without.text(spec_.key);
    isAssumed_ = without.origin(spec_.key) == Settings::Origin::Assumed;
    system_ = system;
    label_->setText(hasNoEffect && !given_.isEmpty() ? tr("%1 (no effect here)").arg(spec_.label)
                                                     : spec_.label);
    if (before != given_ || !isEdited())
        revert();
}

QString SettingField::asDefault(const QString& text) const {
    return text.isEmpty() ? text : (isAssumed_ ? tr("%1 (assumed)") : QString("(%1)")).arg(text);
}

void SettingField::showStored() {
    if (spec_.kind == SettingSpec::Choice) {
        showChoices();
    } else if (auto* notes = qobject_cast<QPlainTextEdit*>(editor_)) {
        notes->setPlainText(given_);
    } else if (auto* edit = qobject_cast<QLineEdit*>(editor_)) {
        edit->setText(given_);
        edit->setPlaceholderText(asDefault(default_));
        if (spec_.kind == SettingSpec::Number)
            showNumberAndUnit();
        if (!edit->hasFocus())
            edit->setCursorPosition(0);
    }
}

void SettingField::showChoices() {
    auto& box = *qobject_cast<QComboBox*>(editor_);
    Choices choices{{{}, default_.isEmpty() ? "–" : asDefault(choiceLabel(spec_.key, default_))}};
    for (const QString& choice : spec_.choices)
        choices.append({choice, choiceLabel(spec_.key, choice)});
    if (!given_.isEmpty() && !spec_.choices.contains(given_)) // A blend, such as b20.
        choices.append({given_, choiceLabel(spec_.key, given_)});
    setChoices(box, choices, given_);
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 24);
    // Greyed like the default of a number, as the word "assumed" may not fit.
    QPalette colours;
    if (given_.isEmpty())
        colours.setColor(QPalette::ButtonText, QColor(0x88, 0x8c, 0x92));
    box.setPalette(colours);
    box.setToolTip(literalHtml(box.currentText()));
}

void SettingField::showNumberAndUnit() {
    auto& edit = *qobject_cast<QLineEdit*>(editor_);
    auto [digits, rest] = numberAndRest(given_);
    const Unit* stated = spec_.unit.isEmpty() || rest.isEmpty() ? nullptr : findUnit(rest);
    const bool hasUnit = stated != nullptr && stated->quantity == unitNamed(spec_.unit).quantity;
    unit_ = hasUnit ? rest : usualUnitOf(spec_, system_);
    const Unit& unit = hasUnit ? *stated : unitNamed(unit_);
    const auto inUnit = [&](const QString& text, int significant) {
        try {
            return QString(plainNumber(
                roundToSignificant(unit.fromBase(settingNumber(spec_, text)), significant)));
        } catch (const Error&) {
            return text; // An old project may hold any text.
        }
    };
    // Sulfur may be stored as a bare fraction.
    if (!hasUnit)
        digits = !spec_.unit.isEmpty() && !given_.isEmpty() ? inUnit(given_, 7) : given_;
    const QString mark = QLocale().decimalPoint();
    edit.setText(digits.replace('.', mark));
    if (!default_.isEmpty())
        edit.setPlaceholderText(asDefault(inUnit(default_, 4).replace('.', mark)));
    unitLabel_->setText(showUnit(unit.name));
    if (!spec_.unit.isEmpty())
        edit.setToolTip(
            tr("In %1, unless you type another unit after the number.").arg(showUnit(unit.name)));
}

} // namespace dynomap
