#pragma once

#include "core/report/report.h"
#include "ui/document/document.h"
#include "ui/widgets/dialogs.h"

class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QPushButton;

namespace dynomap {

/// Chooses what a report holds, and previews, prints or saves it. The choice is kept in the
/// project, and is the starting point for a project that has none.
class ReportDialog : public FormDialog {
    Q_OBJECT
public:
    ReportDialog(QWidget* parent, Document& document);

private:
    QWidget* makeSectionList();
    QWidget* makeColumnChoice();
    QWidget* makeTemplateButtons();
    QPushButton* makeButton(const char* name, const QString& text,
                            const std::function<void()>& act);
    /// All but title, author and remarks.
    void showLayout(const ReportChoice& choice);
    [[nodiscard]] ReportChoice choice() const;
    /// The chosen columns, or else the usual ones.
    [[nodiscard]] QStringList printedColumns() const;
    void setColumns(const QStringList& columns);
    void chooseColumns();
    void loadTemplate();
    void saveTemplate();
    void setLogo(const QByteArray& logo);
    void keepChoice();
    /// Keeps the choice, and composes the report.
    Report compose();
    void preview();
    void print();
    void save(const QString& filter);

    Document& document_;
    QLineEdit *title_, *author_;
    QPlainTextEdit* remarks_;
    QPushButton *logoButton_, *columnsButton_ = nullptr, *usualButton_ = nullptr;
    QLabel* templateState_ = nullptr;
    QComboBox *paper_, *pointLayout_;
    QListWidget* sections_ = nullptr;
    QByteArray logo_;
    QStringList columns_;
};

} // namespace dynomap
