#pragma once

#include "core/import/importer.h"
#include "ui/document/document.h"

class QWidget;

namespace dynomap {

/// Everything that moves a project or its points between the window and files. Each action asks
/// what it must, and shows its own failure.
class FileActions : public QObject {
    Q_OBJECT
public:
    struct Incoming {
        Session session;
        int destination = -1;
        QString path{}; ///< Empty where it cannot be read again with `options`.
        ImportOptions options{};
    };

    /// When the import dialog is shown.
    enum Review { Always, WhenInDoubt };

    FileActions(QWidget* window, Document& document);

    /// Projects are opened; data files and "sample:NAME" are imported, as one undo step.
    void open(const QStringList& paths, Review review = Always);
    void chooseProject();
    void chooseImport();
    void importClipboard();
    void newProject();
    /// With `sameEngine`, under the current session's engine.
    void newSession(bool sameEngine);
    void newTraverse();
    bool save();
    bool saveAs();
    void exportPoints();
    /// Offers to save. False where the user wants to go on working.
    bool mayDiscard();

    /// Shows the import dialog. Empty where it is cancelled.
    [[nodiscard]] QList<Incoming> preview(const Source& source, bool mayAverage = true,
                                          Review review = Always) const;
    /// As one undo step; the last one's session becomes the current one. Throws Cancelled.
    void add(const QList<Incoming>& incoming);
    /// The file that last went into this session since the project was opened; null for none.
    [[nodiscard]] const Incoming* importOf(int sessionId) const;

    static QStringList recentProjects();

signals:
    void message(const QString& text);
    /// There is a new, empty table to type in.
    void readyForTyping();

private:
    void openProject(const QString& path);
    bool saveTo(const QString& path, const std::optional<QString>& expected);
    /// Asks where the settings differ. False where the user wants a new session; throws Cancelled.
    [[nodiscard]] bool shouldAppend(const Project& project, const Incoming& incoming) const;
    void addEmpty(const QStringList& channels, SettingMap settings);

    QWidget* window_;
    Document& document_;
    QMap<int, Incoming> imports_; ///< By session.
};

} // namespace dynomap
