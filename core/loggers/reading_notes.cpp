#include "core/loggers/reading_notes.h"

namespace dynomap {

void ReadingNotes::add(const QString& sentence) {
    if (!general_.contains(sentence))
        general_.append(sentence);
}

void ReadingNotes::brokeOff(const Unreadable& cause) {
    add(Text::tr("Part of the recording is missing: %1.").arg(cause.message()));
}

void ReadingNotes::leaveOut(const QString& channel, const QString& clause) {
    leftOut_[clause].append(channel);
}

void ReadingNotes::doubt(const QString& channel, const QString& clause) {
    doubted_[clause].append(channel);
}

QStringList ReadingNotes::sentences() const {
    QStringList all = general_;
    const auto addEach = [&](const QMap<QString, QStringList>& byClause, const QString& form) {
        for (auto each = byClause.begin(); each != byClause.end(); ++each) {
            QStringList names = each.value();
            names.removeDuplicates();
            all.append(form.arg(briefList(names), each.key()));
        }
    };
    addEach(leftOut_, Text::tr("Cannot read %1: %2."));
    addEach(doubted_, Text::tr("Check %1: %2."));
    return all;
}

} // namespace dynomap
