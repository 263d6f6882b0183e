#include "ui/shell/file_actions.h"

#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/import/following.h"
#include "core/model/appending.h"
#include "core/model/samples.h"
#include "core/reduce/selection.h"
#include "core/store/project_file.h"
#include "core/table/filtered_table.h"
#include "ui/import/import_dialog.h"
#include "ui/widgets/result_table.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QSettings>

namespace dynomap {
namespace {

QString projectFilter() {
    return Text::tr("Dynomap project (*.dynomap)");
}

void noteRecent(const QString& path) {
    QStringList recent = FileActions::recentProjects();
    recent.prepend(QFileInfo(path).absoluteFilePath());
    recent.removeDuplicates();
    QSettings().setValue("recent", recent.mid(0, 8));
}

bool isInUsUnits(const Session& session) {
    return std::ranges::any_of(
        QStringList{"torque", "torque_corrected", "radius"}, [&](const QString& key) {
            return session.has(key) &&
                   unitNamed(session.column(key)->unit).system == UnitSystem::Us;
        });
}

} // namespace

FileActions::FileActions(QWidget* window, Document& document)
    : QObject(window), window_(window), document_(document) {
    connect(&document, &Document::replaced, this, [this] { imports_.clear(); });
}

QStringList FileActions::recentProjects() {
    return QSettings().value("recent").toStringList();
}

void FileActions::open(const QStringList& paths, Review review) {
    QList<Incoming> incoming;
    for (const QString& path : paths) {
        attempt(window_, [&] {
            if (isProjectPath(path))
                openProject(path);
            else if (path.startsWith("sample:"))
                incoming.append({importSource(Source::fromFile(resolveSample(path))).session});
            else
                incoming += preview(readSource(window_, path), true, review);
        });
    }
    const QList<int> before = document_.project().sessionIds();
    attempt(window_, [&] { add(incoming); });
    // Files that come together are meant to be seen, and reported, together.
    QList<int> added = document_.project().sessionIds();
    added.removeIf([&](int id) { return before.contains(id); });
    if (paths.size() > 1 && added.size() > 1)
        document_.setTicked(added);
}

void FileActions::chooseProject() {
    open(askOpenPaths(window_, tr("Open"), {projectFilter(), dataFileFilter()}, false),
         WhenInDoubt);
}

void FileActions::chooseImport() {
    open(askOpenPaths(window_, tr("Import"), {dataFileFilter()}, true));
}

void FileActions::importClipboard() {
    attempt(window_, [this] {
        add(preview(
            Source::fromBytes(QApplication::clipboard()->text().toUtf8(), tr("Clipboard"))));
    });
}

QList<FileActions::Incoming> FileActions::preview(const Source& source, bool mayAverage,
                                                  Review review) const {
    Choices destinations;
    for (const int id : document_.project().sessionIds())
        destinations.append({QString::number(id), document_.project().titleOf(id)});
    ImportDialog dialog(window_, source, destinations,
                        mayAverage ? ImportDialog::OfferAveraging : ImportDialog::AsItIs);
    QList<Incoming> incoming;
    const bool isAccepted =
        (review == WhenInDoubt && dialog.acceptIfPlain()) || dialog.exec() == QDialog::Accepted;
    for (const Session& session : isAccepted ? dialog.sessions() : QList<Session>())
        incoming.append({session, dialog.destination()});
    if (!incoming.isEmpty() && QFileInfo(source.name).isFile()) {
        incoming[0].path = QFileInfo(source.name).absoluteFilePath();
        incoming[0].options = dialog.acceptedOptions();
    }
    return incoming;
}

bool FileActions::shouldAppend(const Project& project, const Incoming& incoming) const {
    const Session& session = incoming.session;
    const int destination = incoming.destination;
    if (project.session(destination) == nullptr)
        return false;
    const QStringList conflicts = appendConflicts(project, destination, session);
    if (conflicts.isEmpty())
        return true;
    const int answer =
        ask(window_,
            Text::tr("%1 has other settings than \"%2\".")
                    .arg(session.sources.value(0, session.name), project.titleOf(destination)) +
                "\n\n" + conflicts.join('\n'),
            {tr("Add as a session of its own"), tr("Append under this session's settings"),
             tr("Cancel")});
    if (answer != 0 && answer != 1)
        throw Cancelled();
    return answer == 1;
}

void FileActions::add(const QList<Incoming>& incoming) {
    // On a copy, so that no question is put in the middle of an edit.
    Project grown = document_.project();
    int appendedTo = -1;
    QMap<int, Incoming> imports = imports_;
    for (const Incoming& each : incoming) {
        if (grown.engines.isEmpty())
            grown.preferences.insert("units", isInUsUnits(each.session) ? "us" : "metric");
        appendedTo = shouldAppend(grown, each) ? each.destination : -1;
        if (appendedTo >= 0)
            appendSession(grown, appendedTo, each.session);
        imports.insert(appendedTo >= 0 ? appendedTo : grown.addSession(each.session), each);
    }
    imports_ = imports;
    document_.edit(tr("Import"), [&](Project& project) { project = grown; });
    if (appendedTo >= 0)
        document_.setCurrent(appendedTo);
}

const FileActions::Incoming* FileActions::importOf(int sessionId) const {
    const Session* session = document_.project().session(sessionId);
    const auto found = imports_.constFind(sessionId);
    // The id of a deleted session is given out again.
    return session != nullptr && found != imports_.cend() && !found->path.isEmpty() &&
                   comesFrom(*session, found->path)
               ? &*found
               : nullptr;
}

void FileActions::openProject(const QString& path) {
    if (!mayDiscard())
        return;
    LoadedProject loaded;
    runWithProgress(window_, tr("Reading…"), [&] { loaded = loadProject(path); });
    document_.reset(loaded.project, QFileInfo(path).absoluteFilePath(), loaded.revision);
    noteRecent(path);
}

void FileActions::newProject() {
    if (mayDiscard())
        document_.reset({});
}

void FileActions::addEmpty(const QStringList& channels, SettingMap settings) {
    Session session;
    session.name = tr("Session");
    for (const QString& id : channels)
        session.columnFor(id, findChannel(id)->unit(document_.units().system));
    QStringList names;
    for (const Engine& engine : document_.project().engines)
        names.append(engine.name);
    if (!settings.contains("engine.name"))
        settings.insert("engine.name", uniqueName(tr("New engine"), names));
    session.settings = settings;
    document_.edit(tr("New session"), [&](Project& project) { project.addSession(session); });
    emit readyForTyping();
}

void FileActions::newSession(bool sameEngine) {
    const Engine* engine =
        sameEngine ? document_.project().engineOf(document_.currentId()) : nullptr;
    addEmpty({"speed", "torque", "fuel_flow"},
             engine != nullptr ? SettingMap{{"engine.name", engine->name}} : SettingMap());
}

void FileActions::newTraverse() {
    addEmpty({"radius", "angle", "co", "nox", "hc", "smoke", "co2", "power_setting"}, {});
}

bool FileActions::saveTo(const QString& path, const std::optional<QString>& expected) {
    QString revision;
    try {
        runWithProgress(window_, tr("Saving…"), [&, project = document_.project()] {
            revision = saveProject(path, project, expected);
        });
    } catch (const SaveConflict& conflict) {
        const int answer = ask(window_, conflict.message(),
                               {tr("Save as…"), tr("Overwrite its changes"), tr("Cancel")});
        return answer == 0 ? saveAs() : answer == 1 && saveTo(path, std::nullopt);
    } catch (const Cancelled&) {
        return false;
    } catch (const Error& error) {
        showProblem(window_, error.message() + "\n\n" +
                                 tr("Your work is still here. Try saving it somewhere else."));
        return false;
    }
    document_.markSaved(path, revision);
    noteRecent(path);
    emit message(tr("Saved %1").arg(path));
    return true;
}

bool FileActions::save() {
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path(), document_.revision());
}

bool FileActions::saveAs() {
    const QString name = document_.path().isEmpty()
                             ? document_.project().engines.value(0).name
                             : QFileInfo(document_.path()).completeBaseName();
    const QString path = askSavePath(window_, tr("Save as"), name, {projectFilter()});
    return !path.isEmpty() && saveTo(path, std::nullopt);
}

bool FileActions::mayDiscard() {
    if (!document_.isModified())
        return true;
    const int answer = ask(window_, tr("The project has unsaved changes."),
                           {tr("&Save"), tr("&Discard"), tr("Cancel")});
    return answer == 1 || (answer == 0 && save());
}

void FileActions::exportPoints() {
    CsvStyle style{};
    const QString path =
        askTablePath(window_, document_.reduction().session().name + "-table", style);
    if (path.isEmpty())
        return;
    const QString format = extensionOf(path);
    QList<Reduction> reductions;
    for (const int id :
         format == "xlsx" ? document_.project().sessionIds() : QList<int>{document_.currentId()})
        reductions.append(document_.reduction(id));
    const auto write = [&, units = document_.units()] {
        if (format == "csv" || format == "tsv") {
            const Reduction points = filteredPoints(reductions[0]);
            writeFile(path, [&](QIODevice& out) { writePointsCsv(out, points, units, {}, style); });
            return;
        }
        QList<Table> tables;
        for (const Reduction& reduction : std::as_const(reductions))
            tables.append(filteredPointTable(reduction, units));
        exportTables(path, tables, style);
    };
    if (attempt(window_, [&] { runWithProgress(window_, tr("Exporting…"), write); }))
        emit message(tr("Saved %1").arg(path));
}

} // namespace dynomap
