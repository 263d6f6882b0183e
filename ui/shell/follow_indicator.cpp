#include "ui/shell/follow_indicator.h"

#include "core/base/text.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>
#include <QMenu>
#include <QPlainTextEdit>
#include <QStyle>

namespace dynomap {

FollowIndicator::FollowIndicator(Follower& follower, QAction* stop)
    : follower_(follower), notices_(new QAction(tr("&Messages…"), this)),
      lastLine_(new QAction(tr("&Take the last line as it is"), this)) {
    setObjectName("following");
    setAutoRaise(true);
    setPopupMode(InstantPopup);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    notices_->setObjectName("followMessages");
    lastLine_->setObjectName("takeLastLine");
    connect(notices_, &QAction::triggered, this, &FollowIndicator::showNotices);
    connect(lastLine_, &QAction::triggered, &follower, &Follower::takeLastLine);
    auto* choices = new QMenu(this);
    choices->addActions({notices_, lastLine_, stop});
    setMenu(choices);
    connect(&follower, &Follower::stateChanged, this, &FollowIndicator::refresh);
    hide();
}

void FollowIndicator::refresh() {
    setVisible(follower_.sessionId() >= 0);
    const FilePoll& poll = follower_.poll();
    const QString latest = follower_.notices().value(follower_.notices().size() - 1);
    const bool isUnread = !latest.isEmpty() && latest != lastRead_;
    const QString name =
        fontMetrics().elidedText(QFileInfo(follower_.path()).fileName(), Qt::ElideMiddle, 160);
    QStringList parts{tr("Following %1").arg(name),
                      tr("new points: %1").arg(follower_.arrivedCount())};
    if (!poll.problem().isEmpty())
        parts.append(tr("cannot be read"));
    else if (follower_.isHeldUp())
        parts.append(tr("points wait for your edit"));
    else if (poll.hasHalfLine())
        parts.append(tr("half a line waits"));
    if (isUnread)
        parts.append(tr("see messages"));
    const QString shown = parts.join(" · ").replace('&', "&&");
    if (shown != text()) {
        setText(shown);
        setIcon(isUnread || !poll.problem().isEmpty()
                    ? style()->standardIcon(QStyle::SP_MessageBoxWarning)
                    : QIcon());
    }
    QStringList tip{follower_.path(), poll.problem(),
                    poll.hasHalfLine() ? FilePoll::halfLineText() : QString(), latest};
    tip.removeAll(QString());
    setToolTip(literalHtml(tip.join('\n')));
    notices_->setEnabled(!latest.isEmpty() || !poll.problem().isEmpty());
    lastLine_->setEnabled(poll.hasHalfLine());
}

void FollowIndicator::showNotices() {
    const QStringList notices = follower_.notices();
    lastRead_ = notices.value(notices.size() - 1);
    QDialog dialog(window());
    dialog.setWindowTitle(tr("Following %1").arg(QFileInfo(follower_.path()).fileName()));
    dialog.resize(720, 300);
    auto* lines = new QPlainTextEdit;
    lines->setPlainText((notices.join('\n') + '\n' + follower_.poll().problem()).trimmed());
    lines->setReadOnly(true);
    lines->moveCursor(QTextCursor::End);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(lines);
    layout->addWidget(buttons);
    dialog.exec();
    refresh();
}

} // namespace dynomap
