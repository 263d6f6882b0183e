#include "ui/inspector/settings_form.h"

#include "core/base/error.h"
#include "core/reduce/setting_remarks.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QWheelEvent>

namespace dynomap {
namespace {

/// Scrolling the form must not change a method on the way.
class SteadyComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

class NotesEdit : public QPlainTextEdit {
public:
    std::function<void()> finished;

protected:
    void focusOutEvent(QFocusEvent* event) override {
        QPlainTextEdit::focusOutEvent(event);
        finished();
    }
};

/// Some settings only restate others, or matter only with gas readings.
bool isCalledFor(const Reduction& reduction, const QString& key) {
    if (key == "fuel.mass_per_carbon" || key == "fuel.nc_ratio")
        return false;
    if (key.startsWith("pulls.")) // Those are set above Figure 1.
        return false;
    if (key == "air_basis")
        return reduction.has("air_flow_metered");
    return !key.startsWith("chiller_") || reduction.session().has("co2") ||
           reduction.session().has("nox");
}

bool isOfTraverse(const QString& key) {
    return key.startsWith("probe.") || key == "engine.small" || key == "engine.mixed_flow";
}

} // namespace

SettingsForm::SettingsForm(Document& document, QWidget* parent)
    : QScrollArea(parent), document_(document), cause_(plainLabel()) {
    auto* content = new QWidget;
    form_ = new QFormLayout(content);
    form_->setVerticalSpacing(3);
    form_->setContentsMargins(6, 6, 4, 6);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    cause_->setObjectName("cause");
    cause_->setMargin(4);
    form_->addRow(cause_);
    cause_->hide();
    addGroup(tr("Method"), [](const QString& key) {
        return !key.contains('.') && key != "source" && key != "notes";
    });
    addGroup(tr("Engine"), [](const QString& key) {
        return key.startsWith("engine.") || key.startsWith("probe.") || key.startsWith("brake.") ||
               key.startsWith("orifice.");
    });
    addGroup(tr("Fuel"),
             [](const QString& key) { return key.startsWith("fuel") || key.startsWith("blend."); });
    addGroup(tr("Session"), [this](const QString& key) { return !fields_.contains(key); });
    connect(&document, &Document::changed, this, &SettingsForm::refresh);
}

void SettingsForm::addGroup(const QString& title,
                            const std::function<bool(const QString&)>& belongs) {
    auto* heading = new QLabel("<b>" + title + "</b>");
    heading->setContentsMargins(0, fields_.isEmpty() ? 0 : 8, 0, 0);
    form_->addRow(heading);
    for (const SettingSpec& spec : settingSpecs()) {
        // Those are set above the views, and at the point table.
        if (!belongs(spec.key) ||
            QStringList{"shape", "map.boundary", "where", "factors"}.contains(spec.key))
            continue;
        QWidget* field = makeField(spec);
        QLabel* label = plainLabel(spec.label);
        label->setFixedWidth(fontMetrics().horizontalAdvance('x') * 16);
        label->setBuddy(field);
        field->setObjectName(spec.key);
        field->setToolTip(spec.key);
        field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        field->setMinimumWidth(80);
        form_->addRow(label, field);
        fields_.insert(spec.key, field);
    }
    headings_.append(heading);
}

QWidget* SettingsForm::makeField(const SettingSpec& spec) {
    if (spec.kind == SettingSpec::Choice) {
        auto* box = new SteadyComboBox;
        box->setFocusPolicy(Qt::StrongFocus);
        connect(box, &QComboBox::activated, this,
                [this, box, &spec] { commit(spec, chosen(*box)); });
        return box;
    }
    if (spec.key == "notes") {
        auto* notes = new NotesEdit;
        notes->setTabChangesFocus(true);
        notes->setFixedHeight(5 * fontMetrics().height());
        notes->finished = [this, notes, &spec] {
            if (notes->document()->isModified())
                commit(spec, notes->toPlainText());
        };
        return notes;
    }
    auto* edit = new QLineEdit;
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, &spec] {
        if (edit->isModified())
            commit(spec, edit->text());
    });
    return edit;
}

void SettingsForm::commit(const SettingSpec& spec, QString text) {
    if (spec.kind == SettingSpec::Number) {
        static const QRegularExpression leading(R"(^\s*[\d.,]+)");
        const QString digits = leading.match(text).captured();
        if (const auto number = parseTyped(digits))
            text.replace(0, digits.size(), QString::number(number->value, 'f', number->decimals));
    }
    try {
        if (document_.currentId() >= 0)
            document_.edit(tr("Change %1").arg(spec.label), [&](Project& project) {
                project.setSetting(document_.currentId(), spec.key, text);
            });
        cause_->hide();
    } catch (const Error& error) {
        // The cause goes right under the field, which keeps what was typed.
        delete form_->takeRow(cause_).fieldItem;
        int row = 0;
        form_->getWidgetPosition(fields_[spec.key], &row, nullptr);
        form_->insertRow(row + 1, cause_);
        cause_->setStyleSheet("background: " + alertTint(palette(), true).name());
        cause_->setText(error.message());
        cause_->show();
    }
}

void SettingsForm::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refresh();
}

void SettingsForm::refresh() {
    const Reduction reduction = document_.reduction();
    const Settings& settings = reduction.settings();
    const bool isTraverse = reduction.session().isTraverse();
    widget()->setEnabled(document_.currentId() >= 0);
    QStringList columns;
    for (const Column& column : reduction.session().columns)
        columns.append(column.key);
    if (!isVisible() || shown_ == std::pair(settings.given(), columns))
        return;
    shown_ = {settings.given(), columns};
    cause_->hide();
    for (const SettingSpec& spec : settingSpecs()) {
        QWidget* field = fields_.value(spec.key);
        if (field == nullptr)
            continue;
        const bool isCommon = QStringList{"engine.name", "source", "notes"}.contains(spec.key);
        const bool isGiven = settings.given().contains(spec.key);
        const bool isIdle = hasNoEffect(reduction, spec.key);
        form_->setRowVisible(field, isCommon || isGiven ||
                                        (isOfTraverse(spec.key) == isTraverse && !isIdle &&
                                         isCalledFor(reduction, spec.key)));
        qobject_cast<QLabel*>(form_->labelForField(field))
            ->setText(isGiven && isIdle ? tr("%1 (no effect here)").arg(spec.label) : spec.label);
        QString given = settings.given().value(spec.key);
        const Settings without = isGiven ? settings.with(spec.key, {}) : settings;
        QString otherwise = without.text(spec.key);
        const bool isAssumed = without.origin(spec.key) == Settings::Origin::Assumed;
        if (spec.kind == SettingSpec::Number) {
            static const QRegularExpression number(R"(^[\d.]{7,})");
            if (const auto match = number.match(otherwise); match.hasMatch())
                otherwise.replace(0, match.capturedLength(),
                                  plainNumber(roundToSignificant(match.captured().toDouble(), 4)));
            given.replace('.', QLocale().decimalPoint());
            otherwise.replace('.', QLocale().decimalPoint());
        }
        if (!otherwise.isEmpty())
            otherwise = (isAssumed ? tr("%1 (assumed)") : QString("(%1)")).arg(otherwise);
        if (auto* box = qobject_cast<QComboBox*>(field)) {
            Choices choices{{{}, otherwise.isEmpty() ? "–" : otherwise}};
            for (const QString& choice : spec.choices)
                choices.append({choice, choice});
            if (isGiven && !spec.choices.contains(given)) // A blend, such as b20.
                choices.append({given, given});
            setChoices(*box, choices, given);
        } else if (auto* edit = qobject_cast<QLineEdit*>(field)) {
            edit->setText(given);
            edit->setCursorPosition(0);
            edit->setPlaceholderText(otherwise.isEmpty() && !spec.unit.isEmpty() ? "… " + spec.unit
                                                                                 : otherwise);
        } else if (auto* notes = qobject_cast<QPlainTextEdit*>(field)) {
            notes->setPlainText(given);
        }
    }
    for (QLabel* heading : headings_)
        form_->setRowVisible(heading, !isTraverse);
}

} // namespace dynomap
