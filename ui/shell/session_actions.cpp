#include "ui/shell/session_actions.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/reduce/factors.h"
#include "core/reduce/session_joining.h"
#include "core/reduce/splitting.h"
#include "ui/widgets/dialogs.h"

#include <QLineEdit>

namespace dynomap {
namespace {

Session withEngineSettings(const Project& project, int id) {
    Session session = *project.session(id);
    session.settings = project.settingsOf(id);
    return session;
}

void replaceSessions(Document& document, const QString& action, const QList<int>& old,
                     const QList<Session>& sessions) {
    document.edit(action, [&](Project& project) {
        const QString hidden = project.preferences.value(QString("session.%1.hidden").arg(old[0]));
        // The new ones come first, so that no id is given out again.
        for (const Session& session : sessions) {
            const int id = project.addSession(session);
            if (!hidden.isEmpty())
                project.preferences.insert(QString("session.%1.hidden").arg(id), hidden);
        }
        for (const int id : old)
            project.removeSession(id);
    });
}

} // namespace

void splitCurrentSession(QWidget* parent, Document& document) {
    const int id = document.currentId();
    QList<Factor> factors;
    runWithProgress(parent, Text::tr("Looking for factors…"),
                    [&, reduction = document.reduction()] { factors = factorsOf(reduction); });
    Choices choices;
    for (const Factor& factor : std::as_const(factors)) {
        QStringList levels;
        for (const FactorLevel& level : factor.levels)
            levels.append(level.label);
        choices.append({factor.key, factor.label + ": " + briefList(levels, 4)});
    }
    if (choices.isEmpty())
        throw Error(Text::tr("This session has no factor. To make a column one, right-click its "
                             "header and tick Factor."));
    FormDialog dialog(parent, Text::tr("Split session"));
    dialog.addWide(plainLabel(Text::tr("A session for each level takes the place of this one.")));
    const QComboBox* box = dialog.add(Text::tr("Factor"), choiceBox(choices), "factor");
    dialog.run([&] {
        const Project& project = document.project();
        QList<Session> parts = splitByFactor(withEngineSettings(project, id), chosen(*box));
        for (Session& part : parts) {
            if (project.engineOf(id)->sessions.size() > 1)
                part.name.prepend(project.session(id)->name + ", ");
        }
        replaceSessions(document, Text::tr("Split session"), {id}, parts);
    });
}

void joinTickedSessions(QWidget* parent, Document& document) {
    const QList<int> ids = document.ticked();
    if (ids.size() < 2)
        throw Error(Text::tr("Tick the sessions to join, two at least, in the list of engines."));
    FormDialog dialog(parent, Text::tr("Join sessions"));
    dialog.addWide(plainLabel(Text::tr("One session takes the place of the ticked ones. Their "
                                       "names become the levels of a factor.")));
    auto* name =
        dialog.add(Text::tr("Name of the factor"), new QLineEdit(Text::tr("Variant")), "factor");
    name->selectAll();
    JoinedSessions joined;
    if (!dialog.run([&] {
            QList<Session> sessions;
            for (const int id : ids)
                sessions.append(withEngineSettings(document.project(), id));
            joined = joinSessions(sessions, name->text());
        }))
        return;
    if (joined.conflicts.isEmpty() ||
        ask(parent,
            joined.conflicts.mid(0, 20).join('\n') + "\n\n" +
                Text::tr("Ticked sessions can be compared without joining them."),
            {Text::tr("Join under the first session's settings"), Text::tr("Cancel")}) == 0)
        replaceSessions(document, Text::tr("Join sessions"), ids, {joined.session});
}

} // namespace dynomap
