#include "core/reduce/explanation.h"

#include "core/base/text.h"
#include "core/model/plain_names.h"
#include "core/reduce/assumptions.h"

#include <QLocale>
#include <QRegularExpression>

namespace dynomap {
namespace {

QString withUnitName(double value, const QString& unit, int digits = 6) {
    return (showNumber(value, digits) + ' ' + showUnit(unit)).trimmed();
}

/// How the numbers of an explanation are written.
struct StoryNotation {
    DisplayUnits units;
    bool isForWindow = false;

    /// In the unit of an equation, with enough digits to follow the sum.
    [[nodiscard]] QString term(double value, const QString& unit) const {
        return withUnitName(value, unit, isForWindow ? 5 : 6);
    }

    /// As in the table, but a small value keeps three digits.
    [[nodiscard]] QString result(const Shown& shown, double base) const {
        const double value = shown.unit.fromBase(base);
        if (!isForWindow)
            return withUnitName(value, shown.unit.name);
        return std::abs(value) * std::pow(10, shown.decimals) < 100 && shown.decimals >= 0
                   ? withUnitName(value, shown.unit.name, 3)
                   : shown.numberWithUnit(base);
    }
};

/// An input as the user knows it, where the equation takes it in another unit; else empty.
QString inOwnUnit(const Reduction& reduction, const RuleInput& input, int row,
                  const StoryNotation& notation) {
    if (input.isSetting) {
        const QString text = reduction.settings().text(input.ref);
        const Unit* stated = findUnit(text.section(' ', 1));
        return stated != nullptr && !stated->name.isEmpty() && stated != input.unit &&
                       reduction.settings().origin(input.ref) == Settings::Origin::Given
                   ? settingText(input.ref, text)
                   : QString();
    }
    if (!reduction.has(input.ref) || isTextChannel(reduction, input.ref))
        return {};
    const Shown shown(reduction, input.ref, notation.units);
    const double base = reduction.value(input.ref, row);
    // A formula takes a column of unknown unit as a bare number.
    const bool isBare = input.unit->name.isEmpty() && shown.unit.scale == 1;
    return shown.unit.name == input.unit->name || isBare || isBlank(base)
               ? QString()
               : notation.result(shown, base);
}

/// Puts a reading into the display unit, and rounds one that has more digits than were read.
void restateReading(const Reduction& reduction, const QString& key, int row,
                    const StoryNotation& notation, Explanation& story) {
    const Column& column = *reduction.session().column(key);
    if (column.isText || isBlank(column.values[row]) || story.value.isEmpty())
        return;
    const Shown shown(reduction, "recorded." + key, notation.units);
    QString typed = reduction.session().cellText(key, row);
    const bool isLong = typed.size() > 6;
    const QString recorded =
        (typed.replace('.', QLocale().decimalPoint()) + ' ' + showUnit(column.unit)).trimmed();
    story.value = shown.unit.name == column.unit && !isLong
                      ? recorded
                      : notation.result(shown, reduction.value(shown.ref, row));
    if (story.value != recorded)
        story.remarks.prepend(Text::tr("Recorded as %1.").arg(recorded));
}

QString assumedDefault(const Reduction& reduction, const RuleInput& input) {
    const Settings& settings = reduction.settings();
    if (input.isSetting && settings.origin(input.ref) == Settings::Origin::Assumed) {
        if (QStringList{"carbon", "hydrogen", "oxygen"}.contains(input.ref.section('.', 1)))
            return Text::tr("the usual elements of %1")
                .arg(settingText("fuel.kind",
                                 settings.text(input.ref.section('.', 0, 0) + ".kind")));
        // What follows from other defaults has more digits than it deserves.
        const QString text = settings.text(input.ref);
        const QString number = text.section(' ', 0, 0);
        return input.ref + " = " +
               (number.size() > 6 ? plainNumber(roundToSignificant(number.toDouble(), 4)) +
                                        text.mid(number.size())
                                  : text);
    }
    if (input.isSetting || reduction.has(input.ref))
        return {};
    // An equation may be in US units where the sheet is not.
    const Channel* channel = findChannel(input.ref);
    const bool isUsSheet = std::ranges::any_of(reduction.session().columns, [](const Column& each) {
        const Unit* unit = findUnit(each.unit);
        return unit != nullptr && unit->system == UnitSystem::Us;
    });
    if (channel == nullptr || input.unit->system != UnitSystem::Us || isUsSheet)
        return input.ref + " = " + withUnitName(input.assumed, input.unit->name);
    const double metric = convert(input.assumed, input.unit->name, channel->metricUnit);
    return input.ref + " = " + withUnitName(roundToSignificant(metric, 4), channel->metricUnit);
}

QStringList assumptionsOf(const Reduction& reduction, const Rule& rule) {
    QStringList assumed;
    QStringList choices = rule.choices;
    if (rule.lookUp)
        assumed.append(Text::tr("typical values for each fuel's name"));
    for (const RuleInput& input : rule.inputs) {
        const QString entry = assumedDefault(reduction, input);
        if (!entry.isEmpty() && input.ref.startsWith("fuel."))
            choices.append("fuel.kind");
        // These only repeat the atom ratios.
        if (input.ref == "fuel.mass_per_carbon")
            continue;
        if (!entry.isEmpty())
            assumed.append(entry);
    }
    if (choices.removeAll("engine.ignition") > 0 &&
        reduction.settings().origin("engine.ignition") != Settings::Origin::Given)
        choices.append("fuel.kind");
    for (const QString& key : std::as_const(choices)) {
        if (reduction.settings().origin(key) == Settings::Origin::Assumed)
            assumed.prepend(key + " = " + reduction.settings().text(key));
    }
    assumed.removeDuplicates();
    return assumed;
}

void explainReading(const Session& session, const QString& key, int row, Explanation& story) {
    const Column& column = *session.column(key);
    story.source = session.describeOrigin(row);
    if (!column.header.isEmpty() && column.header != byAudience("--constant", {}) &&
        session.points[row].source >= 0)
        story.source += Text::tr(", under \"%1\"").arg(column.header);
    const Stretch stretch = session.stretches.value(session.points[row].id);
    for (const QString& remark : {stretch.remarks.value(key), stretch.doubts.value(key)}) {
        if (!remark.isEmpty())
            story.remarks.append(remark);
    }
    const QString typed = session.cellText(key, row);
    if (!typed.isEmpty())
        story.value = (typed + ' ' + showUnit(column.unit)).trimmed();
    if (const auto found = column.corrections.find(session.points[row].id);
        found != column.corrections.end()) {
        story.remarks.append(Text::tr("Changed from \"%1\".").arg(found->original));
        if (!found->reason.isEmpty())
            story.remarks.append(Text::tr("Reason: %1").arg(found->reason));
    }
}

/// A rule that only picks one of several ways to a value has no equation of its own to show.
const Rule& pickedBy(const Reduction& reduction, const Rule& rule, int row) {
    const bool onlyPicks = rule.source == byDefinition() && rule.inputs.size() == 1 &&
                           !rule.inputs[0].isSetting && rule.equation == rule.inputs[0].symbol;
    const Rule* picked = onlyPicks ? reduction.ruleAt(rule.inputs[0].ref, row) : nullptr;
    return picked != nullptr ? pickedBy(reduction, *picked, row) : rule;
}

void explainRule(const Reduction& reduction, const Rule& rule, int row,
                 const StoryNotation& notation, Explanation& story) {
    QMap<QString, QString> numbers;
    for (const RuleInput& input : rule.inputs) {
        ExplainedInput shown{input.symbol, {}, {}, {}, {}};
        double value = input.assumed;
        if (input.isSetting) {
            shown.label = settingLabel(input.ref);
            value = input.unit->fromBase(reduction.settings().number(input.ref));
            shown.remark = reduction.settings().origin(input.ref) == Settings::Origin::Implied
                               ? Text::tr("follows from other settings")
                               : Text::tr("setting");
        } else {
            shown.label = labelOf(reduction, input.ref);
            if (reduction.has(input.ref)) {
                shown.ref = input.ref;
                value = input.unit->fromBase(reduction.value(input.ref, row));
            }
        }
        if (!assumedDefault(reduction, input).isEmpty())
            shown.remark = Text::tr("assumed");
        shown.value = !input.isSetting && isTextChannel(reduction, input.ref)
                          ? reduction.session().cellText(input.ref, row)
                          : notation.term(value, input.unit->name);
        const bool isBare = input.unit->name.isEmpty() && value >= 0;
        numbers.insert(input.symbol, isBare ? shown.value : '(' + shown.value + ')');
        if (const QString own =
                notation.isForWindow ? inOwnUnit(reduction, input, row, notation) : QString();
            !own.isEmpty())
            shown.value = own + " = " + shown.value;
        story.inputs.append(shown);
    }
    static const QRegularExpression token(R"([\d.]+(?:e[-+]?\d+)?|\w+|.)");
    for (const auto& match : token.globalMatch(rule.valueTerm()))
        story.withNumbers += numbers.value(match.captured(), match.captured());
    story.equation = rule.printed();
    story.withNumbers.replace('*', u'·');
    story.withNumbers +=
        " = " + notation.term(rule.unit->fromBase(reduction.value("computed." + rule.output, row)),
                              rule.unit->name);
    story.source = rule.source;
}

void appendText(const Reduction& reduction, const QString& ref, int row, const DisplayUnits& units,
                QStringList& done, QStringList& lines) {
    done.append(ref);
    const Explanation story = explain(reduction, ref, row, units);
    lines.append(story.label + " (" + ref +
                 ") = " + (story.value.isEmpty() ? Text::tr("empty") : story.value));
    if (!story.equation.isEmpty())
        lines << "  = " + story.equation << "  = " + story.withNumbers;
    for (const ExplainedInput& input : story.inputs)
        lines.append("    " + input.symbol + ": " + input.label + ", " + input.value +
                     (input.remark.isEmpty() ? QString() : " (" + input.remark + ')'));
    if (!story.source.isEmpty())
        lines.append("  " + Text::tr("Source: %1").arg(story.source));
    for (const QString& remark : story.remarks)
        lines.append("  " + remark);
    lines.append(QString());
    for (const ExplainedInput& input : story.inputs) {
        if (!input.ref.isEmpty() && !done.contains(input.ref))
            appendText(reduction, input.ref, row, units, done, lines);
    }
}

void collectAssumptions(const Reduction& reduction, const QString& ref, int row,
                        QStringList& assumed) {
    const Rule* rule = reduction.has(ref) ? reduction.ruleAt(ref, row) : nullptr;
    if (rule == nullptr)
        return;
    assumed += assumptionsOf(reduction, *rule);
    for (const RuleInput& input : rule->inputs) {
        if (!input.isSetting)
            collectAssumptions(reduction, input.ref, row, assumed);
    }
}

} // namespace

Explanation explain(const Reduction& reduction, const QString& ref, int row,
                    const DisplayUnits& units, Audience audience) {
    const StoryNotation notation{units, audience == Audience::Window};
    const auto [key, form] = ChannelRef::parse(ref);
    Explanation story;
    story.label = labelOf(reduction, ref);
    const bool isText = isTextChannel(reduction, ref);
    const Rule* rule = isText ? nullptr : reduction.ruleAt(ref, row);
    const bool isEmpty = !isText && isBlank(reduction.value(ref, row));
    const bool isResult = form != ChannelRef::Recorded && reduction.isResult(key);
    if (rule != nullptr) {
        const Shown shown(reduction, ref, units);
        story.value = notation.result(shown, reduction.value(ref, row));
        const Rule& used = pickedBy(reduction, *rule, row);
        explainRule(reduction, used, row, notation, story);
        if (notation.isForWindow && used.unit->name != shown.unit.name && !isEmpty)
            story.withNumbers += " = " + story.value;
        QStringList assumed;
        collectAssumptions(reduction.part({row}), ref, 0, assumed);
        assumed.removeDuplicates();
        for (const QString& entry : std::as_const(assumed))
            story.remarks.append(
                Text::tr("Assumed: %1")
                    .arg(notation.isForWindow ? plainAssumption(entry).text : entry));
    } else if (reduction.session().has(key) && form != ChannelRef::Computed) {
        explainReading(reduction.session(), key, row, story);
        if (notation.isForWindow)
            restateReading(reduction, key, row, notation, story);
        if (isResult && !isEmpty)
            story.remarks.append(Text::tr("This is the recorded value.") + ' ' +
                                 whyEmpty(reduction, "computed." + key, row));
    }
    if (isEmpty)
        story.remarks.append(whyEmpty(reduction, ref, row));
    return story;
}

QString explainAsText(const Reduction& reduction, const QString& ref, int row,
                      const DisplayUnits& units) {
    QStringList done;
    QStringList lines;
    appendText(reduction, ref, row, units, done, lines);
    return lines.join('\n');
}

QStringList assumptionsBehind(const Reduction& reduction, const QStringList& refs) {
    QStringList assumed;
    for (const QString& ref : refs) {
        for (const Rule* rule : reduction.rulesBehind(ref))
            assumed += assumptionsOf(reduction, *rule);
    }
    assumed.removeDuplicates();
    return assumed;
}

} // namespace dynomap
