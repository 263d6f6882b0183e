#pragma once

#include <QWidget>

class QVBoxLayout;

namespace dynomap {

/// What an empty project shows: the ways to get points in, the samples and recent projects.
class StartPage : public QWidget {
    Q_OBJECT
public:
    StartPage(const QList<QAction*>& ways, const QList<QAction*>& samples,
              QWidget* parent = nullptr);

signals:
    void projectChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QVBoxLayout* recent_;
};

} // namespace dynomap
