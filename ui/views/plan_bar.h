#pragma once

#include "core/map/test_plan.h"
#include "ui/views/view.h"

class QSpinBox;

namespace dynomap {

/// How many points a map's view plans, and what to do with them.
class PlanBar : public QWidget {
    Q_OBJECT
public:
    PlanBar(Document& document, const View& view);

    /// Empty until the user has chosen.
    [[nodiscard]] std::optional<int> chosenCount() const { return chosen_; }
    /// The view now shows so many planned points of one session.
    void follow(int planned);

signals:
    void countChosen();
    void rowsAdded();

private:
    [[nodiscard]] PlanRequest request() const;
    TestPlan makePlan();
    void exportRunSheet();
    void addRows();

    Document& document_;
    const View& view_;
    QSpinBox* count_;
    QList<QPushButton*> buttons_;
    std::optional<int> chosen_;
};

} // namespace dynomap
