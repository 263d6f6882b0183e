#include "ui/views/kept_view.h"

#include "ui/views/figure_dialogs.h"

namespace dynomap {

KeptView::KeptView(Document& document) : View(document) {
    addChoice("kept", tr("Figure"));
    addButton("forget", tr("Delete"), [this] {
        document_.setPreference(tr("Delete figure"), keptFigureKey(option("kept")), {});
    });
    body_->addWidget(plot_, 1);
}

FigureSpec KeptView::baseSpec() const {
    return keptFigures(document_.project().preferences).value(option("kept"));
}

void KeptView::setTuning(const SettingMap& tuning, int run) {
    if (option("kept").isEmpty())
        return;
    document_.editInRun(run, tr("Tune figure"), [&](Project& project) {
        project.preferences.insert(keptFigureKey(option("kept")),
                                   retuned(baseSpec(), tuning).toJson());
    });
}

void KeptView::updateControls() {
    Choices names;
    for (const QString& name : keptFigures(document_.project().preferences).keys())
        names.append({name, name});
    offer("kept", names);
}

} // namespace dynomap
