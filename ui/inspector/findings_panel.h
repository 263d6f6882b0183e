#pragma once

#include "ui/document/document.h"
#include "ui/inspector/findings_table.h"

#include <QWidget>

class QLabel;
class QTextBrowser;
class QToolButton;

namespace dynomap {

/// The data check's findings, and the user's verdicts on them. The selected findings are always
/// those of selected points.
class FindingsPanel : public QWidget {
    Q_OBJECT
public:
    explicit FindingsPanel(Document& document, QWidget* parent = nullptr);

private:
    enum Verb { Accept, Dismiss, Exclude };
    struct Verdict {
        Verb verb = Accept;
        ListedFindings on{};
    };

    void makeCommands();
    void layOut();
    void refresh();
    void takeFindings();
    void list(const ListedFindings& all, bool movesOn);
    /// Takes table and plot to the selected findings.
    void lead();
    void followSelection();
    void describe();
    void summarise();
    [[nodiscard]] ListedFindings ofChosenKind() const;

    void decide(Verb verb, const ListedFindings& on);
    /// A verdict waits for the check, and holds only for findings that the check still has.
    void applyVerdicts();
    void apply(Verb verb, const Findings& findings);

    Document& document_;
    QLabel* summary_;
    FindingsTable* table_;
    QTextBrowser* detail_;
    QToolButton* restore_;
    QAction *accept_ = nullptr, *acceptKind_ = nullptr, *dismiss_ = nullptr, *exclude_ = nullptr;
    Session checked_; ///< What the listed findings are about.
    QList<Verdict> waiting_;
    QSet<QString> decided_; ///< To return to a finding when undo brings it back.
    int lapsed_ = 0;        ///< Findings that changed while their verdict waited.
    bool isActing_ = false;
    bool wantsFirst_ = false; ///< The user stepped before the first check had ended.
};

} // namespace dynomap
