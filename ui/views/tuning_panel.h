#pragma once

#include "core/figure/catalogue.h"

#include <QWidget>

class QFormLayout;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace dynomap {

class View;
struct NoteAnchor;

/// Stands beside a view's figure, and tunes it with every key. Each field is named after its
/// option.
class TuningPanel : public QWidget {
    Q_OBJECT
public:
    explicit TuningPanel(View& view);

    /// Shows the panel, with the keyboard in this option's field. See
    /// `FigureWidget::editRequested`.
    void edit(QString key);
    void addNote(const NoteAnchor& anchor);
    /// Brings the fields up to date with the view's figure.
    void follow();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    /// Applies it with the entries that were refused before, or shows why not. An empty value
    /// removes the option.
    void set(const SettingMap& changes);
    void setAlone(const SettingMap& changes);
    void addLimit();
    void remove(const QString& annotation);
    void dismiss();
    [[nodiscard]] QString freeName(const QString& kind) const;
    static SettingMap anchorOptions(const QString& note, const NoteAnchor& anchor);
    void showValue(QWidget& field, const SettingMap& options) const;

    // tuning_fields.cpp
    void rebuild(const Figure& figure, const SettingMap& options);
    void addHeading(const QString& text);
    QWidget* unitLabel(const QString& owner);
    void addAxis(const QString& name);
    void addSeries(const Series& series);
    void addAnnotations(const Figure& figure, const SettingMap& options);
    void addRow(const QString& label, const QList<QWidget*>& fields);
    QLineEdit* textField(const QString& key, const QString& name, const QString& placeholder = {});
    QWidget* numberField(const QString& key, const QString& name);
    QWidget* choiceField(const QString& key, const QString& name,
                         const QList<std::pair<QString, QString>>& choices);
    QWidget* colourField(const Series& series);
    QWidget* button(const QString& name, const QString& text, const std::function<void()>& run);
    QWidget* enlist(QWidget* field, const QString& key, const QString& name);

    View& view_;
    QScrollArea* scroll_;
    QLabel* cause_;
    QFormLayout* form_ = nullptr;
    QList<QWidget*> fields_;
    QMap<QString, QLabel*> unitLabels_; ///< By axis or limit.
    QStringList shape_;                 ///< What the fields were made for.
    SettingMap refused_;
    int run_ = 0;
};

} // namespace dynomap
