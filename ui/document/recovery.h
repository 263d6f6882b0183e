#pragma once

#include "ui/document/document.h"

#include <QDateTime>
#include <QLockFile>

namespace dynomap {

/// Keeps a copy of unsaved work, and removes it once the work is saved or given up. A copy whose
/// lock has no living owner is what a crash left behind.
class Recovery : public QObject {
    Q_OBJECT
public:
    struct Orphan {
        QString file;
        QDateTime time;
    };

    explicit Recovery(Document& document);
    ~Recovery() override;

    /// The newest first.
    static QList<Orphan> orphans();
    /// Its project file, or else its engines. Reads the whole copy.
    static QString nameOf(const Orphan& orphan);
    /// Puts the work into the document, as unsaved, and takes the copy over.
    void adopt(const Orphan& orphan);

signals:
    void failed(const QString& message);

private:
    void keep();

    Document& document_;
    QString file_;
    QLockFile lock_;
    QTimer delay_;
    std::unique_ptr<Worker> writer_;
};

} // namespace dynomap
