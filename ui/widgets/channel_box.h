#pragma once

#include "core/model/units.h"
#include "ui/widgets/dialogs.h"

#include <QComboBox>
#include <QFrame>

class QLineEdit;
class QTreeWidget;

namespace dynomap {

/// A popup of channels under their headings, with units and a search field. It deletes itself.
class ChannelList : public QFrame {
    Q_OBJECT
public:
    /// A label may end in its unit, "Power [kW]"; otherwise the usual unit of `system` is shown.
    /// A choice with an empty value, such as "Nothing", stands above the headings.
    ChannelList(QWidget& anchor, const Choices& channels, UnitSystem system);

    /// Closes at the first pick.
    void pickOne(const QString& current, const QString& search = {});
    /// Stays open, and a pick turns the tick.
    void pickSeveral(const QStringList& ticked);

signals:
    void picked(const QString& ref);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void popUp();
    void narrow(const QString& search);
    void step(int lines);
    void pick(int line);
    [[nodiscard]] QString refAt(int line) const;

    QLineEdit* search_;
    QTreeWidget* list_;
    QLabel* noMatch_;
    bool takesSeveral_ = false;
};

/// A combo box of channels, which opens as a ChannelList. Typing on it starts a search.
class ChannelBox : public QComboBox {
    Q_OBJECT
public:
    explicit ChannelBox(const Choices& channels = {}, UnitSystem system = UnitSystem::Metric);
    void showPopup() override { openList({}); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void openList(const QString& search);

    UnitSystem system_;
};

} // namespace dynomap
