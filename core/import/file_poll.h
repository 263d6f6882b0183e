#pragma once

#include "core/import/following.h"

#include <QDateTime>

namespace dynomap {

/// Looks at a followed file again and again, since network shares announce no changes.
/// A value: a job can work on a copy, which is kept only if its arrival is.
class FilePoll {
public:
    enum Haste {
        Patient, ///< What may be in the middle of a rewrite must look the same twice.
        AtOnce,
        WithLastLine, ///< At once, and with a last line that has no end.
    };

    /// Throws nothing but Cancelled.
    FileNews look(const Project& project, int sessionId, Haste haste = Patient);

    /// Why nothing can be read at present; empty where all is well.
    [[nodiscard]] const QString& problem() const { return problem_; }
    [[nodiscard]] bool hasHalfLine() const { return hasHalfLine_; }
    /// For `hasHalfLine`.
    static QString halfLineText();

private:
    FileNews read(const Project& project, int sessionId, Haste haste);

    std::pair<qint64, QDateTime> stamp_; ///< Size and time.
    std::optional<size_t> lookedAt_;     ///< Hashes of the file's whole lines.
    std::optional<size_t> dealtWith_;
    std::optional<QStringList> warnings_;
    QString problem_;
    QString contentProblem_;
    bool hasHalfLine_ = false;
    bool isPutOff_ = false; ///< Only once, or a file that never rests would never be read.
};

/// The whole of a file that is to be followed. Throws where it is no ordinary file.
QByteArray readGrowingFile(const QString& path);

} // namespace dynomap
