#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QLabel;
class QToolButton;
class QVBoxLayout;

namespace dynomap {

class SettingField;

/// The current session's engine, fuel and method. A default shows, greyed, as assumed.
class SettingsForm : public QScrollArea {
    Q_OBJECT
public:
    explicit SettingsForm(Document& document, QWidget* parent = nullptr);

    /// Brings this setting's field into sight, in whatever dock or tab, and gives it the focus.
    void reveal(const QString& key);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Group {
        QLabel* heading = nullptr;
        QToolButton* more = nullptr;
        QList<SettingField*> usual{}, rare{};
    };

    void addGroup(const char* name, const QString& title,
                  const std::function<bool(const QString&)>& belongs);
    SettingField* addField(const SettingSpec& spec);
    void refresh();
    void fold();

    Document& document_;
    QVBoxLayout* form_;
    QMap<QString, SettingField*> fields_;
    QList<Group> groups_;
    QSet<QString> relevant_; ///< The keys that mean something for this session.
    int sessionId_ = -1;
    std::optional<std::tuple<SettingMap, QStringList, UnitSystem>> shown_;
};

} // namespace dynomap
