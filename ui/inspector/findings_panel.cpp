#include "ui/inspector/findings_panel.h"

#include "core/model/edits.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/flow_layout.h"

#include <QListWidget>
#include <QStyledItemDelegate>
#include <QToolButton>

namespace dynomap {
namespace {

/// The list measures an item wider than it paints it, which can cut off the last word.
class WrappingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem narrower = option;
        narrower.rect.adjust(0, 0, -6, 0);
        return QStyledItemDelegate::sizeHint(narrower, index) + QSize(6, 4);
    }
};

} // namespace

FindingsPanel::FindingsPanel(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), summary_(plainLabel()), list_(new QListWidget),
      buttons_(new FlowLayout) {
    list_->setObjectName("findings");
    list_->setAccessibleName(tr("Findings"));
    list_->setItemDelegate(new WrappingDelegate(list_));
    list_->setWordWrap(true);
    list_->setIconSize({14, 14});
    list_->setSpacing(2);
    list_->setTextElideMode(Qt::ElideNone);
    list_->setAlternatingRowColors(true);
    list_->setResizeMode(QListView::Adjust);
    list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    summary_->setMargin(4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(summary_);
    layout->addWidget(list_, 1);
    layout->addLayout(buttons_);
    setFocusProxy(list_);

    accept_ = addButton("accept", tr("Accept"), [this](const Finding& finding) {
        document_.edit(tr("Accept suggestion"), [&](Project& project) {
            acceptFinding(project, document_.currentId(), finding);
        });
    });
    exclude_ = addButton("exclude", tr("Exclude"), [this](const Finding& finding) {
        const Rows rows = finding.rule == "repeats" || finding.rule == "duplicate"
                              ? Rows{finding.row}
                              : Rows(finding.moreRows) << finding.row;
        document_.editSession(tr("Exclude points"), [&](Session& session) {
            setExcluded(session, rows, true, finding.message);
        });
    });
    dismiss_ = addButton("dismiss", tr("Dismiss"), [this](const Finding& finding) {
        document_.editSession(tr("Dismiss finding"),
                              [&](Session& session) { dismissFinding(session, finding); });
    });
    restore_ = new QToolButton;
    buttons_->addWidget(restore_);
    connect(restore_, &QToolButton::clicked, this, [this] {
        document_.editSession(tr("Restore dismissed findings"),
                              [](Session& session) { session.dismissed.clear(); });
    });
    connect(list_, &QListWidget::currentRowChanged, this, &FindingsPanel::goToCell);
    connect(list_, &QListWidget::itemClicked, this, &FindingsPanel::goToCell);
    connect(&document, &Document::findingsChanged, this, &FindingsPanel::refresh);
    refresh();
}

QToolButton* FindingsPanel::addButton(const char* name, const QString& text,
                                      const std::function<void(const Finding&)>& act) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setObjectName(name);
    buttons_->addWidget(button);
    connect(button, &QToolButton::clicked, this, [this, act] {
        list_->setFocus(); // The button is about to be disabled.
        if (const Finding* finding = current())
            act(Finding(*finding));
    });
    return button;
}

const Finding* FindingsPanel::current() const {
    const int index = list_->currentRow();
    return document_.findingsAreCurrent() && index >= 0 && index < document_.findings().size()
               ? &document_.findings()[index]
               : nullptr;
}

void FindingsPanel::goToCell() {
    updateButtons();
    if (const Finding* finding = current())
        emit document_.cellRequested(finding->row, finding->channel);
}

void FindingsPanel::updateButtons() {
    const Finding* finding = current();
    accept_->setEnabled(finding != nullptr && finding->hasRemedy());
    exclude_->setEnabled(finding != nullptr && !finding->isOfWholeSession());
    dismiss_->setEnabled(finding != nullptr);
}

void FindingsPanel::refresh() {
    constexpr int mostListed = 300;
    const Findings& findings = document_.findings();
    const Session session = document_.reduction().session();
    const auto errors = std::ranges::count(findings, Finding::Error, &Finding::severity);
    QString summary =
        findings.isEmpty()
            ? tr("Nothing found.")
            : tr("Errors: %1, warnings: %2.").arg(errors).arg(findings.size() - errors);
    if (findings.size() > mostListed)
        summary += ' ' + tr("The first %1 are listed.").arg(mostListed);
    summary_->setText(document_.currentId() < 0
                          ? QString()
                          : (document_.findingsAreCurrent() ? summary : tr("Checking…")));
    const auto dismissed = std::ranges::count_if(
        session.dismissed, [](const QString& key) { return !key.startsWith("fit|"); });
    restore_->setText(tr("Restore dismissed (%1)").arg(dismissed));
    restore_->setVisible(dismissed > 0);
    if (document_.findingsAreCurrent() || findings.isEmpty()) {
        const QSignalBlocker blocker(list_);
        const int was = list_->currentRow();
        const QIcon error = style()->standardIcon(QStyle::SP_MessageBoxCritical);
        const QIcon warning = style()->standardIcon(QStyle::SP_MessageBoxWarning);
        list_->clear();
        for (const Finding& finding : findings.mid(0, mostListed)) {
            const bool isOfOnePoint = !finding.isOfWholeSession() &&
                                      (finding.moreRows.isEmpty() || finding.rule == "repeats");
            new QListWidgetItem(finding.severity == Finding::Error ? error : warning,
                                isOfOnePoint ? tr("Point %1").arg(session.pointName(finding.row)) +
                                                   ": " + finding.message
                                             : finding.message,
                                list_);
        }
        list_->setCurrentRow(std::min(was, list_->count() - 1));
    }
    updateButtons();
}

} // namespace dynomap
