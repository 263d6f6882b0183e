#pragma once

#include "ui/document/follower.h"

#include <QToolButton>

namespace dynomap {

/// In the status bar while a file is followed: its state, and a menu with its messages and Stop.
class FollowIndicator : public QToolButton {
    Q_OBJECT
public:
    FollowIndicator(Follower& follower, QAction* stop);

private:
    void refresh();
    void showNotices();

    Follower& follower_;
    QAction *notices_, *lastLine_;
    QString lastRead_; ///< The latest notice that the user has seen.
};

} // namespace dynomap
