#include "core/import/plan_files.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/reduce/reduction.h"

#include <QFile>
#include <QRegularExpression>

namespace dynomap {

QList<QPointF> readCandidates(const QString& path, const ImportOptions& options,
                              QStringList& warnings) {
    ImportOptions reading;
    reading.assume = options.assume;
    reading.knownNames = options.knownNames;
    const Import result = importSource(Source::fromFile(path), reading);
    for (const QString& warning : result.warnings)
        warnings.append(path + ": " + warning);
    const Reduction listed(result.session);
    const Values speed = listed.values("speed");
    const Values torque = listed.values("torque");
    QList<QPointF> places;
    for (const int row : result.session.includedRows()) {
        if (speed[row] > 0 && !isBlank(torque[row]))
            places.append({speed[row], torque[row]});
    }
    if (places.isEmpty())
        throw Error(Text::tr("%1 lists no speeds with torques.").arg(path));
    return places;
}

std::optional<SettingMap> settingsWithoutPoints(const QString& path) {
    constexpr int longest = 20000;
    static const QRegularExpression form(R"(^#\s*([\w.]+)\s*=(.*)$)");
    QFile file(path);
    if (file.size() > longest || !file.open(QIODevice::ReadOnly))
        return {};
    QStringList lines = QString::fromUtf8(file.readAll()).split('\n');
    QList<std::pair<int, QRegularExpressionMatch>> stated;
    int others = 0;
    for (int i = 0; i < lines.size(); ++i) {
        const QString line = lines[i].trimmed();
        const auto match = form.match(line);
        if (match.hasMatch() && isSettingKey(match.captured(1)))
            stated.append({i + 1, match});
        others += line.isEmpty() || line.startsWith('#') ? 0 : 1;
    }
    if (stated.isEmpty() || others > 1)
        return {};
    SettingMap settings;
    for (const auto& [line, match] : std::as_const(stated)) {
        try {
            settings.insert(match.captured(1),
                            checkedSetting(match.captured(1), match.captured(2).trimmed()));
        } catch (const Error& error) {
            throw Error(Text::tr("%1, line %2").arg(path).arg(line) + ": " + error.message());
        }
    }
    return settings;
}

} // namespace dynomap
