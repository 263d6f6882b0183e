#include "ui/inspector/settings_form.h"

#include "core/reduce/setting_remarks.h"
#include "ui/inspector/setting_field.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QDockWidget>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace dynomap {
namespace {

/// Some settings only restate others, or matter only with gas readings.
bool isCalledFor(const Reduction& reduction, const QString& key) {
    if (key == "fuel.mass_per_carbon" || key == "fuel.nc_ratio")
        return false;
    if (key.startsWith("pulls.")) // Those are set above Figure 1.
        return false;
    if (key == "air_basis")
        return reduction.has("air_flow_metered");
    return !key.startsWith("chiller_") || reduction.session().has("co2") ||
           reduction.session().has("nox");
}

bool isOfTraverse(const QString& key) {
    return key.startsWith("probe.") || key == "engine.small" || key == "engine.mixed_flow";
}

/// Those of a brake, an orifice or a second fuel are offered only where the readings need them.
bool isUsualSetting(const QString& key) {
    static const QStringList usual{"engine.name",
                                   "engine.displacement",
                                   "engine.cylinders",
                                   "engine.strokes",
                                   "engine.aspiration",
                                   "fuel.kind",
                                   "fuel.density",
                                   "fuel.lhv",
                                   "fuel2.kind",
                                   "method",
                                   "correction",
                                   "emissions",
                                   "notes"};
    return usual.contains(key) || isOfTraverse(key) || key.startsWith("brake.") ||
           key.startsWith("orifice.");
}

} // namespace

SettingsForm::SettingsForm(Document& document, QWidget* parent)
    : QScrollArea(parent), document_(document) {
    auto* content = new QWidget;
    form_ = new QVBoxLayout(content);
    form_->setSpacing(3);
    form_->setContentsMargins(6, 6, 4, 6);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addGroup("moreEngine", tr("Engine"), [](const QString& key) {
        return key.startsWith("engine.") || key.startsWith("probe.") || key.startsWith("brake.") ||
               key.startsWith("orifice.");
    });
    addGroup("moreFuel", tr("Fuel"),
             [](const QString& key) { return key.startsWith("fuel") || key.startsWith("blend."); });
    addGroup("moreMethod", tr("Method"), [](const QString& key) {
        return !key.contains('.') && key != "source" && key != "notes";
    });
    addGroup("moreSession", tr("Session"),
             [this](const QString& key) { return !fields_.contains(key); });
    form_->addStretch(1);
    connect(&document, &Document::changed, this, &SettingsForm::refresh);
    connect(&document, &Document::replaced, this, [this] { sessionId_ = -1; });
}

void SettingsForm::addGroup(const char* name, const QString& title,
                            const std::function<bool(const QString&)>& belongs) {
    Group group{new QLabel("<b>" + title + "</b>"), new QToolButton};
    group.heading->setContentsMargins(0, fields_.isEmpty() ? 0 : 4, 0, 0);
    group.more->setObjectName(name);
    group.more->setCheckable(true);
    group.more->setAutoRaise(true);
    group.more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    group.more->setIconSize({10, 10});
    connect(group.more, &QToolButton::toggled, this, &SettingsForm::fold);
    const auto addFields = [&](bool usual) {
        QList<SettingField*> fields;
        for (const SettingSpec& spec : settingSpecs()) {
            // Those are set above the views, and at the point table.
            if (belongs(spec.key) && isUsualSetting(spec.key) == usual &&
                !QStringList{"shape", "map.boundary", "where", "factors"}.contains(spec.key))
                fields.append(addField(spec));
        }
        return fields;
    };
    form_->addWidget(group.heading);
    group.usual = addFields(true);
    form_->addWidget(group.more);
    group.rare = addFields(false);
    groups_.append(group);
}

SettingField* SettingsForm::addField(const SettingSpec& spec) {
    auto* field = new SettingField(spec, [this, &spec](const QString& text) {
        if (document_.currentId() >= 0)
            document_.edit(tr("Change %1").arg(spec.label), [&](Project& project) {
                project.setSetting(document_.currentId(), spec.key, text);
            });
    });
    form_->addWidget(field);
    fields_.insert(spec.key, field);
    return field;
}

void SettingsForm::reveal(const QString& key) {
    SettingField* field = fields_.value(key);
    if (field == nullptr)
        return;
    for (QWidget* outer = parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
        if (auto* tabs = qobject_cast<QTabWidget*>(outer))
            tabs->setCurrentWidget(this);
        if (auto* dock = qobject_cast<QDockWidget*>(outer)) {
            dock->show();
            dock->raise();
        }
    }
    relevant_.insert(key);
    for (const Group& group : std::as_const(groups_)) {
        if (group.rare.contains(field))
            group.more->setChecked(true);
    }
    fold();
    // The rows that were just unfolded have no place yet.
    form_->activate();
    QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    ensureWidgetVisible(field);
    field->activateWindow();
    field->setFocus(Qt::ShortcutFocusReason);
}

void SettingsForm::showEvent(QShowEvent* event) {
    QScrollArea::showEvent(event);
    refresh();
}

void SettingsForm::refresh() {
    const Reduction reduction = document_.reduction();
    const Settings& settings = reduction.settings();
    widget()->setEnabled(document_.currentId() >= 0);
    QStringList columns;
    for (const Column& column : reduction.session().columns)
        columns.append(column.key);
    if (!isVisible())
        return;
    const bool isOther = std::exchange(sessionId_, document_.currentId()) != document_.currentId();
    const std::tuple state(settings.given(), columns, document_.units().system);
    if (std::exchange(shown_, state) == state && !isOther)
        return;
    relevant_ = {"engine.name", "source", "notes"};
    for (SettingField* field : std::as_const(fields_)) {
        const QString& key = field->spec().key;
        const bool isIdle = hasNoEffect(reduction, key);
        if (settings.given().contains(key) ||
            (isOfTraverse(key) == reduction.session().isTraverse() && !isIdle &&
             isCalledFor(reduction, key)))
            relevant_.insert(key);
        field->follow(settings, document_.units().system, isIdle);
        if (isOther)
            field->revert();
    }
    fold();
}

void SettingsForm::fold() {
    const SettingMap given = document_.reduction().settings().given();
    for (const Group& group : std::as_const(groups_)) {
        const bool isOpen = group.more->isChecked();
        bool hasUsual = false;
        bool hasRare = false;
        int set = 0;
        for (SettingField* field : group.usual + group.rare) {
            const bool isRelevant = relevant_.contains(field->spec().key);
            const bool isRare = group.rare.contains(field);
            field->setInSight(isRelevant && (isOpen || !isRare));
            (isRare ? hasRare : hasUsual) |= isRelevant;
            set += isRare && given.contains(field->spec().key) ? 1 : 0;
        }
        group.more->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        group.more->setText(set > 0 ? tr("More (%1 set)").arg(set) : tr("More"));
        group.more->setVisible(hasRare);
        group.heading->setVisible(hasUsual || hasRare);
    }
}

} // namespace dynomap
