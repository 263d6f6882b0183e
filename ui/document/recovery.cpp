#include "ui/document/recovery.h"

#include "core/base/text.h"
#include "core/store/project_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace dynomap {
namespace {

QDir recoveryFolder() {
    QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                "/recovery");
    folder.mkpath(".");
    return folder;
}

} // namespace

Recovery::Recovery(Document& document)
    : document_(document),
      file_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".dynomap")),
      lock_(file_ + ".owner"), writer_(std::make_unique<Worker>()) {
    lock_.tryLock();
    delay_.setSingleShot(true);
    connect(&delay_, &QTimer::timeout, this, &Recovery::keep);
    // The timer is not restarted, so steady typing cannot put the copy off for ever.
    const auto schedule = [this] {
        if (!delay_.isActive())
            delay_.start(document_.reduction().rowCount() > 50000 ? 5000 : 700);
    };
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, schedule);
    connect(&document, &Document::fileChanged, this, schedule);
}

Recovery::~Recovery() {
    writer_.reset();
    QFile::remove(file_);
}

void Recovery::keep() {
    if (writer_->isBusy()) {
        delay_.start();
        return;
    }
    Project copy = document_.project();
    copy.preferences.insert("recovery.path", document_.path());
    copy.preferences.insert("recovery.revision", document_.revision());
    writer_->submit(
        [this, copy, file = file_, isNeeded = document_.isModified()]() -> Worker::Delivery {
            try {
                if (isNeeded)
                    saveProject(file, copy);
                else
                    QFile::remove(file);
                return {};
            } catch (const Error& error) {
                return [this, message = error.message()] { emit failed(message); };
            }
        });
}

QList<Recovery::Orphan> Recovery::orphans() {
    QList<Orphan> found;
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*.dynomap"}, QDir::Files, QDir::Time)) {
        QLockFile owner(file.filePath() + ".owner");
        owner.setStaleLockTime(0); // Only a dead owner frees it, however old.
        if (owner.tryLock())
            found.append({file.filePath(), file.lastModified()});
    }
    return found;
}

QString Recovery::nameOf(const Orphan& orphan) {
    Project project;
    try {
        project = loadProject(orphan.file).project;
    } catch (const Error&) {
        return tr("a project whose copy cannot be read"); // Recovering it gives the cause.
    }
    if (const QString path = project.preferences.value("recovery.path"); !path.isEmpty())
        return QString("\"%1\" (%2)")
            .arg(QFileInfo(path).completeBaseName(), QDir::toNativeSeparators(path));
    QStringList engines;
    for (const Engine& engine : std::as_const(project.engines))
        engines.append(engine.name);
    return tr("an untitled project (%1)").arg(briefList(engines, 3));
}

void Recovery::adopt(const Orphan& orphan) {
    Project project = loadProject(orphan.file).project;
    const QString path = project.preferences.take("recovery.path");
    const QString revision = project.preferences.take("recovery.revision");
    document_.reset(project, path, revision);
    document_.undoStack().resetClean();
    QFile::remove(file_);
    QFile::rename(orphan.file, file_);
}

} // namespace dynomap
