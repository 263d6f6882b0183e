#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QToolButton;

namespace dynomap {

/// The data check's findings. Nothing changes until the user presses a button.
class FindingsPanel : public QWidget {
    Q_OBJECT
public:
    explicit FindingsPanel(Document& document, QWidget* parent = nullptr);

private:
    void refresh();
    void updateButtons();
    [[nodiscard]] const Finding* current() const;
    void goToCell();
    QToolButton* addButton(const char* name, const QString& text,
                           const std::function<void(const Finding&)>& act);

    Document& document_;
    QLabel* summary_;
    QListWidget* list_;
    class FlowLayout* buttons_;
    QToolButton *accept_, *exclude_, *dismiss_, *restore_;
};

} // namespace dynomap
