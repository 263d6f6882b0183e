#pragma once

#include "core/base/error.h"
#include "core/base/text.h"

#include <QMap>

namespace dynomap {

/// Why a part of a logger file cannot be read, as a clause. Readers note it and go on.
class Unreadable : public Error {
public:
    using Error::Error;
    static Unreadable cutOff() { return Unreadable(Text::tr("the file is cut off")); }
    static Unreadable damaged() { return Unreadable(Text::tr("the file is damaged")); }
};

/// What a reader has to tell, each thing once.
class ReadingNotes {
public:
    void add(const QString& sentence);
    void brokeOff(const Unreadable& cause);
    void leaveOut(const QString& channel, const QString& clause);
    /// For a channel that is read, in a way that may not be what its writer meant.
    void doubt(const QString& channel, const QString& clause);

    [[nodiscard]] QStringList sentences() const;

private:
    QStringList general_;
    QMap<QString, QStringList> leftOut_;
    QMap<QString, QStringList> doubted_;
};

} // namespace dynomap
