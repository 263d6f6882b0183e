#include "ui/table/column_dialogs.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/edits.h"
#include "core/reduce/evaluator.h"
#include "core/reduce/explanation.h"
#include "core/reduce/formulas.h"
#include "ui/widgets/channel_box.h"
#include "ui/widgets/dialogs.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QCompleter>
#include <QLineEdit>
#include <QPushButton>

namespace dynomap {
namespace {

/// Completes the name at the cursor, and not the whole text.
void addCompletion(QLineEdit* edit, const QStringList& names) {
    auto* completer = new QCompleter(names, edit);
    completer->setWidget(edit);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    const auto word = [edit] {
        static const QRegularExpression tail(R"((\{[^}]*|[\p{L}_][\w.]*)$)");
        return tail.match(edit->text().left(edit->cursorPosition())).captured();
    };
    QObject::connect(edit, &QLineEdit::textEdited, completer, [=] {
        completer->setCompletionPrefix(word());
        if (word().isEmpty() ||
            (completer->completionCount() == 1 && completer->currentCompletion() == word()))
            completer->popup()->hide();
        else
            completer->complete();
    });
    QObject::connect(completer, qOverload<const QString&>(&QCompleter::activated), edit,
                     [=](const QString& name) {
                         edit->cursorBackward(true, static_cast<int>(word().size()));
                         edit->insert(name);
                     });
}

} // namespace

void addReadingColumn(QWidget* parent, Document& document) {
    const Reduction reduction = document.reduction();
    Choices channels;
    for (const Channel& channel : allChannels()) {
        if (!channel.is(Channel::Intermediate) && !reduction.session().has(channel.id))
            channels.append({channel.id, channel.label});
    }
    std::ranges::sort(channels, [](const auto& a, const auto& b) {
        return a.second.localeAwareCompare(b.second) < 0;
    });
    channels.prepend({{}, Text::tr("A column of my own")});

    FormDialog dialog(parent, Text::tr("Add column"));
    auto* channel = dialog.add(Text::tr("Channel"),
                               new ChannelBox(channels, document.units().system), "channel");
    auto* name = dialog.add(Text::tr("Name"), new QLineEdit, "name");
    auto* unit = dialog.add(Text::tr("Unit"), new QComboBox, "unit");
    auto* isText = dialog.add({}, new QCheckBox(Text::tr("Holds text, not numbers")));
    const auto update = [&] {
        const Channel* known = findChannel(chosen(*channel));
        name->setEnabled(known == nullptr);
        isText->setEnabled(known == nullptr);
        unit->clear();
        unit->setEditable(known == nullptr);
        if (known != nullptr) {
            unit->addItems(known->units());
            unit->setCurrentText(known->unit(document.units().system));
        }
    };
    QObject::connect(channel, &QComboBox::currentIndexChanged, &dialog, update);
    update();
    dialog.run([&] {
        const bool isOwn = chosen(*channel).isEmpty();
        const QString key = isOwn ? name->text().trimmed() : chosen(*channel);
        if (key.isEmpty())
            throw Error(Text::tr("The channel needs a name."));
        if (isOwn && reduction.session().freeKey(key) != key)
            throw Error(Text::tr("The name \"%1\" is taken.").arg(key));
        document.editSession(Text::tr("Add column"), [&](Session& session) {
            session.columnFor(key, unit->currentText().trimmed());
            makeRoomForSecondFuel(session);
            Column& column = session.columnFor(key);
            if (isOwn && isText->isChecked()) {
                column = {key, {}, true};
                column.resize(session.rowCount());
            }
        });
    });
}

void editFormula(QWidget* parent, Document& document, const QString& name) {
    const Reduction reduction = document.reduction();
    const Formula* old = reduction.session().formula(name);
    const Formula start = old != nullptr ? *old : Formula();
    FormDialog dialog(parent, Text::tr("Formula channel"));
    dialog.setMinimumWidth(560);
    auto* nameEdit = dialog.add(Text::tr("Name"), new QLineEdit(start.name), "name");
    auto* unitEdit = dialog.add(Text::tr("Unit"), new QLineEdit(start.unit), "unit");
    auto* formulaEdit = dialog.add(Text::tr("Formula"), new QLineEdit(start.expression), "formula");
    dialog.addWide(
        plainLabel(Text::tr("A channel stands for its value in its metric unit, or in the unit "
                            "after it: torque[lb-ft]. "
                            "Names with spaces go in braces. Example: nox_rate / power")));
    auto* preview = dialog.add({}, plainLabel(), "preview");
    QStringList names = builtInNames();
    for (const QString& ref : plottableRefs(reduction))
        names.append(formulaSpelling(ref));
    for (const SettingSpec& setting : settingSpecs()) {
        if (!isBlank(reduction.settings().number(setting.key)))
            names.append(setting.key);
    }
    names.sort();
    addCompletion(formulaEdit, names);

    const auto typed = [&] {
        return Formula{nameEdit->text().trimmed(), unitEdit->text().trimmed(),
                       formulaEdit->text().trimmed()};
    };
    const auto check = [&] {
        QString cause;
        preview->clear();
        try {
            Session trial =
                reduction.session().subset(allRows(std::min(500, reduction.rowCount())));
            defineFormula(trial, typed(), name);
            const Reduction result(trial, reduction.settings());
            if (trial.rowCount() > 0) {
                const Explanation story = explain(result, typed().name, 0, {}, Audience::Window);
                preview->setText(
                    Text::tr("First point: %1")
                        .arg(story.value.isEmpty() ? story.remarks.join(' ') : story.withNumbers));
            }
        } catch (const Error& error) {
            cause = error.message();
        }
        dialog.showCause(formulaEdit->text().isEmpty() ? QString() : cause);
        dialog.buttons().button(QDialogButtonBox::Ok)->setEnabled(cause.isEmpty());
    };
    for (QLineEdit* edit : {nameEdit, unitEdit, formulaEdit})
        QObject::connect(edit, &QLineEdit::textChanged, &dialog, check);
    check();
    dialog.run([&] {
        document.editSession(Text::tr("Formula channel"),
                             [&](Session& session) { defineFormula(session, typed(), name); });
    });
}

} // namespace dynomap
