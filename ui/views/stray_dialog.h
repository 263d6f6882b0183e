#pragma once

#include "ui/document/document.h"

namespace dynomap {

/// Those that the user told every fit to keep.
Rows rowsKeptInFit(const Session& session);

/// Lists the readings that the maps of `ref` leave out, or would but for the user. Keeping one in
/// the fit, and taking that back, are an undo step each.
void reviewStrays(QWidget* parent, Document& document, const QString& ref, const FigureSpec& spec,
                  const FigureContext& context);

} // namespace dynomap
