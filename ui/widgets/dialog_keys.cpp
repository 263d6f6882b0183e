#include "ui/widgets/dialog_keys.h"

#include <QApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QKeyEvent>
#include <QMessageBox>
#include <QPointer>
#include <QPushButton>

namespace dynomap {
namespace {

bool isFieldOf(const QDialog& dialog, const QWidget* widget) {
    return widget != nullptr && widget->window() == &dialog && widget->isEnabled() &&
           widget->isVisibleTo(&dialog) && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
           !widget->inherits("QPushButton") && !widget->inherits("QDialogButtonBox");
}

void focusFirstField(QDialog& dialog) {
    if (isFieldOf(dialog, dialog.focusWidget()))
        return;
    for (QWidget* next = dialog.nextInFocusChain(); next != &dialog;
         next = next->nextInFocusChain()) {
        if (isFieldOf(dialog, next)) {
            next->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

/// The dialog's own choice, or else the button that accepts, or else Close.
QPushButton* mainButtonAmong(const QList<QPushButton*>& buttons) {
    QPushButton* main = nullptr;
    for (QPushButton* button : buttons) {
        if (button->isDefault())
            return button;
        const auto* box = qobject_cast<QDialogButtonBox*>(button->parentWidget());
        if (box != nullptr && (box->buttonRole(button) == QDialogButtonBox::AcceptRole ||
                               (main == nullptr && box->button(QDialogButtonBox::Close) == button)))
            main = button;
    }
    return main;
}

/// Qt would hand the default to whichever button had the focus.
void pinDefaultButton(QDialog& dialog) {
    QList<QPushButton*> buttons = dialog.findChildren<QPushButton*>();
    buttons.removeIf([&](const QPushButton* button) { return button->window() != &dialog; });
    QPushButton* main = mainButtonAmong(buttons);
    for (QPushButton* button : std::as_const(buttons))
        button->setAutoDefault(false);
    if (main != nullptr)
        main->setDefault(true);
}

class DialogSupervisor : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Show && !event->spontaneous())
            prepare(qobject_cast<QDialog*>(watched));
        if (event->type() != QEvent::KeyPress)
            return false;
        auto* button = qobject_cast<QPushButton*>(watched);
        return button != nullptr && qobject_cast<QDialog*>(button->window()) != nullptr &&
               takesKey(*button, *static_cast<QKeyEvent*>(event));
    }

private:
    static void prepare(QDialog* dialog) {
        if (dialog == nullptr || qobject_cast<QMessageBox*>(dialog) != nullptr ||
            qobject_cast<QFileDialog*>(dialog) != nullptr)
            return;
        pinDefaultButton(*dialog);
        focusFirstField(*dialog);
    }

    bool takesKey(QPushButton& button, const QKeyEvent& key) {
        if (key.key() == Qt::Key_Shift)
            return false;
        const bool isText = !key.text().isEmpty() && key.text().at(0).isPrint() &&
                            !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
        // A space on its own still presses the button.
        typedAt_ =
            isText && (key.key() != Qt::Key_Space || typedAt_ == &button) ? &button : nullptr;
        if (key.key() != Qt::Key_Return && key.key() != Qt::Key_Enter)
            return !typedAt_.isNull();
        button.click();
        return true;
    }

    QPointer<QPushButton> typedAt_;
};

class BlindTypingGuard : public QObject {
public:
    explicit BlindTypingGuard(QMessageBox& box) : QObject(&box), box_(box) {}

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() != QEvent::KeyPress || !watched->isWidgetType() ||
            static_cast<QWidget*>(watched)->window() != &box_)
            return false;
        const int key = static_cast<QKeyEvent*>(event)->key();
        auto* chosen = qobject_cast<QPushButton*>(watched);
        if (key == Qt::Key_Escape)
            return false;
        if (key == Qt::Key_Left || key == Qt::Key_Right)
            step(chosen, key == Qt::Key_Right ? 1 : -1);
        else if (chosen != nullptr && (key == Qt::Key_Return || key == Qt::Key_Enter))
            chosen->click();
        else
            box_.setFocus();
        return true;
    }

private:
    void step(QAbstractButton* from, int by) {
        QList<QAbstractButton*> buttons = box_.buttons();
        std::ranges::sort(buttons, {}, &QWidget::x);
        const qsizetype next = std::max<qsizetype>(0, buttons.indexOf(from) + by);
        box_.setAttribute(Qt::WA_KeyboardFocusChange); // Or the style draws no focus frame.
        buttons.value(next, buttons.last())->setFocus(Qt::TabFocusReason);
    }

    QMessageBox& box_;
};

} // namespace

void ignoreBlindTyping(QMessageBox& box) {
    for (QPushButton* button : box.findChildren<QPushButton*>())
        button->setAutoDefault(false);
    box.setFocusPolicy(Qt::ClickFocus);
    box.setFocus();
    // On the application, to see the keys before the supervisor of all dialogs does.
    QApplication::instance()->installEventFilter(new BlindTypingGuard(box));
}

void superviseDialogs() {
    static QPointer<DialogSupervisor> supervisor;
    if (!supervisor.isNull())
        return;
    supervisor = new DialogSupervisor(QApplication::instance());
    QApplication::instance()->installEventFilter(supervisor);
}

} // namespace dynomap
