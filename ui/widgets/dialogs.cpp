#include "ui/widgets/dialogs.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/store/project_file.h"
#include "ui/widgets/dialog_keys.h"

#include <QApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QProgressDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QTimer>
#include <future>

namespace dynomap {
namespace {

QStringList runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QSettings().setValue("folder", QFileInfo(dialog.selectedFiles().first()).absolutePath());
    return dialog.selectedFiles();
}

QString extensionIn(const QString& filter) {
    return filter.section("*.", 1, 1).remove(')').trimmed();
}

} // namespace

void showProblem(QWidget* parent, const QString& message) {
    QMessageBox box(QMessageBox::Warning, "Dynomap", message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

int ask(QWidget* parent, const QString& question, const QStringList& buttons,
        bool interruptsTyping) {
    QMessageBox box(QMessageBox::Question, "Dynomap", question, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> added;
    for (const QString& text : buttons)
        added.append(box.addButton(
            text, added.size() + 1 == buttons.size()
                      ? QMessageBox::RejectRole
                      : (interruptsTyping ? QMessageBox::ActionRole : QMessageBox::AcceptRole)));
    if (interruptsTyping) {
        box.setInformativeText(
            Text::tr("Click an answer, or choose it with ← or → and press Enter."));
        ignoreBlindTyping(box);
    } else {
        box.setDefaultButton(qobject_cast<QPushButton*>(added.first()));
    }
    box.setEscapeButton(added.last());
    box.exec();
    return static_cast<int>(added.contains(box.clickedButton()) ? added.indexOf(box.clickedButton())
                                                                : added.size() - 1);
}

bool attempt(QWidget* parent, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& error) {
        showProblem(parent, QString::fromUtf8(error.what()));
        return false;
    }
}

void runWithProgress(QWidget* parent, const QString& label, const std::function<void()>& work) {
    using namespace std::chrono_literals;
    Progress progress;
    std::future<void> done = std::async(std::launch::async, [&] {
        const Progress::Scope scope(&progress);
        work();
    });
    if (done.wait_for(120ms) != std::future_status::ready) {
        QProgressDialog dialog({}, Text::tr("Cancel"), 0, 0, parent);
        dialog.setLabel(plainLabel(label));
        dialog.setWindowTitle("Dynomap");
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.setAutoClose(false);
        dialog.setAutoReset(false);
        // The dialog stays up, keeping input out, until the work has really stopped.
        QObject::disconnect(&dialog, SIGNAL(canceled()), &dialog, SLOT(cancel()));
        QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, [&] { progress.cancel(); });
        QObject::connect(&dialog, &QDialog::rejected, &dialog, [&] { progress.cancel(); });
        while (done.wait_for(10ms) != std::future_status::ready) {
            dialog.show();
            dialog.setMaximum(progress.fraction() > 0 ? 100 : 0);
            dialog.setValue(qRound(100 * progress.fraction()));
            QApplication::processEvents();
        }
    }
    done.get();
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QStringList& filters, int* chosenFilter) {
    static const QRegularExpression unsafe(R"([/\\:*?"<>|.])");
    QFileDialog dialog(parent, title, QSettings().value("folder").toString());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(extensionIn(filters.first()));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(extensionIn(filter)); });
    dialog.selectFile(QString(suggestedName).replace(unsafe, "-"));
    QString path = runFileDialog(dialog).value(0);
    if (chosenFilter != nullptr)
        *chosenFilter = static_cast<int>(filters.indexOf(dialog.selectedNameFilter()));
    // In "run 1.5", the ".5" is not an extension. The dialog has not asked about the whole name.
    const bool isWhole =
        path.isEmpty() || filters.join(' ').contains("*." + extensionOf(path) + ')');
    if (!isWhole)
        path += '.' + dialog.defaultSuffix();
    if (!isProjectPath(path) && !attempt(parent, [&] { refuseExportOverProject(path); }))
        return {};
    if (!isWhole && QFileInfo::exists(path) &&
        ask(parent, Text::tr("%1 exists. Replace it?").arg(path),
            {Text::tr("Replace"), Text::tr("Cancel")}) != 0)
        return {};
    return path;
}

QStringList askOpenPaths(QWidget* parent, const QString& title, const QStringList& filters,
                         bool several) {
    QFileDialog dialog(parent, title, QSettings().value("folder").toString());
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    dialog.setNameFilters(QStringList(filters) << Text::tr("All files (*)"));
    return runFileDialog(dialog);
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

void setChoices(QComboBox& box, const Choices& choices, const QString& current) {
    const QSignalBlocker blocker(box);
    Choices present;
    for (int i = 0; i < box.count(); ++i)
        present.append({box.itemData(i).toString(), box.itemText(i)});
    if (present != choices) {
        box.clear();
        for (const auto& [value, label] : choices)
            box.addItem(label, value);
    }
    box.setCurrentIndex(std::max(0, box.findData(current)));
}

QComboBox* choiceBox(const Choices& choices, const QString& current) {
    auto* box = new QComboBox;
    box->setMaxVisibleItems(24);
    setChoices(*box, choices, current);
    return box;
}

FormDialog::FormDialog(QWidget* parent, const QString& title)
    : QDialog(parent), form_(new QFormLayout), cause_(plainLabel()),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(title);
    setMinimumWidth(440);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form_, 1);
    layout->addWidget(cause_);
    layout->addWidget(buttons_);
    cause_->setObjectName("cause");
    cause_->setAutoFillBackground(true);
    cause_->setMargin(6);
    QPalette tinted = palette();
    tinted.setColor(QPalette::Window, alertTint(tinted, true));
    cause_->setPalette(tinted);
    showCause({});
    connect(buttons_, &QDialogButtonBox::accepted, this, &FormDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

void FormDialog::showCause(const QString& cause) {
    cause_->setText(cause);
    cause_->setVisible(!cause.isEmpty());
}

bool FormDialog::run(std::function<void()> commit) {
    commit_ = std::move(commit);
    return exec() == QDialog::Accepted;
}

void FormDialog::accept() {
    try {
        if (commit_)
            commit_();
        QDialog::accept();
    } catch (const Cancelled&) {
        showCause({});
    } catch (const std::exception& error) {
        showCause(QString::fromUtf8(error.what()));
    }
}

QColor alertTint(const QPalette& palette, bool isError) {
    if (palette.base().color().lightness() < 128)
        return isError ? QColor(0x7a, 0x2c, 0x2c) : QColor(0x66, 0x52, 0x14);
    return isError ? QColor(0xff, 0xcf, 0xcb) : QColor(0xff, 0xee, 0xb0);
}

StepProgress::StepProgress(QWidget* parent, const QString& label)
    : dialog_(label, Text::tr("Cancel"), 0, 1, parent) {
    dialog_.setWindowTitle("Dynomap");
    dialog_.setWindowModality(Qt::ApplicationModal);
    dialog_.setMinimumDuration(200);
    dialog_.setValue(0);
}

void StepProgress::step(int done, int all) {
    dialog_.setMaximum(all);
    dialog_.setValue(done);
    if (dialog_.wasCanceled())
        throw Cancelled();
}

} // namespace dynomap
