#pragma once

#include <QMap>
#include <QStringList>
#include <vector>

namespace dynomap {

/// Settings are kept as the text that was given, unit included: "455 in3".
using SettingMap = QMap<QString, QString>;

struct SettingSpec {
    enum Kind { FreeText, Number, Choice };
    QString key;
    QString label;
    Kind kind = FreeText;
    QString unit{};        ///< A unit of the right quantity, to show as an example.
    QStringList choices{}; ///< For Choice.
    bool mayBeZero = false;
};

const std::vector<SettingSpec>& settingSpecs();
const SettingSpec* findSetting(const QString& key);

/// True for the known keys, and for any `engine.*` and `fuel.*`, which are kept as text.
bool isSettingKey(const QString& key);
/// The first release kept any text under this key, so a file may still hold what is not valid.
bool wasFreeText(const QString& key);
QString settingLabel(const QString& key);
/// A choice in plain, translated words: "SAE J816b" for `j816b`. Other values stay as they are.
QString choiceLabel(const QString& key, const QString& value);

/// The value in its stored spelling. Throws with the cause where key or value is not valid.
QString checkedSetting(const QString& key, const QString& value);

/// A number and its unit, in base units. Throws where either does not suit the setting.
double settingNumber(const SettingSpec& spec, const QString& value);

/// "# key = value", as it stands above a table.
QString settingLine(const QString& key, const QString& value);

} // namespace dynomap
