#pragma once

#include "core/reduce/subject.h"

namespace dynomap {

/// Says on standard error what each session is taken for, and what of it is set aside.
void reportSessions(const QList<Subject>& subjects);

/// Names the factors, for a command that says nothing else of its sessions.
void reportFactors(const QList<Subject>& sessions);

/// For a command that takes one set of points. Says on standard error where there are others.
Reduction firstLevelOf(const Subject& session);

/// Says each subject's remarks, and only once what three or more have in common.
void warnOfEach(const QList<Subject>& subjects, const QList<QStringList>& remarks);

} // namespace dynomap
