#include "core/reduce/filter_parser.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/model/edits.h"
#include "core/reduce/filter_names.h"
#include "core/reduce/filter_values.h"

#include <QLocale>
#include <QRegularExpression>

namespace dynomap {
namespace {

struct FilterSyntax {
    static QRegularExpression of(const QString& pattern) {
        return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::UseUnicodePropertiesOption);
    }
    QRegularExpression both = of(R"(\s*(?:(?<![^\s)\]"'])(?:and|und)(?![^\s("'])|&&|(?<=\s)&))");
    QRegularExpression either = of(R"(\s*(?:(?<![^\s)\]"'])(?:or|oder)(?![^\s("'])|\|\|?))");
    QRegularExpression negation = of(R"(\s*(?:(?:not|nicht)(?=[\s("'])|!(?!=)))");
    QRegularExpression sign =
        of(R"(\s*(<=|>=|!=|<>|==?|<|>|≤|≥|≠|(?<=[\s"'])(?:(?:not|nicht)\s+)?in(?=[\s(\[])))");
    QRegularExpression listSign = of(R"(\s+(?:(?:not|nicht)\s+)?in\s*(?:[(\[]|\S+\.\.))");
    QRegularExpression quoted = of(R"re(\s*(?:"((?:[^"]|"")*+)"|'([^']*)'|[„“]([^“”]*)[“”]))re");
    QRegularExpression open = of(R"(\s*\()");
    QRegularExpression openList = of(R"(\s*[(\[])");
    QRegularExpression close = of(R"(\s*[)\]])");
    QRegularExpression separator = of(R"(\s*[,;])");
    QRegularExpression end = of(R"(\s*$)");
    QRegularExpression number = of(R"(^([-+]?[\d.,]*\d\.?(?:e[-+]?\d+)?)\s*(.*)$)");
};

/// Names and values may hold spaces, brackets and even "and", so there are no tokens: at each
/// place, what the session is known to hold is tried first.
class FilterReader {
public:
    FilterReader(const Reduction& reduction, const DisplayUnits& units, QString text, FilterUse use)
        : reduction_(reduction), units_(units), use_(use), text_(std::move(text)),
          names_(filterNames(reduction, units)) {}

    QList<FilterTerm> readAll() {
        QList<FilterTerm> terms = alternatives();
        if (!sees(syntax().end))
            throw Error(Text::tr("The filter cannot be read from \"%1\" on.")
                            .arg(text_.mid(at_).trimmed()));
        return terms;
    }

private:
    struct Item {
        QString text;
        bool isQuoted = false;
    };

    static const FilterSyntax& syntax() {
        static const FilterSyntax all;
        return all;
    }
    [[nodiscard]] QRegularExpressionMatch matchAt(const QRegularExpression& form,
                                                  qsizetype at) const {
        return form.match(text_, at, QRegularExpression::NormalMatch,
                          QRegularExpression::AnchorAtOffsetMatchOption);
    }
    [[nodiscard]] bool sees(const QRegularExpression& form) const {
        return matchAt(form, at_).hasMatch();
    }
    bool takes(const QRegularExpression& form) {
        const auto match = matchAt(form, at_);
        at_ += match.capturedLength();
        return match.hasMatch();
    }
    [[nodiscard]] bool endsTerm(qsizetype at) const {
        const FilterSyntax& is = syntax();
        return matchAt(is.both, at).hasMatch() || matchAt(is.either, at).hasMatch() ||
               matchAt(is.close, at).hasMatch() || matchAt(is.end, at).hasMatch();
    }
    void skipSpaces() {
        while (at_ < text_.size() && text_.at(at_).isSpace())
            ++at_;
    }
    void takeClosingBracket() {
        if (!takes(syntax().close))
            throw Error(Text::tr("A closing bracket is missing."));
    }

    /// Text in quotes, or else up to where `stops` holds outside of brackets.
    Item item(const std::function<bool(qsizetype)>& stops) {
        skipSpaces();
        if (const auto match = matchAt(syntax().quoted, at_); match.hasMatch()) {
            at_ = match.capturedEnd();
            return {match.captured(1).replace("\"\"", "\"") + match.captured(2) + match.captured(3),
                    true};
        }
        if (text_.mid(at_, 1) == "\"")
            throw Error(Text::tr("A closing quotation mark is missing."));
        const qsizetype start = at_;
        for (int depth = 0; at_ < text_.size() && (depth > 0 || !stops(at_)); ++at_)
            depth +=
                QStringView(u"([").count(text_.at(at_)) - QStringView(u")]").count(text_.at(at_));
        return {text_.mid(start, at_ - start).trimmed()};
    }

    /// The longest of `known` that stands here, with something after it that `follows` accepts.
    std::optional<Item> knownItem(const QStringList& known,
                                  const std::function<bool(qsizetype)>& follows) {
        skipSpaces();
        qsizetype length = 0;
        for (const QString& each : known) {
            if (each.size() > length &&
                QStringView(text_).mid(at_).startsWith(each, Qt::CaseInsensitive) &&
                follows(at_ + each.size()))
                length = each.size();
        }
        at_ += length;
        return length > 0 ? std::optional(Item{text_.mid(at_ - length, length), true})
                          : std::nullopt;
    }

    QList<FilterTerm> conjunction() {
        QList<FilterTerm> terms;
        do
            terms += term();
        while (takes(syntax().both));
        return terms;
    }

    QList<FilterTerm> alternatives() {
        QList<FilterTerm> first = conjunction();
        if (!sees(syntax().either))
            return first;
        FilterTerm any = allOfTerms(first, reduction_.rowCount());
        while (takes(syntax().either)) {
            const FilterTerm next = allOfTerms(conjunction(), reduction_.rowCount());
            any = {any.text + " or " + next.text, any.rows | next.rows, {}, true};
        }
        return {any};
    }

    QList<FilterTerm> term() {
        if (++depth_ > 50)
            throw Error(Text::tr("The filter has too many brackets."));
        QList<FilterTerm> terms = plainTerm();
        --depth_;
        return terms;
    }

    QList<FilterTerm> plainTerm() {
        QStringList spellings;
        for (const FilterName& name : names_)
            spellings.append(name.spelling);
        if (const auto name = knownItem(
                spellings, [this](qsizetype at) { return matchAt(syntax().sign, at).hasMatch(); }))
            return {comparison(name->text)};
        if (takes(syntax().negation)) {
            const FilterTerm inner = allOfTerms(term(), reduction_.rowCount());
            return {FilterTerm{"not (" + inner.text + ')', ~inner.rows}};
        }
        if (takes(syntax().open)) {
            QList<FilterTerm> inner = alternatives();
            takeClosingBracket();
            return inner;
        }
        const Item word = item([this](qsizetype at) {
            const auto sign = matchAt(syntax().sign, at);
            return endsTerm(at) || matchAt(syntax().listSign, at).hasMatch() ||
                   (sign.hasMatch() && !sign.captured(1).back().isLetter());
        });
        if (word.text.isEmpty())
            throw Error(Text::tr("A condition is missing, such as speed > 2000."));
        return {sees(syntax().sign) ? comparison(word.text) : search(word)};
    }

    FilterTerm search(const Item& word) {
        QBitArray rows(reduction_.rowCount());
        for (const Column& column : reduction_.session().columns) {
            for (int row = 0; column.isText && row < rows.size(); ++row) {
                if (column.texts[row].contains(word.text, Qt::CaseInsensitive))
                    rows.setBit(row);
            }
        }
        if (!word.isQuoted && rows.count(true) == 0)
            throw Error((Text::tr("No text in the table contains \"%1\".").arg(word.text) + ' ' +
                         nearestNamesHint(names_, word.text))
                            .trimmed());
        return {filterQuoted(word.text), rows};
    }

    [[nodiscard]] QStringList textsOf(const QString& ref) const {
        const Session& session = reduction_.session();
        QStringList texts;
        for (int row = 0; isTextChannel(reduction_, ref) && row < session.rowCount(); ++row)
            texts.append(ref == "point"
                             ? session.pointName(row)
                             : session.cellText(ChannelRef::parse(ref).key, row).trimmed());
        return texts;
    }

    /// One value, or a list. `unit` becomes the one that stands after a list's bracket.
    QList<Item> values(const QStringList& texts, bool isList, QString& unit) {
        const bool isBracketed = isList && takes(syntax().openList);
        const QString ahead = text_.mid(at_).section(')', 0, 0);
        const bool hasDecimalComma = !isList || ahead.contains(';') ||
                                     (QLocale().decimalPoint() == "," && ahead.contains(", "));
        const auto stops = [&](qsizetype at) {
            const bool isInNumber = at > 0 && at + 1 < text_.size() && text_.at(at) == ',' &&
                                    text_.at(at - 1).isDigit() && text_.at(at + 1).isDigit();
            return endsTerm(at) ||
                   (matchAt(syntax().separator, at).hasMatch() && !(isInNumber && hasDecimalComma));
        };
        QList<Item> items;
        do {
            const auto known = knownItem(texts, stops);
            items.append(known ? *known : item(stops));
            if (items.last().text.isEmpty() && !items.last().isQuoted)
                throw Error(Text::tr("A value is missing."));
        } while (takes(syntax().separator));
        if (isBracketed) {
            takeClosingBracket();
            unit = item([this](qsizetype at) { return endsTerm(at); }).text;
        }
        return items;
    }

    /// A point is always a decimal point, so that a stored filter is the same in every locale.
    static std::pair<PrintedNumber, QString> numberWithUnit(const QString& text) {
        const auto match = syntax().number.match(text.trimmed().replace(u'−', '-'));
        const QString digits = match.captured(1);
        const auto number = digits.contains(',') ? parseTyped(digits) : parseNumber(digits);
        if (!number)
            throw Error(Text::tr("\"%1\" is not a number.").arg(text.trimmed()));
        return {*number, match.captured(2)};
    }

    [[nodiscard]] FilterTerm numberTerm(const FilterName& name, const QStringList& texts,
                                        FilterSign sign, const QString& value,
                                        const QString& sharedUnit) const {
        const Channel* channel = findChannel(ChannelRef::parse(name.ref).key);
        const bool isFlag =
            channel != nullptr && channel->is(Channel::IsFlag) && !isBlank(parseFlag(value));
        auto [number, unit] = numberWithUnit(isFlag ? plainNumber(parseFlag(value)) : value);
        const QString digits =
            number.decimals > 15
                ? plainNumber(number.value)
                : QString::number(number.value, 'f', std::max<int>(0, number.decimals));
        if (isTextChannel(reduction_, name.ref)) { // Such as the numbers of points.
            using enum FilterSign;
            QBitArray rows(reduction_.rowCount());
            for (int row = 0; row < rows.size(); ++row) {
                const double excess =
                    parseNumber(texts[row]).value_or(PrintedNumber()).value - number.value;
                rows.setBit(row, (excess == 0 && sign != Less && sign != More) ||
                                     (excess < 0 && (sign == Less || sign == AtMost)) ||
                                     (excess > 0 && (sign == More || sign == AtLeast)));
            }
            return {digits, rows};
        }
        for (const QString& other : {sharedUnit, name.unit, units_.unitFor(reduction_, name.ref)})
            unit = unit.isEmpty() ? other : unit;
        unit = reduction_.scaleOf(name.ref, unit).name;
        // A unit that Dynomap does not know is the only one that its column can be shown in.
        const bool isNamed = !unit.isEmpty() && findUnit(unit) != nullptr;
        return {isNamed ? digits + ' ' + (use_ == FilterUse::Shown ? showUnit(unit) : unit)
                        : digits,
                rowsComparing(reduction_, name.ref, unit, sign, number)};
    }

    /// A value or a range.
    [[nodiscard]] FilterTerm equalTerm(const FilterName& name, const QStringList& texts,
                                       const Item& value, const QString& unit) const {
        const bool isText = isTextChannel(reduction_, name.ref);
        if (const qsizetype dots = value.text.indexOf("..");
            dots > 0 && !(isText && value.isQuoted)) {
            const QString last = value.text.mid(dots + 2);
            const QString own = numberWithUnit(last).second;
            const FilterTerm low = numberTerm(name, texts, FilterSign::AtLeast,
                                              value.text.left(dots), own.isEmpty() ? unit : own);
            const QString first = numberWithUnit(value.text.left(dots)).second;
            const FilterTerm high =
                numberTerm(name, texts, FilterSign::AtMost, last, first.isEmpty() ? unit : first);
            const bool sharesUnit = low.text.section(' ', 1) == high.text.section(' ', 1);
            return {(sharesUnit ? low.text.section(' ', 0, 0) : low.text) + ".." + high.text,
                    low.rows & high.rows};
        }
        if (!isText)
            return numberTerm(name, texts, FilterSign::Equal, value.text, unit);
        const QBitArray rows = rowsWithText(texts, value.text);
        if (rows.count(true) > 0)
            return {filterWord(value.text), rows};
        if (use_ == FilterUse::Typed && !value.isQuoted)
            throw Error(unknownLevelMessage(labelOf(reduction_, name.ref), value.text, texts));
        return {filterQuoted(value.text), rows};
    }

    FilterTerm comparison(const QString& typedName) {
        static const QMap<QString, QString> plainSigns{
            {"==", "="}, {"<>", "!="}, {"≠", "!="}, {"≤", "<="}, {"≥", ">="}};
        static const QMap<QString, FilterSign> limits{{"<", FilterSign::Less},
                                                      {"<=", FilterSign::AtMost},
                                                      {">", FilterSign::More},
                                                      {">=", FilterSign::AtLeast}};
        const FilterName name = filterNamed(reduction_, names_, typedName);
        QString sign = matchAt(syntax().sign, at_).captured(1).toLower();
        sign = plainSigns.value(sign, sign);
        takes(syntax().sign);
        const QStringList texts = textsOf(name.ref);
        QString unit;
        const QList<Item> items = values(texts, sign.endsWith("in"), unit);
        const QString head =
            (use_ == FilterUse::Shown ? labelOf(reduction_, name.ref) : filterWord(name.ref)) + ' ';
        if (limits.contains(sign)) {
            if (items.size() > 1)
                throw Error(Text::tr("\"%1\" takes one number, not a list.").arg(sign));
            const FilterTerm limit = numberTerm(name, texts, limits[sign], items[0].text, {});
            return {head + sign + ' ' + limit.text, limit.rows};
        }
        // In "1, 2 kW" the unit is that of both.
        if (unit.isEmpty() && !isTextChannel(reduction_, name.ref))
            unit = syntax().number.match(items.last().text.section("..", -1).trimmed()).captured(2);
        QBitArray rows(reduction_.rowCount());
        QStringList listed;
        for (const Item& value : items) {
            const FilterTerm equal = equalTerm(name, texts, value, unit);
            rows |= equal.rows;
            listed.append(equal.text);
        }
        const bool isOne = listed.size() == 1;
        const QString list = isOne ? listed[0] : '(' + listed.join(", ") + ')';
        if (sign == "=" || sign == "in")
            return {head + (isOne ? "= " : "in ") + list, rows, name.ref};
        rows = ~rows;
        const Channel* channel = findChannel(ChannelRef::parse(name.ref).key);
        if (!isTextChannel(reduction_, name.ref) &&
            (channel == nullptr || !channel->is(Channel::IsFlag))) {
            const Values all = reduction_.values(name.ref);
            for (int row = 0; row < rows.size(); ++row)
                rows.setBit(row, rows.testBit(row) && !isBlank(all[row]));
        }
        return {head + (isOne ? "!= " : "not in ") + list, rows};
    }

    const Reduction& reduction_;
    const DisplayUnits& units_;
    const FilterUse use_;
    const QString text_;
    const QList<FilterName> names_;
    qsizetype at_ = 0;
    int depth_ = 0;
};

} // namespace

QList<FilterTerm> parseFilter(const Reduction& reduction, const DisplayUnits& units,
                              const QString& filter, FilterUse use) {
    if (filter.trimmed().isEmpty())
        return {};
    return FilterReader(reduction, units, filter, use).readAll();
}

FilterTerm allOfTerms(const QList<FilterTerm>& terms, int rowCount) {
    if (terms.size() == 1)
        return terms.first();
    QBitArray rows(rowCount, true);
    QStringList texts;
    for (const FilterTerm& term : terms) {
        rows &= term.rows;
        texts.append(term.isCompound ? '(' + term.text + ')' : term.text);
    }
    return {texts.join(" and "), rows};
}

} // namespace dynomap
