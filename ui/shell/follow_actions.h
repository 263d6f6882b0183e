#pragma once

#include "ui/document/follower.h"
#include "ui/shell/file_actions.h"

namespace dynomap {

class PointTable;

/// Starts following a file, and lets its points in without disturbing the work in the table.
class FollowActions : public QObject {
    Q_OBJECT
public:
    FollowActions(QWidget* window, Document& document, FileActions& files);

    /// The table whose cursor and editor arrivals must respect.
    void setTable(PointTable& table) { table_ = &table; }

    /// Offers the current session's file, where that is known.
    void choose();
    /// Goes on with the session that came from this file, or else imports it. Throws.
    void follow(const QString& path);
    [[nodiscard]] Follower& follower() const { return *follower_; }

private:
    /// Empty where it is not known.
    [[nodiscard]] QString pathOf(int sessionId) const;
    /// False where the file does not give the session's readings.
    bool linkAndStart(int sessionId, const FollowLink& link, const Session* imported);
    void importAndStart(const QString& path);
    void amend(int sessionId, const Arrival& arrival);
    bool take(int sessionId, const Arrival& arrival);

    QWidget* window_;
    Document& document_;
    FileActions& files_;
    PointTable* table_ = nullptr;
    Follower* follower_;
};

} // namespace dynomap
