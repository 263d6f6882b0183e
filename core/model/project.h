#pragma once

#include "core/model/session.h"

namespace dynomap {

struct Engine {
    int id = 0;
    QString name;
    SettingMap settings; ///< `engine.*`, apart from the name.
    QList<Session> sessions;
    bool operator==(const Engine&) const = default;
};

/// A value: copies are cheap, and serve as undo steps and as the input of background work.
struct Project {
    QList<Engine> engines;
    /// Choices that hold for the whole project: units, cycles, kept figures, the report.
    SettingMap preferences;

    [[nodiscard]] const Session* session(int id) const;
    Session* session(int id);
    [[nodiscard]] const Engine* engineOf(int sessionId) const;
    Engine* engineOf(int sessionId);
    [[nodiscard]] QList<int> sessionIds() const;

    /// The settings of a session and of its engine together.
    [[nodiscard]] SettingMap settingsOf(int sessionId) const;
    /// Checks the value, and keeps it with the engine or the session. Empty removes it.
    void setSetting(int sessionId, const QString& key, const QString& value);
    /// The engine's name, and the session's where the engine has several.
    [[nodiscard]] QString titleOf(int sessionId) const;

    /// Files the session under the engine that its `engine.*` settings describe, which is added
    /// unless one of that name agrees with them. Returns the session's id.
    int addSession(Session added);
    void removeSession(int id);

    bool operator==(const Project&) const = default;
};

} // namespace dynomap
