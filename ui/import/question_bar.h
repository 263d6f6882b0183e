#pragma once

#include "core/import/importer.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;

namespace dynomap {

/// Asks for what a file leaves out: the speed of its test, and its fuel. Hidden where it has both.
class QuestionBar : public QWidget {
    Q_OBJECT
public:
    QuestionBar();

    void askAbout(const Import& result);
    /// As a constant with its unit; empty where none is entered.
    [[nodiscard]] QString speed() const;
    /// A value of `fuel.kind`; empty where it is stated, or not known.
    [[nodiscard]] QString fuel() const;
    /// False where it does not ask for the speed.
    bool focusSpeed();

signals:
    void speedChanged();
    void eachColumnChosen(bool isCurve);

private:
    QLineEdit* speed_;
    QCheckBox* eachColumn_;
    QComboBox* fuel_;
    QLabel* why_;
    QWidget *speedPair_, *fuelPair_;
    bool isFuelChosen_ = false, isEachColumnChosen_ = false;
};

} // namespace dynomap
