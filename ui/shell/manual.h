#pragma once

#include <QDialog>

namespace dynomap {

/// The pages of docs/, which are built in.
class Manual : public QDialog {
    Q_OBJECT
public:
    explicit Manual(QWidget* parent);
};

} // namespace dynomap
