#pragma once

#include "core/reduce/subject.h"

namespace dynomap {

/// The index of the subject with this title, or with a title that ends in or holds it where only
/// one does. Throws, naming what there is.
int subjectNamed(const QList<Subject>& subjects, const QString& name);

} // namespace dynomap
