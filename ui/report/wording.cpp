#include "ui/report/wording.h"

#include "core/base/text.h"

#include <QDate>

namespace dynomap {

QStringList blockNumbers(const Report& report) {
    int section = 0;
    int subsection = 0;
    int tables = 0;
    int figures = 0;
    QStringList numbers;
    for (const ReportBlock& block : report.blocks) {
        const auto* heading = std::get_if<ReportHeading>(&block);
        const auto* table = std::get_if<ReportTable>(&block);
        const auto* figure = std::get_if<ReportFigure>(&block);
        if (heading != nullptr && heading->level == 1) {
            numbers.append(QString::number(++section));
            subsection = 0;
        } else if (heading != nullptr) {
            numbers.append(QString("%1.%2").arg(section).arg(++subsection));
        } else if (table != nullptr && !table->table.title.isEmpty()) {
            numbers.append(QString::number(++tables));
        } else {
            numbers.append(figure != nullptr ? QString::number(++figures) : QString());
        }
    }
    return numbers;
}

QString captionPattern(bool isFigure) {
    return isFigure ? Text::tr("Figure %1. %2") : Text::tr("Table %1. %2");
}

QString subjectLine(const Report& report) {
    return briefList(report.subjects, 12);
}

QString bylineOf(const Report& report) {
    QStringList parts{report.choice.author, QDate::currentDate().toString(Qt::ISODate),
                      "Dynomap " DYNOMAP_VERSION};
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString footerTitle(const Report& report) {
    return report.title.simplified() + " · " + briefList(report.subjects, 3).simplified();
}

} // namespace dynomap
