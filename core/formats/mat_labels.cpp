#include "core/base/progress.h"
#include "core/formats/mat_file.h"

#include <QHash>
#include <QSet>

namespace dynomap {
namespace {

QString matPathKey(const QStringList& scope, const QString& name) {
    return (scope + QStringList{name}).join('.').toLower();
}

/// Finds the strings that describe other arrays, and remembers which were used.
class MatLabels {
public:
    explicit MatLabels(const std::vector<MatArray>& arrays) {
        for (const MatArray& array : arrays) {
            // A struct array repeats a unit in every element.
            if (!array.cells.empty() &&
                std::ranges::count(array.cells, array.cells.front()) == std::ssize(array.cells))
                strings_.insert(matPathKey(array.scope, array.name), cellText(array.cells.front()));
        }
    }

    QString take(const QStringList& scope, const QStringList& names) {
        for (const QString& name : names) {
            const QString key = matPathKey(scope, name);
            if (strings_.contains(key)) {
                taken_.insert(key);
                return strings_.value(key);
            }
        }
        return {};
    }

    [[nodiscard]] bool wasTaken(const MatArray& array) const {
        return !array.isNumeric() && taken_.contains(matPathKey(array.scope, array.name));
    }

private:
    QHash<QString, QString> strings_;
    QSet<QString> taken_;
};

} // namespace

void attachMatLabels(std::vector<MatArray>& arrays) {
    MatLabels labels(arrays);
    QHash<QStringList, int> numericIn;
    for (const MatArray& array : arrays)
        numericIn[array.scope] += array.isNumeric() ? 1 : 0;
    for (MatArray& array : arrays) {
        Progress::checkpoint();
        if (!array.isNumeric())
            continue;
        QStringList places;
        for (const QString word : {"unit", "units"})
            places << array.name + '_' + word << array.name + word << word + '_' + array.name
                   << word + '.' + array.name;
        const bool isAlone = numericIn.value(array.scope) == 1;
        const bool isNameless =
            QStringList{"value", "values", "data"}.contains(array.name, Qt::CaseInsensitive);
        if (isAlone || isNameless)
            places << "unit"
                   << "units";
        array.unit = labels.take(array.scope, places);
        if (!isNameless || (array.isMatrix() && isAlone && array.unit.isEmpty()))
            continue;
        // A signal is often a struct of its values and their unit: speed.data, speed.unit.
        const QString stated =
            labels.take(array.scope, array.scope.isEmpty() || !isAlone
                                         ? QStringList{"channel"}
                                         : QStringList{"channel", "name", "label"});
        if (isAlone && !array.scope.isEmpty())
            array.name = array.scope.takeLast();
        if (!stated.isEmpty())
            array.name = stated;
    }
    std::erase_if(arrays, [&](const MatArray& array) { return labels.wasTaken(array); });
}

} // namespace dynomap
