#pragma once

#include "core/model/settings.h"
#include "core/model/units.h"

#include <QWidget>
#include <functional>

class QLabel;

namespace dynomap {

/// One setting in the form: its label, its editor with the unit, and why an entry was refused.
class SettingField : public QWidget {
    Q_OBJECT
public:
    /// Throws where the text is refused.
    using Store = std::function<void(const QString&)>;

    SettingField(const SettingSpec& spec, Store store);

    [[nodiscard]] const SettingSpec& spec() const { return spec_; }
    /// An entry that is being typed, or was refused, stays until the stored value changes.
    void follow(const Settings& settings, UnitSystem system, bool hasNoEffect);
    /// Drops such an entry.
    void revert();
    /// A refused entry is always in sight.
    void setInSight(bool isInSight);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeEditor();
    [[nodiscard]] bool isEdited() const;
    [[nodiscard]] QString storedSpelling(const QString& typed) const;
    void commit(const QString& typed);
    void showCause(const QString& cause);
    void showStored();
    void showChoices();
    void showNumberAndUnit();
    [[nodiscard]] QString asDefault(const QString& text) const;

    const SettingSpec& spec_;
    Store store_;
    QLabel *label_, *unitLabel_, *cause_;
    QWidget* editor_;
    QString given_;
    QString default_; ///< What holds without `given_`.
    bool isAssumed_ = false;
    UnitSystem system_ = UnitSystem::Metric;
    QString unit_; ///< The one shown, and so that of a bare number.
};

} // namespace dynomap
