#include "core/import/known_names.h"

#include "core/base/text.h"

#include <QRegularExpression>
#include <QSettings>

namespace dynomap {
namespace {

constexpr auto namesKey = "knownNames";

/// "Column 3" and "Value" mean something else in every file.
bool isPlaceholder(const QString& name) {
    static const QRegularExpression number(R"(\d+$)");
    return name.isEmpty() ||
           QStringList{Text::tr("Column %1"), Text::tr("Value"), Text::tr("Block"), "%1"}.contains(
               QString(name).replace(number, "%1"));
}

} // namespace

SettingMap knownNames() {
    const QVariantMap stored = QSettings().value(namesKey).toMap();
    SettingMap names;
    for (auto entry = stored.cbegin(); entry != stored.cend(); ++entry)
        names.insert(entry.key(), entry->toString());
    return names;
}

void rememberNames(const ImportOptions& options, const QList<ColumnChoice>& columns) {
    QVariantMap stored = QSettings().value(namesKey).toMap();
    for (const ColumnChoice& column : columns) {
        if (!column.isChosen || isPlaceholder(column.name))
            continue;
        // The unit of a plain "Torque" differs from lab to lab, so it is asked for each header.
        const QString usual = recognise({column.header, column.name, column.statedUnit})
                                  .value_or(Candidate{})
                                  .channel;
        if (column.channel.isEmpty() || column.channel == usual)
            stored.remove(column.name.toLower());
        else
            stored.insert(column.name.toLower(), column.channel + ':' + column.unit);
    }
    if (!options.columns.isEmpty())
        QSettings().setValue(namesKey, stored);
}

} // namespace dynomap
