#pragma once

#include "core/base/values.h"
#include "core/model/setting_specs.h"

namespace dynomap {

/// The settings in force: those given, those that follow from them, and defaults for the rest.
class Settings {
public:
    enum class Origin { Missing, Given, Implied, Assumed };

    explicit Settings(SettingMap given = {});

    [[nodiscard]] const SettingMap& given() const { return given_; }
    [[nodiscard]] QString text(const QString& key) const { return inForce_.value(key).text; }
    [[nodiscard]] Origin origin(const QString& key) const { return inForce_.value(key).origin; }
    /// In base units; blank where missing.
    [[nodiscard]] double number(const QString& key) const;
    [[nodiscard]] bool isDiesel() const { return text("fuel.kind").startsWith("diesel"); }
    [[nodiscard]] Settings with(const QString& key, const QString& value) const;

private:
    struct Entry {
        QString text;
        Origin origin = Origin::Missing;
    };

    void offer(const QString& key, const QString& text, Origin origin);
    void resolveFuel();
    void resolveMethod();

    SettingMap given_;
    QMap<QString, Entry> inForce_;
};

} // namespace dynomap
