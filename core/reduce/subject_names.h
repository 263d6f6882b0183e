#pragma once

#include "core/reduce/subject.h"

namespace dynomap {

/// The index of the subject with this title, or with a title that ends in or holds it where only
/// one does. Throws, naming what there is.
int subjectNamed(const QList<Subject>& subjects, const QString& name);

/// The title without its session's name, where all the subjects are levels of that session.
QString titleAmong(const QList<Subject>& subjects, const Subject& subject);

} // namespace dynomap
