#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QMenu;
class QToolButton;

namespace dynomap {

/// Edits the current session's filter, as text and as tick boxes.
class FilterBar : public QWidget {
    Q_OBJECT
public:
    /// `cause` shows why the text is not in force; it needs more room than the bar has.
    FilterBar(Document& document, QLabel& cause, QWidget* parent = nullptr);

    /// Gives the field the focus, so that typing replaces its text.
    void startTyping();

private:
    void takeTyping();
    void finishTyping();
    void store(const QString& filter);
    void refresh();
    void showStored();
    void showCause(const QString& cause);
    void fillMenu(QMenu& menu);

    Document& document_;
    QLabel& cause_;
    QLineEdit* field_;
    QToolButton* button_;
    QTimer pause_;
    std::pair<int, QString> shown_{-1, {}}; ///< The session and filter that the field stands for.
    int run_ = 1;                           ///< Edits of one run are one undo step.
    QString beforeTyping_;
    bool isTyped_ = false; ///< The field holds the user's words, and not the stored ones.
};

} // namespace dynomap
