#include "app/remarks.h"

#include "app/command_line.h"
#include "core/reduce/boundary.h"
#include "core/reduce/remarks.h"
#include "core/reduce/setting_remarks.h"

namespace dynomap {

void reportSessions(const QList<Subject>& subjects) {
    for (const Subject& subject : subjects) {
        const Reduction& reduction = subject.reduction;
        if (reduction.session().isTraverse())
            continue;
        QStringList unknown;
        for (const Column& column : reduction.session().columns) {
            if (findChannel(column.key) == nullptr && !column.header.isEmpty() &&
                !column.header.endsWith(u'±') && column.header != Text::tr("Block") &&
                column.header != Text::tr("Series"))
                unknown.append('"' + column.header + '"');
        }
        if (!unknown.isEmpty())
            warn({subject.title + ": " +
                  Text::tr("Not known channels, so no result uses them: %1. --column 'HEADER=ID' "
                           "says what one is.")
                      .arg(briefList(unknown))});
        for (const QString& remark :
             settingRemarks(reduction) +
                 QStringList{Text::tr("Kind of test: %1.").arg(describeShape(reduction)),
                             reduction.layout().shape == Shape::Log
                                 ? Text::tr("Its samples are not steady-state points; "
                                            "fuel and gases lag behind the load.")
                                 : QString(),
                             factorsOutOfRange(reduction).first, setAsideRemark(reduction),
                             reversedLoadRemark(reduction), boundaryRemark(reduction, {})}) {
            if (!remark.isEmpty())
                warn({subject.title + ": " + remark});
        }
    }
}

} // namespace dynomap
