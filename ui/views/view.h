#pragma once

#include "ui/document/document.h"
#include "ui/plot/figure_widget.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/flow_layout.h"

class QCheckBox;
class QPushButton;

namespace dynomap {

class TuningPanel;

/// A tab with a row of controls over its figures. It computes only while it is in sight.
class View : public QWidget {
    Q_OBJECT
public:
    explicit View(Document& document, QWidget* parent = nullptr);

    /// The figure that export, copy, tune and keep act on.
    [[nodiscard]] virtual FigureWidget& plot() const { return *plot_; }
    /// With its tuning.
    [[nodiscard]] virtual FigureSpec spec() const { return tuned(baseSpec()); }
    [[nodiscard]] virtual FigureContext context() const { return document_.context(); }
    [[nodiscard]] SettingMap tuning() const;
    /// An undo step; one with the step before, where that had the same `run` above zero.
    virtual void setTuning(const SettingMap& tuning, int run = 0);
    /// Opens the panel beside the figure, at the field of this option.
    void editTuning(const QString& key);
    /// Untuned; nothing until the user has chosen something in this view.
    [[nodiscard]] std::optional<FigureSpec> chosenSpec() const;
    /// Gives a new view of the same kind what was chosen in the lists here.
    [[nodiscard]] std::function<void(View&)> handOver() const;
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }

    void refresh();

protected:
    [[nodiscard]] virtual FigureSpec baseSpec() const = 0;
    /// Brings the controls up to date with the document.
    virtual void updateControls() {}
    /// What to compute; it must use only what it captures by value.
    virtual Worker::Job job();
    /// Brings the controls up to date with the figure that `View::job` has just delivered.
    virtual void followFigure() {}
    /// Cheap enough for the GUI thread, where it is seen a frame sooner.
    [[nodiscard]] virtual bool isQuick() const { return false; }
    void showEvent(QShowEvent* event) override;

    [[nodiscard]] virtual FigureSpec tuned(FigureSpec spec) const;
    [[nodiscard]] QString option(const QString& key) const { return options_.value(key); }
    /// Those of `keys` that are set.
    [[nodiscard]] SettingMap optionsOf(const QStringList& keys) const;
    void setOption(const QString& key, const QString& value);

    QComboBox* addChoice(const QString& key, const QString& label, const Choices& choices = {});
    /// As `addChoice`, with search, groups and units.
    QComboBox* addChannelChoice(const QString& key, const QString& label);
    /// Falls back to `preferred`, or the first, while the chosen value is not among them.
    void offer(const QString& key, const Choices& choices, const QString& preferred = {},
               bool isShown = true);
    QCheckBox* addToggle(const QString& key, const QString& label, bool byDefault = false);
    QPushButton* addButton(const char* name, const QString& label,
                           const std::function<void()>& run);
    FigureWidget* makePlot();
    [[nodiscard]] Choices channelChoices() const;
    void offerLocations(bool applies);

    Document& document_;
    FlowLayout* bar_;
    QVBoxLayout* body_;
    FigureWidget* plot_ = nullptr;

private:
    QComboBox* addBox(QComboBox* box, const QString& key, const QString& label,
                      const Choices& choices);

    TuningPanel& tuningPanel();
    void offerTuning(FigureWidget* plot);
    void updateMarks();
    void selectPoint(int sessionId, int row, const QString& channel, bool extend);

    TuningPanel* tuningPanel_ = nullptr; ///< Made when first needed.
    QList<FigureWidget*> plots_;
    SettingMap options_; ///< In force.
    SettingMap wanted_;  ///< As the user last chose.
    QMap<QString, QComboBox*> boxes_;
    QString shownKey_;
    Worker worker_;
};

/// The figure, or else the reason why there is none.
Figure figureOrMessage(const FigureSpec& spec, const FigureContext& context);

} // namespace dynomap
