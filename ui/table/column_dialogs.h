#pragma once

#include "ui/document/document.h"

class QWidget;

namespace dynomap {

void addReadingColumn(QWidget* parent, Document& document);

/// `name` is the formula to change; empty for a new one.
void editFormula(QWidget* parent, Document& document, const QString& name);

} // namespace dynomap
