#include "ui/views/tuning_panel.h"

#include "core/base/error.h"
#include "core/base/numbers.h"
#include "core/figure/builders.h"
#include "core/figure/tuning.h"
#include "core/figure/tuning_units.h"
#include "ui/views/view.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace dynomap {
namespace {

/// Apart from the runs of the table's filter, and of other panels.
int nextTuningRun() {
    static int run = 1 << 24;
    return ++run;
}

/// The axes, or "levels", in whose units an option is given.
QStringList scalesOf(const QString& key, const SettingMap& options) {
    const QString name = key.section('_', 0, 0);
    if (key.startsWith("note"))
        return {"x", annotationAxis(options, name)};
    return {key.startsWith("limit") ? annotationAxis(options, name) : name};
}

/// The fields show the figure's units. Only the axes that an entry concerns are stored in them, so
/// that the rest is neither rounded nor lost to another quantity.
FigureSpec withEntries(FigureSpec spec, const SettingMap& entries, const Figure& figure) {
    const QList<Panel> stack = figure.stacks.value(0);
    const std::optional<Bands> bands = stack.value(0).bands;
    SettingMap after = spec.options;
    after.insert(entries);
    for (const QString& key : entries.keys()) {
        for (const QString& scale : scalesOf(key, after)) {
            if (const Axis* axis = axisNamed(stack, scale))
                spec = withRangeFor(spec, scale, *axis);
            else if (scale == "levels" && bands)
                spec = withLevelsFor(spec, *bands);
        }
    }
    spec.options.insert(entries);
    spec.options.removeIf([](SettingMap::iterator entry) { return entry->isEmpty(); });
    return spec;
}

QString storedForm(const QLineEdit& edit) {
    const auto number = edit.property("isNumber").toBool() ? parseTyped(edit.text()) : std::nullopt;
    return number ? plainNumber(number->value) : edit.text();
}

} // namespace

TuningPanel::TuningPanel(View& view)
    : QWidget(&view), view_(view), scroll_(new QScrollArea), cause_(plainLabel()) {
    setObjectName("tuningPanel");
    setAccessibleName(tr("Tune figure"));
    setFocusPolicy(Qt::ClickFocus);
    setFixedWidth(fontMetrics().horizontalAdvance('x') * 43);
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll_->setFocusPolicy(Qt::NoFocus);
    cause_->setObjectName("tuningCause");
    cause_->setMargin(4);
    cause_->setAutoFillBackground(true);
    cause_->hide();
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(6, 2, 6, 4);
    buttons->addWidget(button("resetTuning", tr("Reset"), [this] {
        refused_.clear();
        view_.setTuning({});
        follow();
    }));
    buttons->addStretch();
    buttons->addWidget(button("closeTuning", tr("Close"), [this] { dismiss(); }));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(scroll_, 1);
    layout->addWidget(cause_);
    layout->addLayout(buttons);
}

void TuningPanel::edit(QString key) {
    show();
    follow();
    const SettingMap options = view_.tuning();
    for (auto each = options.cbegin(); each != options.cend(); ++each) {
        if (key == "text." + *each &&
            (each.key().startsWith("note") || each.key().endsWith("_text")))
            key = each.key();
    }
    // A legend shortens a long name in the middle.
    const auto found = std::ranges::find_if(fields_, [&](const QWidget* field) {
        const QString name = field->objectName();
        return name == key || (key.contains(u'…') && name.startsWith(key.section(u'…', 0, 0)) &&
                               name.endsWith(key.section(u'…', -1)));
    });
    QWidget* field = found != fields_.end() ? *found : fields_.value(0, this);
    field->setFocus(Qt::TabFocusReason);
    // The fields have no places until the layouts have run.
    QTimer::singleShot(0, field, [this, field] { scroll_->ensureWidgetVisible(field, 0, 70); });
}

void TuningPanel::follow() {
    if (isHidden())
        return;
    const Figure& figure = view_.plot().figure();
    const QList<Panel> stack = figure.stacks.value(0);
    const SettingMap options = inUnitsOf(view_.spec(), figure).options;
    QStringList shape =
        axisNames(stack) + annotationNames(options, "note") + annotationNames(options, "limit");
    shape << view_.spec().name << (stack.value(0).bands ? "levels" : "");
    for (const Series& series : namedSeries(figure))
        shape.append(series.name);
    // The fields stay while there is no figure, since one of them may be the cause.
    if (form_ == nullptr || (shape != shape_ && figure.failure().isEmpty())) {
        shape_ = shape;
        refused_.clear();
        rebuild(figure, options);
    }
    cause_->setVisible(!refused_.isEmpty());
    for (auto each = unitLabels_.cbegin(); each != unitLabels_.cend(); ++each) {
        const QString& owner = each.key();
        const QString scale = owner.startsWith("limit") ? annotationAxis(options, owner) : owner;
        (*each)->setText(options.value(scale + "_unit"));
    }
    for (QWidget* field : std::as_const(fields_))
        showValue(*field, options);
}

void TuningPanel::showValue(QWidget& field, const SettingMap& options) const {
    const QString key = field.objectName();
    QString value = options.value(key);
    if (refused_.contains(key))
        return;
    if (auto* box = qobject_cast<QComboBox*>(&field)) {
        const QSignalBlocker blocker(box);
        if (key == "mono" || key.endsWith("_log"))
            value = value.isEmpty() ? "" : (FigureSpec{{}, options}.isOn(key) ? "yes" : "no");
        if (box->findData(value) < 0 && key.startsWith("colour."))
            box->insertItem(box->count() - 1, value, value);
        if (const int index = box->findData(value); index > 0 && key.startsWith("colour."))
            box->setItemData(index, QColor(value), Qt::DecorationRole);
        box->setCurrentIndex(std::max(0, box->findData(value)));
    } else if (auto* edit = qobject_cast<QLineEdit*>(&field)) {
        if (storedForm(*edit) != value)
            edit->setText(edit->property("isNumber").toBool()
                              ? value.replace('.', QLocale().decimalPoint())
                              : value);
        const Figure& figure = view_.plot().figure();
        if (figure.automaticTexts.contains(key))
            edit->setPlaceholderText(figure.automaticTexts[key]);
        if (const auto bands = figure.stacks.value(0).value(0).bands; bands && key == "levels") {
            QStringList levels;
            for (const double level : bands->levels)
                levels.append(plainNumber(level));
            edit->setPlaceholderText(levels.join(' '));
        }
    }
}

void TuningPanel::set(const SettingMap& changes) {
    refused_.insert(changes);
    const Figure figure = view_.plot().figure();
    const auto apply = [&](const SettingMap& entries) {
        for (const QWidget* field : std::as_const(fields_)) {
            const QString text = entries.value(field->objectName());
            if (field->property("isNumber").toBool() && !text.isEmpty() && !parseNumber(text))
                throw Error(tr("%1: \"%2\" is not a number.").arg(field->accessibleName(), text));
        }
        FigureSpec spec = withEntries(view_.spec(), entries, figure);
        chosenLevels(spec);
        tunedFigure(figure, spec);
        refused_.removeIf([&](SettingMap::iterator each) { return entries.contains(each.key()); });
        spec.options.removeIf([](SettingMap::iterator each) { return !isTuningKey(each.key()); });
        view_.setTuning(spec.options, run_);
    };
    // One end of a range may be waiting for the other; a mistake elsewhere holds nothing up.
    for (const SettingMap& entries : {SettingMap(refused_), changes}) {
        try {
            apply(entries);
            break;
        } catch (const Error& error) {
            cause_->setText(error.message());
        }
    }
    QPalette tinted = palette();
    tinted.setColor(QPalette::Window, alertTint(palette(), false));
    cause_->setPalette(tinted);
    follow();
}

void TuningPanel::setAlone(const SettingMap& changes) {
    run_ = nextTuningRun();
    set(changes);
    run_ = nextTuningRun();
}

QLineEdit* TuningPanel::textField(const QString& key, const QString& name,
                                  const QString& placeholder) {
    auto* edit = new QLineEdit;
    edit->setPlaceholderText(placeholder);
    connect(edit, &QLineEdit::textEdited, this, [this, key, edit] {
        set({{key, storedForm(*edit)}});
    });
    enlist(edit, key, name);
    return edit;
}

QString TuningPanel::freeName(const QString& kind) const {
    const QStringList taken = annotationNames(view_.spec().options, kind);
    int number = 1;
    while (taken.contains(kind + QString::number(number)))
        ++number;
    return kind + QString::number(number);
}

SettingMap TuningPanel::anchorOptions(const QString& note, const NoteAnchor& anchor) {
    return {{note + "_x", plainNumber(roundToSignificant(anchor.at.x(), 6))},
            {note + "_y", plainNumber(roundToSignificant(anchor.at.y(), 6))},
            {note + "_axis", anchor.axis},
            {note + "_panel", anchor.stack > 0 ? QString::number(anchor.stack + 1) : QString()}};
}

void TuningPanel::addNote(const NoteAnchor& anchor) {
    const QString name = freeName("note");
    SettingMap note = anchorOptions(name, anchor);
    note.insert(name, tr("Note"));
    setAlone(note);
    edit(name);
}

void TuningPanel::addLimit() {
    const QString name = freeName("limit");
    setAlone({{name + "_axis", "y"}});
    edit(name);
}

void TuningPanel::remove(const QString& annotation) {
    SettingMap options = view_.tuning();
    removeAnnotation(options, annotation);
    view_.setTuning(options);
    follow();
}

void TuningPanel::dismiss() {
    refused_.clear();
    view_.plot().awaitAnchor({});
    view_.plot().setFocus(); // Or else the table would be next.
    hide();
}

bool TuningPanel::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusIn)
        run_ = nextTuningRun();
    // The wheel scrolls the panel, and changes no list that passes under it.
    if (event->type() == QEvent::Wheel) {
        event->ignore();
        return true;
    }
    // Undo is the project's, not the field's own.
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    if (key != nullptr && event->type() == QEvent::ShortcutOverride &&
        (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))) {
        refused_.clear();
        run_ = nextTuningRun();
        return true;
    }
    return QWidget::eventFilter(watched, event);
}

void TuningPanel::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        run_ = nextTuningRun();
    else
        QWidget::keyPressEvent(event);
}

bool TuningPanel::focusNextPrevChild(bool next) {
    // Tab goes round within the panel, so that no key meant for it reaches the table.
    QWidget* const start = QApplication::focusWidget();
    for (QWidget* widget = start; widget != nullptr;) {
        widget = next ? widget->nextInFocusChain() : widget->previousInFocusChain();
        if (widget == start)
            break;
        if (isAncestorOf(widget) && widget->isVisible() && widget->isEnabled() &&
            (widget->focusPolicy() & Qt::TabFocus) != 0) {
            widget->setFocus(next ? Qt::TabFocusReason : Qt::BacktabFocusReason);
            break;
        }
    }
    return true;
}

} // namespace dynomap
