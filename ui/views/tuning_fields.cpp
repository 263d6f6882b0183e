// The fields of the TuningPanel, which follow from what the figure has.

#include "core/base/numbers.h"
#include "core/figure/tuning.h"
#include "ui/plot/theme.h"
#include "ui/views/tuning_panel.h"
#include "ui/views/view.h"

#include <QApplication>
#include <QColorDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace dynomap {
namespace {

QString axisInWords(const QString& name) {
    if (name == "x" || name == "y" || name == "z")
        return TuningPanel::tr("%1 axis").arg(name);
    const QString side =
        name.endsWith('r') ? TuningPanel::tr("Right axis") : TuningPanel::tr("%1 axis").arg("y");
    const QString panel = QString(name).remove('y').remove('r');
    return panel.isEmpty() ? side : TuningPanel::tr("%1, panel %2").arg(side, panel);
}

/// A point near the middle of the data, for a note that was given no place.
NoteAnchor middleOf(const Panel& panel) {
    for (const Series& series : panel.series) {
        if (!series.points.isEmpty() && !series.isSetAside)
            return {series.points[series.points.size() / 2].at, yAxisName(0, series.isOnRight)};
    }
    const Range x = extentOf(panel, panel.x);
    const Range y = extentOf(panel, panel.y);
    return {x.isEmpty() || y.isEmpty() ? QPointF(1, 1) : QPointF(x.at(0.5), y.at(0.5))};
}

} // namespace

QWidget* TuningPanel::enlist(QWidget* field, const QString& key, const QString& name) {
    field->setObjectName(key);
    field->setAccessibleName(name);
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    field->setFocusPolicy(Qt::StrongFocus);
    field->installEventFilter(this);
    fields_.append(field);
    return field;
}

QWidget* TuningPanel::numberField(const QString& key, const QString& name) {
    QLineEdit* edit = textField(key, name, name);
    edit->setProperty("isNumber", true);
    return edit;
}

QWidget* TuningPanel::choiceField(const QString& key, const QString& name, const Choices& choices) {
    QComboBox* box = choiceBox(choices);
    connect(box, &QComboBox::currentIndexChanged, this, [this, key, box] {
        setAlone({{key, chosen(*box)}});
    });
    return enlist(box, key, name);
}

QWidget* TuningPanel::colourField(const Series& series) {
    const QStringList names{tr("Blue"),       tr("Red"),  tr("Green"),  tr("Pink"),  tr("Orange"),
                            tr("Light blue"), tr("Wine"), tr("Indigo"), tr("Olive"), tr("Grey")};
    QComboBox* box = choiceBox({{{}, tr("Automatic")}, {"#000000", tr("Black")}});
    for (int style = 0; style < names.size(); ++style)
        box->addItem(names[style], Theme().colour(style).name());
    for (int i = 1; i < box->count(); ++i)
        box->setItemData(i, QColor(box->itemData(i).toString()), Qt::DecorationRole);
    box->addItem(tr("Other…"), "other");
    const QString key = "colour." + series.name;
    connect(box, &QComboBox::currentIndexChanged, this, [this, key, box, style = series.style] {
        if (chosen(*box) != "other")
            return setAlone({{key, chosen(*box)}});
        // Later, since the fields may be replaced while the dialog is open.
        QTimer::singleShot(0, this, [this, key, style] {
            if (const QColor colour = QColorDialog::getColor(Theme().colour(style), this);
                colour.isValid())
                setAlone({{key, colour.name()}});
            follow();
        });
    });
    return enlist(box, key, tr("Colour"));
}

QWidget* TuningPanel::button(const QString& name, const QString& text,
                             const std::function<void()>& run) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, run);
    return button;
}

void TuningPanel::addHeading(const QString& text) {
    QLabel* heading = plainLabel(text);
    QFont bold = font();
    bold.setBold(true);
    heading->setFont(bold);
    heading->setContentsMargins(0, 6, 0, 0);
    form_->addRow(heading);
}

void TuningPanel::addRow(const QString& label, const QList<QWidget*>& fields) {
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QWidget* field : fields)
        row->addWidget(field, fields_.contains(field) ? 1 : 0);
    QLabel* name = plainLabel(fontMetrics().elidedText(label, Qt::ElideMiddle, width() * 3 / 10));
    name->setWordWrap(false);
    if (name->text() != label)
        name->setToolTip("<p>" + label.toHtmlEscaped() + "</p>");
    form_->addRow(name, row);
}

QWidget* TuningPanel::unitLabel(const QString& owner) {
    QLabel* label = plainLabel();
    label->setWordWrap(false);
    unitLabels_.insert(owner, label);
    return label;
}

void TuningPanel::addAxis(const QString& name) {
    addHeading(axisInWords(name));
    QLineEdit* label = textField(name + "_label", tr("Label"));
    label->setToolTip(tr("The unit is added in brackets, or where you write {unit}."));
    addRow(tr("Label"), {label});
    addRow(tr("Range"), {numberField(name + "_min", tr("From")),
                         numberField(name + "_max", tr("To")), unitLabel(name)});
    addRow(
        tr("Scale"),
        {choiceField(name + "_log", tr("Scale"),
                     {{{}, tr("Automatic")}, {"no", tr("Linear")}, {"yes", tr("Logarithmic")}})});
}

void TuningPanel::addSeries(const Series& series) {
    const QStringList labels{tr("No marker"), tr("Circle"),  tr("Square"),
                             tr("Triangle"),  tr("Diamond"), tr("Triangle down"),
                             tr("Cross"),     tr("Plus"),    tr("Star")};
    Choices markers{{{}, tr("Automatic")}};
    for (int i = 0; i < labels.size(); ++i)
        markers.append({markerNames()[i], labels[i]});
    QList<QWidget*> fields{colourField(series)};
    if (series.barWidth == 0 && !series.isNumbered &&
        (!series.points.isEmpty() || series.marker != Marker::None))
        fields.append(choiceField("marker." + series.name, tr("Marker"), markers));
    addRow(series.name, fields);
}

void TuningPanel::addAnnotations(const Figure& figure, const SettingMap& options) {
    const QList<Panel> stack = figure.stacks.value(0);
    const auto remover = [this](const QString& name) {
        QWidget* cross = button("remove_" + name, "×", [this, name] { remove(name); });
        cross->setFixedWidth(fontMetrics().height() + 8);
        cross->setToolTip(tr("Delete"));
        cross->setAccessibleName(tr("Delete"));
        return cross;
    };
    addHeading(tr("Notes and limits"));
    for (const QString& name : annotationNames(options, "note")) {
        addRow(tr("Note"), {textField(name, tr("Note")), remover(name)});
        addRow({}, {numberField(name + "_x", "x"), numberField(name + "_y", "y"),
                    button("aim_" + name, tr("Point at"), [this, name] {
                        view_.plot().awaitAnchor([this, name](const NoteAnchor& anchor) {
                            setAlone(anchorOptions(name, anchor));
                        });
                    })});
    }
    Choices axes;
    for (const QString& name : axisNames(stack))
        axes.append({name, axisInWords(name)});
    for (const QString& name : annotationNames(options, "limit")) {
        addRow(tr("Limit"), {numberField(name, tr("Value")), unitLabel(name), remover(name)});
        addRow({}, {textField(name + "_text", tr("Label"), tr("Label")),
                    choiceField(name + "_axis", tr("Axis"), axes)});
    }
    auto* adders = new QHBoxLayout;
    adders->addWidget(button("addNote", tr("Add note"), [this] {
        addNote(middleOf(view_.plot().figure().stacks.value(0).value(0)));
    }));
    if (!stack.value(0).relief)
        adders->addWidget(button("addLimit", tr("Add limit line"), [this] { addLimit(); }));
    form_->addRow(adders);
}

void TuningPanel::rebuild(const Figure& figure, const SettingMap& options) {
    const QWidget* focus = QApplication::focusWidget();
    const bool hadFocus = scroll_->isAncestorOf(focus);
    const QString focused = hadFocus ? focus->objectName() : QString();
    const int scrolled = scroll_->verticalScrollBar()->value();
    if (hadFocus)
        setFocus(); // Or else the table would be next.
    if (QWidget* old = scroll_->takeWidget())
        old->deleteLater();
    fields_.clear();
    unitLabels_.clear();
    auto* page = new QWidget;
    form_ = new QFormLayout(page);
    form_->setContentsMargins(6, 6, 6, 6);
    form_->setVerticalSpacing(3);

    addRow(tr("Title"), {textField("title", tr("Title"))});
    addRow(tr("Subtitle"), {textField("subtitle", tr("Subtitle"))});
    for (QWidget* heading : std::as_const(fields_))
        heading->setToolTip(tr("A single space leaves it out."));
    addRow(tr("Font size"), {numberField("font_size", tr("Font size")), plainLabel("pt")});
    qobject_cast<QLineEdit*>(fields_.last())->setPlaceholderText(tr("Automatic"));
    addRow(tr("Style"), {choiceField("mono", tr("Style"),
                                     {{{}, tr("Colour")}, {"yes", tr("Black and white")}})});
    const Panel first = figure.stacks.value(0).value(0);
    if (first.relief)
        addRow(tr("Angles"), {numberField("azimuth", tr("Turn")),
                              numberField("elevation", tr("Tilt")), plainLabel("°")});
    addAnnotations(figure, options);
    if (first.bands) {
        addHeading(tr("Colour bar"));
        addRow(tr("Label"), {textField("levels_label", tr("Label"))});
        addRow(tr("Levels"), {textField("levels", tr("Levels")), unitLabel("levels")});
    }
    for (const QString& name : axisNames(figure.stacks.value(0)))
        addAxis(name);
    addHeading(tr("Legend"));
    addRow(tr("Place"), {choiceField("legend", tr("Legend"),
                                     {{{}, tr("Below")},
                                      {"right", tr("Right")},
                                      {"above", tr("Above")},
                                      {"none", tr("None")}})});
    for (const Series& series : namedSeries(figure))
        addSeries(series);

    scroll_->setWidget(page);
    page->show();
    scroll_->verticalScrollBar()->setValue(scrolled);
    if (auto* again = focused.isEmpty() ? nullptr : page->findChild<QWidget*>(focused))
        again->setFocus();
}

} // namespace dynomap
