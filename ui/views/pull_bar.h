#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QLineEdit;

namespace dynomap {

class FlowLayout;

/// The current session's settings for pulls: which count, the smoothing and the inertia.
class PullBar : public QWidget {
    Q_OBJECT
public:
    explicit PullBar(Document& document);
    /// Hidden unless it `applies` and the session is a log of pulls. Never waits for a layout.
    void follow(bool applies);

private:
    QLineEdit* addField(const QString& key, const QString& label, const QString& hint);
    void showTicks(const PullSet& set);
    void useTicked();
    void change(const QString& key, const QString& value);

    Document& document_;
    FlowLayout* row_;
    QLineEdit *smoothing_, *inertia_;
    QList<QCheckBox*> ticks_;
    int sessionId_ = -1;
};

} // namespace dynomap
