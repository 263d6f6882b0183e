#include "core/import/follow_link.h"

#include <QDataStream>
#include <QIODevice>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace dynomap {
namespace {

QJsonObject jsonOfMap(const SettingMap& map) {
    QJsonObject object;
    for (auto entry = map.cbegin(); entry != map.cend(); ++entry)
        object.insert(entry.key(), *entry);
    return object;
}

SettingMap mapOfJson(const QJsonValue& value) {
    SettingMap map;
    const QJsonObject object = value.toObject();
    for (const QString& key : object.keys())
        map.insert(key, object[key].toString());
    return map;
}

QJsonArray jsonOfRange(const CellRange& range) {
    return {range.firstLine, range.lastLine, range.firstColumn, range.lastColumn};
}

CellRange rangeOfJson(const QJsonValue& value) {
    const auto at = [&](int i) { return std::max(0, value[i].toInt()); };
    return {at(0), at(1), at(2), at(3)};
}

template <typename Enum>
int numberOfChoice(const std::optional<Enum>& choice) {
    return choice ? static_cast<int>(*choice) : -1;
}

template <typename Enum>
std::optional<Enum> choiceOfJson(const QJsonValue& value, Enum last) {
    const int number = value.toInt(-1);
    if (number < 0 || number > static_cast<int>(last))
        return std::nullopt;
    return static_cast<Enum>(number);
}

} // namespace

QString FollowLink::toJson() const {
    QJsonArray roles;
    for (const auto& [range, role] : options.layout.roles)
        roles.append(QJsonArray{jsonOfRange(range), static_cast<int>(role)});
    QJsonArray read;
    for (const FollowedColumn& column : columns)
        read.append(QJsonArray{column.header, column.statedUnit, column.meaning, column.isFixed});
    QJsonObject object{{"path", path},
                       {"encoding", encoding},
                       {"read", read},
                       {"lastLine", lastLine},
                       {"assume", numberOfChoice(options.assume)},
                       {"columns", jsonOfMap(options.columns)},
                       {"constants", jsonOfMap(options.constants)},
                       {"settings", jsonOfMap(options.settings)},
                       {"channels", QJsonArray::fromStringList(options.channels)},
                       {"sheet", options.sheet},
                       {"joining", numberOfChoice(options.joining)},
                       {"decimal", numberOfChoice(options.decimalMark)},
                       {"headerLine", options.layout.headerLine},
                       {"roles", roles}};
    if (options.layout.eachColumn)
        object.insert("eachColumn", *options.layout.eachColumn);
    if (options.layout.range)
        object.insert("range", jsonOfRange(*options.layout.range));
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

FollowLink FollowLink::fromJson(const QString& json) {
    const QJsonObject object = QJsonDocument::fromJson(json.toUtf8()).object();
    FollowLink link;
    link.path = object["path"].toString();
    link.encoding = object["encoding"].toString();
    link.lastLine = object["lastLine"].toInt();
    const QJsonArray read = object["read"].toArray();
    for (const QJsonValue column : read)
        link.columns.append(
            {column[0].toString(), column[1].toString(), column[2].toString(), column[3].toBool()});
    ImportOptions& options = link.options;
    options.assume = choiceOfJson(object["assume"], UnitSystem::Us);
    options.columns = mapOfJson(object["columns"]);
    options.constants = mapOfJson(object["constants"]);
    options.settings = mapOfJson(object["settings"]);
    options.channels = object["channels"].toVariant().toStringList();
    options.sheet = object["sheet"].toString();
    options.joining = choiceOfJson(object["joining"], Joining::All);
    options.decimalMark = choiceOfJson(object["decimal"], DecimalMark::Comma);
    options.layout.headerLine = object["headerLine"].toInt();
    if (object.contains("eachColumn"))
        options.layout.eachColumn = object["eachColumn"].toBool();
    if (object.contains("range"))
        options.layout.range = rangeOfJson(object["range"]);
    const QJsonArray roles = object["roles"].toArray();
    for (const QJsonValue role : roles)
        options.layout.roles.append(
            {rangeOfJson(role[0]), choiceOfJson(role[1], Role::LeftOut).value_or(Role::LeftOut)});
    return link;
}

FollowLink FollowLink::of(const Project& project, int sessionId) {
    return fromJson(project.preferences.value(followKey(sessionId, "file")));
}

QString seenText(const QList<SeenPoint>& points) {
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    // 24 bytes each, which Base64 spells without regard to their neighbours.
    for (const SeenPoint& point : points)
        out << point.readings << point.setting << point.sheet << point.line << point.column
            << static_cast<quint16>(point.state);
    return QString::fromLatin1(bytes.toBase64());
}

QList<SeenPoint> seenPoints(const QString& text) {
    const QByteArray bytes = QByteArray::fromBase64(text.toLatin1());
    QDataStream in(bytes);
    QList<SeenPoint> points(bytes.size() / 24);
    for (SeenPoint& point : points) {
        quint16 state = 0;
        in >> point.readings >> point.setting >> point.sheet >> point.line >> point.column >> state;
        point.state = static_cast<SeenPoint::State>(std::min<quint16>(state, SeenPoint::Cut));
    }
    return points;
}

QString followKey(int sessionId, const char* part) {
    return QString("session.%1.follow.%2").arg(sessionId).arg(QLatin1String(part));
}

} // namespace dynomap
