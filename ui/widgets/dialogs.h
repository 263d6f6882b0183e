#pragma once

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QProgressDialog>
#include <functional>

namespace dynomap {

void showProblem(QWidget* parent, const QString& message);
/// Returns the index of the button that was pressed. The first is the default; the last cancels.
/// A question that interrupts typing has no default, or the next Enter would answer it unread.
int ask(QWidget* parent, const QString& question, const QStringList& buttons,
        bool interruptsTyping = false);

/// Runs `work`, and shows its Error. False where it failed or was cancelled.
bool attempt(QWidget* parent, const std::function<void()>& work);

/// Runs `work` on another thread while the window stays alive, with a progress dialog if it takes
/// long. Rethrows what it throws, Cancelled included.
void runWithProgress(QWidget* parent, const QString& label, const std::function<void()>& work);

/// Progress of work that must stay on the GUI thread, such as drawing.
class StepProgress {
public:
    StepProgress(QWidget* parent, const QString& label);
    /// Lets the window catch up. Throws Cancelled where the user cancelled.
    void step(int done, int all);

private:
    QProgressDialog dialog_;
};

/// `filters` are like "PNG image (*.png)". The chosen filter's extension is added where the name
/// has none that they list. Empty where cancelled, or where an export would replace a project.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QStringList& filters, int* chosenFilter = nullptr);
QStringList askOpenPaths(QWidget* parent, const QString& title, const QStringList& filters,
                         bool several);

/// A wrapping label that never takes its text for markup.
QLabel* plainLabel(const QString& text = {});

using Choices = QList<std::pair<QString, QString>>; ///< Value and label.
/// Changes nothing, and emits nothing, where the box already has these choices.
void setChoices(QComboBox& box, const Choices& choices, const QString& current);
QComboBox* choiceBox(const Choices& choices, const QString& current = {});
inline QString chosen(const QComboBox& box) {
    return box.currentData().toString();
}

/// A form with OK and Cancel. It stays open, showing the cause, while `commit` throws.
class FormDialog : public QDialog {
public:
    FormDialog(QWidget* parent, const QString& title);

    template <typename Field>
    Field* add(const QString& label, Field* field, const char* name = "") {
        field->setObjectName(name);
        form_->addRow(label, field);
        return field;
    }
    void addWide(QWidget* widget) { form_->addRow(widget); }
    void showCause(const QString& cause);
    [[nodiscard]] QDialogButtonBox& buttons() const { return *buttons_; }
    bool run(std::function<void()> commit);
    void accept() override;

private:
    QFormLayout* form_;
    QLabel* cause_;
    QDialogButtonBox* buttons_;
    std::function<void()> commit_;
};

/// A tint for errors or warnings that keeps the palette's text readable.
QColor alertTint(const QPalette& palette, bool isError);

} // namespace dynomap
