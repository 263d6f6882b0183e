#include "core/model/session.h"

#include "core/base/text.h"
#include "core/model/own_names.h"

#include <algorithm>

namespace dynomap {

void Column::resize(int rows) {
    if (isText) {
        texts.resize(rows);
    } else {
        values.resize(rows, blank);
        decimals.resize(rows, fullPrecision);
    }
}

double Column::rounding(int row) const {
    return decimals[row] == fullPrecision ? 0 : 0.5 * std::pow(10, -decimals[row]);
}

bool Column::operator==(const Column& other) const {
    const auto same = [](double a, double b) { return a == b || (isBlank(a) && isBlank(b)); };
    return key == other.key && unit == other.unit && isText == other.isText &&
           header == other.header && areEqual(decimals, other.decimals) && texts == other.texts &&
           unreadable == other.unreadable && corrections == other.corrections &&
           (values.isSharedWith(other.values) ||
            std::equal(values.begin(), values.end(), other.values.begin(), other.values.end(),
                       same));
}

const Column* Session::column(const QString& key) const {
    for (const Column& candidate : columns) {
        if (candidate.key == key)
            return &candidate;
    }
    return nullptr;
}

const Formula* Session::formula(const QString& name) const {
    for (const Formula& candidate : formulas) {
        if (candidate.name == name)
            return &candidate;
    }
    return nullptr;
}

Column& Session::columnFor(const QString& key, const QString& unit) {
    for (Column& candidate : columns) {
        if (candidate.key == key)
            return candidate;
    }
    Column added{key, unit};
    if (const Channel* channel = findChannel(key)) {
        added.isText = channel->is(Channel::IsText);
        added.unit = unit.isEmpty() ? channel->metricUnit : unit;
    }
    added.resize(rowCount());
    columns.append(added);
    return columns.last();
}

QString Session::freeKey(const QString& wanted) const {
    // A dotted name could be taken for a setting or for "recorded.ID".
    QString base = ownKeyFor(wanted);
    if (isSettingKey(base) || ChannelRef::parse(base).form != ChannelRef::Best)
        base.replace('.', ' ');
    QString key = base;
    for (int n = 2; findChannel(key) != nullptr || has(key) || formula(key) != nullptr; ++n)
        key = base + QString(" (%1)").arg(n);
    return key;
}

QString Session::cellText(const QString& key, int row) const {
    const Column* source = column(key);
    if (source == nullptr)
        return {};
    if (source->isText)
        return source->texts[row];
    if (isBlank(source->values[row]))
        return source->unreadable.value(points[row].id);
    if (source->decimals[row] > 9)
        return plainNumber(source->values[row]);
    return QString::number(source->values[row], 'f', std::max<int>(0, source->decimals[row]));
}

QString Session::pointName(int row) const {
    const QString own = cellText("point", row);
    return own.isEmpty() ? QString::number(row + 1) : own;
}

bool Session::isExcluded(int row) const {
    const Column* excluded = column("excluded");
    return excluded != nullptr && excluded->values[row] > 0;
}

Rows Session::includedRows() const {
    Rows rows = allRows(rowCount());
    if (const Column* excluded = column("excluded"))
        rows.removeIf([&](int row) { return excluded->values[row] > 0; });
    return rows;
}

QString Session::describeOrigin(int row) const {
    const PointOrigin& origin = points[row];
    if (origin.source < 0)
        return Text::tr("keyed in");
    QString file = sources.value(origin.source);
    if (const auto found = stretches.constFind(origin.id); found != stretches.cend())
        return Text::tr("%1, mean from %2 to %3 s")
            .arg(file, showFixed(found->start, 1), showFixed(found->end, 1));
    if (origin.line == 0)
        return file;
    if (origin.column > 0)
        return Text::tr("%1, column %2 of the block at line %3")
            .arg(file, QString::number(origin.column), QString::number(origin.line));
    return Text::tr("%1, line %2").arg(file, QString::number(origin.line));
}

Session Session::subset(const Rows& rows) const {
    Session part;
    part.id = id;
    part.name = name;
    part.settings = settings;
    part.sources = sources;
    part.formulas = formulas;
    part.dismissed = dismissed;
    part.points = pick(points, rows);
    for (const Column& whole : columns) {
        Column piece{whole.key, whole.unit, whole.isText, whole.header};
        if (whole.isText) {
            piece.texts = pick(whole.texts, rows);
        } else {
            piece.values = pick(whole.values, rows);
            piece.decimals = pick(whole.decimals, rows);
        }
        part.columns.append(piece);
    }
    return part;
}

bool Session::isTraverse() const {
    return (has("radius") && has("angle")) || (has("x") && has("y")) ||
           (has("sapool") && has("mean_pf"));
}

} // namespace dynomap
