#include "ui/inspector/accuracy_dialog.h"

#include "core/base/text.h"
#include "core/model/accuracy.h"
#include "core/reduce/budget.h"
#include "ui/widgets/dialogs.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QScrollArea>

namespace dynomap {
namespace {

/// The readings, the settings that results rest on, and whatever else has an accuracy already.
QStringList accuracyCandidates(const Reduction& reduction) {
    QStringList ids;
    for (const Column& column : reduction.session().columns) {
        if (reduction.has(accuracyKey(column.key)))
            ids.append(column.key);
    }
    for (const QString& ref : tableRefs(reduction)) {
        for (const Rule* rule : reduction.rulesBehind(ref)) {
            for (const RuleInput& input : rule->inputs) {
                const SettingSpec* spec = findSetting(input.ref);
                if (spec != nullptr && spec->kind == SettingSpec::Number)
                    ids.append(input.ref);
            }
        }
    }
    ids += idsWithAccuracy(reduction.settings().given());
    ids.removeDuplicates();
    return ids;
}

QString accuracyHint(const Reduction& reduction, const QString& id) {
    const SettingSpec* spec = findSetting(id);
    const Column* column = reduction.session().column(id);
    QString unit = spec != nullptr ? spec->unit : QString();
    if (column != nullptr)
        unit = column->unit;
    return "… % + … " + (unit == "%" ? "pp" : showUnit(unit));
}

/// Settings are stored with a decimal point.
QString withDecimalPoints(const QString& typed) {
    static const QRegularExpression digits(R"(\d*[.,][\d.,]+)");
    QString text;
    qsizetype copied = 0;
    for (const auto& match : digits.globalMatch(typed)) {
        if (const auto number = parseTyped(match.captured())) {
            text += typed.mid(copied, match.capturedStart() - copied) + plainNumber(number->value);
            copied = match.capturedEnd();
        }
    }
    return text + typed.mid(copied);
}

} // namespace

void editAccuracies(QWidget* parent, Document& document) {
    const Reduction reduction = document.reduction();
    const QString title = Text::tr("Instrument accuracies");
    FormDialog dialog(parent, title);
    dialog.setMinimumWidth(520);
    dialog.addWide(plainLabel(
        Text::tr("Give each standard uncertainty as a share of the reading (0.5 %), an amount "
                 "(1 Nm), or both (0.5 % + 1 Nm). Write percentage points as pp. Divide a data "
                 "sheet's ± limit by 1.73. What is left empty is taken as exact.")));
    auto* list = new QWidget;
    auto* form = new QFormLayout(list);
    form->setVerticalSpacing(3);
    QMap<QString, QLineEdit*> fields;
    for (const QString& id : accuracyCandidates(reduction)) {
        const QString key = accuracyKey(id);
        auto* field = new QLineEdit(
            QString(reduction.settings().text(key)).replace('.', QLocale().decimalPoint()));
        field->setObjectName(key);

        field->setPlaceholderText(accuracyHint(reduction, id));
        QLabel* label = plainLabel(labelOf(reduction, "recorded." + id) == id
                                       ? sourceLabel(id)
                                       : labelOf(reduction, "recorded." + id));
        label->setWordWrap(false);
        field->setAccessibleName(label->text());
        form->addRow(label, field);
        fields.insert(key, field);
    }
    auto* scroll = new QScrollArea;
    scroll->setWidget(list);
    scroll->setWidgetResizable(true);
    scroll->setFocusPolicy(Qt::NoFocus);
    dialog.addWide(scroll);
    if (const QStringList unused = unusedAccuracies(reduction); !unused.isEmpty())
        dialog.addWide(plainLabel(unused.join('\n')));
    auto* forAll = new QCheckBox(Text::tr("Use these for all sessions of the project"));
    forAll->setObjectName("allSessions");
    dialog.addWide(forAll);
    forAll->setVisible(document.project().sessionIds().size() > 1);
    dialog.run([&] {
        document.edit(title, [&](Project& project) {
            for (const int id :
                 forAll->isChecked() ? project.sessionIds() : QList<int>{document.currentId()}) {
                for (auto field = fields.cbegin(); field != fields.cend(); ++field)
                    project.setSetting(id, field.key(), withDecimalPoints((*field)->text()));
            }
        });
    });
}

} // namespace dynomap
