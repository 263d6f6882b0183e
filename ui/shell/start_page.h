#pragma once

#include <QWidget>

namespace dynomap {

/// What an empty project shows: the ways to get points in, and the samples.
class StartPage : public QWidget {
    Q_OBJECT
public:
    StartPage(const QList<QAction*>& ways, const QList<QAction*>& samples,
              QWidget* parent = nullptr);
};

} // namespace dynomap
