#pragma once

#include "ui/document/document.h"

#include <QTextBrowser>

namespace dynomap {

/// Where the current cell's value came from. Each input links onward, down to the readings.
class ValueStory : public QTextBrowser {
    Q_OBJECT
public:
    explicit ValueStory(Document& document, QWidget* parent = nullptr);

    /// A negative row shows a hint.
    void showCell(int row, const QString& ref);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void follow(const QUrl& link);
    void refresh();

    Document& document_;
    int row_ = -1;
    QStringList trail_; ///< From the cell to the input being shown.
};

} // namespace dynomap
