#pragma once

#include "ui/document/document.h"

class QWidget;

namespace dynomap {

// Each asks what it must, and replaces the sessions as one undo step. They throw Error.
void splitCurrentSession(QWidget* parent, Document& document);
void joinTickedSessions(QWidget* parent, Document& document);

} // namespace dynomap
