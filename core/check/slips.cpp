#include "core/check/slips.h"

#include "core/base/text.h"

#include <array>

namespace dynomap {

double Guess::rarity() const {
    constexpr std::array<double, 8> byKind{2, 3.5, 3.5, 5.7, 4.5, 5.2, 4.5, 0};
    return byKind.at(kind) + (places > 1 ? 1.5 : 0);
}

QString Guess::description() const {
    const QStringList byKind{Text::tr("a moved decimal point"),
                             Text::tr("a wrong sign"),
                             Text::tr("two swapped digits"),
                             Text::tr("a dropped digit"),
                             Text::tr("a digit too many"),
                             Text::tr("one wrong digit"),
                             Text::tr("the neighbouring point's value"),
                             Text::tr("solved from the other values")};
    return byKind.at(kind);
}

QList<Guess> slipsOf(const Column& column, int row) {
    const double value = column.values[row];
    const qint8 decimals = column.decimals[row];
    QList<Guess> guesses{{{-value, decimals}, Guess::Sign}};
    for (const int shift : {-1, 1, -2, 2, -3, 3, -4, 4, -5}) {
        // A tenfold slip may also have gained or lost a zero, so the coarser reading is kept.
        const int shifted = decimals == fullPrecision
                                ? decimals
                                : std::max(decimals - shift, std::min<int>(decimals, 0));
        guesses.append(
            {{roundToSignificant(value * std::pow(10, shift), 12), static_cast<qint8>(shifted)},
             Guess::MovedPoint,
             std::abs(shift)});
    }
    for (const int other : {row - 1, row + 1}) {
        if (other >= 0 && other < column.values.size() && !isBlank(column.values[other]))
            guesses.append({{column.values[other], column.decimals[other]}, Guess::Neighbour});
    }
    const QString text = QString::number(std::abs(value), 'f', std::clamp<int>(decimals, 0, 9));
    const auto add = [&](const QString& digits, Guess::Kind kind) {
        // An instrument keeps its number of decimals, so a guess must too, or take a neighbour's.
        if (const auto number = parseNumber(digits);
            number && column.decimals.mid(std::max(0, row - 1), 3).contains(number->decimals))
            guesses.append({{std::copysign(number->value, value), number->decimals}, kind});
    };
    for (int at = 0; at <= text.size() && text.size() <= 8; ++at) {
        const bool isDigit = at < text.size() && text[at].isDigit();
        for (char digit = '0'; digit <= '9'; ++digit) {
            add(QString(text).insert(at, digit), Guess::DroppedDigit);
            if (isDigit)
                add(QString(text).replace(at, 1, digit), Guess::WrongDigit);
        }
        if (isDigit)
            add(QString(text).remove(at, 1), Guess::ExtraDigit);
        const int next = at + 1 < text.size() && text[at + 1] == '.' ? at + 2 : at + 1;
        if (isDigit && next < text.size())
            add(QString(text).replace(at, 1, text[next]).replace(next, 1, text[at]),
                Guess::SwappedDigits);
    }
    guesses.removeIf([&](const Guess& guess) { return guess.number.value == value; });
    // Several ways to the same value count once, as the commonest.
    std::ranges::stable_sort(guesses, {}, [](const Guess& guess) {
        return std::pair(guess.number.value, guess.rarity());
    });
    const auto isSame = [](const Guess& a, const Guess& b) {
        return a.number.value == b.number.value;
    };
    guesses.erase(std::unique(guesses.begin(), guesses.end(), isSame), guesses.end());
    return guesses;
}

} // namespace dynomap
