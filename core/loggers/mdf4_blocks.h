#pragma once

#include "core/loggers/mdf_layout.h"

#include <QHash>
#include <map>

namespace dynomap {

struct Mdf4Block {
    static constexpr qint64 headSize = 24;

    QByteArray id; ///< Without "##".
    qint64 length = 0;
    QList<qint64> links;
    HeaderFields fields; ///< What follows the links.

    [[nodiscard]] qint64 link(qsizetype index) const {
        if (index >= links.size())
            throw Unreadable::damaged();
        return links[index];
    }
};

/// The blocks of an MDF 4 file.
class Mdf4Blocks {
public:
    explicit Mdf4Blocks(const LoggerBytes& bytes) : walk(bytes) {}

    /// Only the id and the length.
    Mdf4Block head(qint64 offset);
    Mdf4Block block(qint64 offset, const char* id);

    /// Of a TX block, or the TX element of an MD block. Empty for a null link.
    QString text(qint64 offset);
    /// The text as "comment", and the common properties of an MD block.
    QList<std::pair<QString, QString>> remarks(qint64 offset);

    /// `unit` is the channel's own, if it has one.
    SharedConversion conversion(qint64 offset, bool isInteger, const QString& unit, int depth = 0);

    /// Adds the pieces of a data block or a list of them, up to the first that cannot be read, and
    /// then throws. In an unfinished file the last has no length yet.
    void addPieces(qint64 offset, QList<MdfPiece>& pieces, bool isUnfinished);

    MdfWalk walk;

private:
    RawConversion readConversion(const Mdf4Block& cc, bool isInteger, const QString& unit,
                                 int depth);
    void addPiece(qint64 offset, QList<MdfPiece>& pieces, bool isUnfinished);
    void addDeflatedPiece(qint64 offset, QList<MdfPiece>& pieces);

    QHash<qint64, QString> texts_;
    std::map<std::tuple<qint64, bool, QString>, SharedConversion> conversions_;
};

} // namespace dynomap
