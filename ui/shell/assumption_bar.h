#pragma once

#include "core/reduce/assumptions.h"
#include "ui/document/document.h"

#include <QLabel>

namespace dynomap {

/// The defaults that the results rest on, each a link to its setting. Those that do not fit are
/// in a menu.
class AssumptionBar : public QLabel {
    Q_OBJECT
public:
    explicit AssumptionBar(Document& document);

signals:
    void settingRequested(const QString& key);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fill();
    void showAll();

    QList<Assumption> assumed_;
};

} // namespace dynomap
