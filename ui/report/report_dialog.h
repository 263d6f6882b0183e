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
    QWidget* makeSectionList(const QStringList& chosen);
    void setLogo(const QByteArray& logo);
    /// Keeps the choice, and composes the report.
    Report compose();
    void preview();
    void print();
    void save();

    Document& document_;
    QLineEdit *title_, *author_;
    QPlainTextEdit* remarks_;
    QPushButton* logoButton_;
    QComboBox *paper_, *pointLayout_;
    QListWidget* sections_ = nullptr;
    QByteArray logo_;
};

} // namespace dynomap
