#include "app/remarks.h"

#include "app/command_line.h"
#include "core/reduce/boundary.h"
#include "core/reduce/factor_design.h"
#include "core/reduce/remarks.h"
#include "core/reduce/setting_remarks.h"

#include <QHash>

namespace dynomap {

namespace {

QString factorRemark(const Reduction& reduction) {
    const QString factors = describeFactors(factorsOf(reduction));
    if (factors.isEmpty())
        return {};
    return reduction.settings().text(factorsKey).isEmpty()
               ? Text::tr("Taken as varied on purpose: %1. --set factors=none takes the points as "
                          "one test.")
                     .arg(factors)
               : Text::tr("Factors: %1.").arg(factors);
}

} // namespace

Reduction firstLevelOf(const Subject& session) {
    const QList<Subject> levels = byLevels(session);
    if (levels.size() > 1)
        warn({session.title + ": " +
              Text::tr("This is for %1 only, the first of %2 levels. Choose another with --where.")
                  .arg(levels[0].levels, QString::number(levels.size()))});
    return levels[0].reduction;
}

void warnOfEach(const QList<Subject>& subjects, const QList<QStringList>& remarks) {
    QHash<QString, QStringList> titles;
    for (int i = 0; i < subjects.size(); ++i) {
        for (const QString& remark : remarks[i])
            titles[remark].append(subjects[i].title);
    }
    titles.remove(QString());
    for (int i = 0; i < subjects.size(); ++i) {
        for (const QString& remark : remarks[i]) {
            if (titles.value(remark).size() > 2)
                warn({briefList(titles.take(remark), 3) + ": " + remark});
            else if (titles.contains(remark))
                warn({subjects[i].title + ": " + remark});
        }
    }
}

void reportFactors(const QList<Subject>& sessions) {
    QList<QStringList> remarks;
    for (const Subject& session : sessions)
        remarks.append(QStringList{factorRemark(session.reduction)});
    warnOfEach(sessions, remarks);
}

void reportSessions(const QList<Subject>& subjects) {
    QList<QStringList> remarks;
    for (const Subject& subject : subjects) {
        remarks.append(QStringList());
        const Reduction& reduction = subject.reduction;
        if (reduction.session().isTraverse())
            continue;
        QStringList unknown;
        for (const Column& column : reduction.session().columns) {
            if (findChannel(column.key) == nullptr && !column.header.isEmpty() &&
                std::ranges::count(reduction.design().factors, column.key, &Factor::key) == 0 &&
                !column.header.endsWith(u'±') && column.header != Text::tr("Block") &&
                column.header != Text::tr("Series"))
                unknown.append('"' + column.header + '"');
        }
        if (!unknown.isEmpty())
            remarks.last().append(
                Text::tr("Not known channels, so no result uses them: %1. --column 'HEADER=ID' "
                         "says what one is.")
                    .arg(briefList(unknown)));
        remarks.last() += settingRemarks(reduction) +
                          QStringList{Text::tr("Kind of test: %1.").arg(describeShape(reduction)),
                                      reduction.layout().shape == Shape::Log
                                          ? Text::tr("Its samples are not steady-state points; "
                                                     "fuel and gases lag behind the load.")
                                          : QString(),
                                      factorRemark(reduction),
                                      factorsOutOfRange(reduction).first,
                                      setAsideRemark(reduction),
                                      reversedLoadRemark(reduction),
                                      boundaryRemark(reduction, {})};
    }
    warnOfEach(subjects, remarks);
}

} // namespace dynomap
