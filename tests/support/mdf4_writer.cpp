#include "tests/support/logger_records.h"

namespace dynomap::test {
namespace {

class Mdf4Writer {
public:
    explicit Mdf4Writer(const MdfStyle& style) : style_(style) {}

    QByteArray write(const QList<WrittenGroup>& groups) {
        constexpr int staleCountsAndLength = 5;
        file_ = (style_.isUnfinished ? "UnFinMF " : "MDF     ") + QByteArray("4.10    test    ") +
                storedInteger(0, 4) + storedInteger(410, 2) + QByteArray(30, 0) +
                storedInteger(style_.isUnfinished ? staleCountsAndLength : 0, 4);
        qint64 nextStream = linkAt(add("HD", QList<qint64>(6), QByteArray(32, 0)), 0);
        QList<std::tuple<qint64, QByteArray, int>> data;
        for (int s = 0; s < (style_.isUnsorted ? 1 : groups.size()); ++s) {
            const qint64 dg =
                chain(nextStream, add("DG", QList<qint64>(4), storedInteger(style_.isUnsorted, 8)));
            qint64 nextGroup = linkAt(dg, 1);
            QList<WrittenRecords> all;
            for (const WrittenGroup& group : style_.isUnsorted ? groups : groups.mid(s, 1)) {
                all.append(recordsOf(group, true, !style_.hasVirtualTime));
                addGroup(nextGroup, group, all.last(), all.size());
            }
            data.append({linkAt(dg, 2),
                         style_.isUnsorted ? mixedRecords(all) : all[0].records.join(),
                         all[0].dataSize + all[0].invalidationSize});
        }
        for (const auto& [at, records, width] : data)
            addData(at, records, width);
        return file_;
    }

private:
    static qint64 linkAt(qint64 block, qint64 index) { return block + 24 + 8 * index; }

    qint64 add(const char* id, const QList<qint64>& links, const QByteArray& fields) {
        file_ += QByteArray(-file_.size() & 7, 0);
        const qint64 offset = file_.size();
        file_ += "##" + QByteArray(id) + storedInteger(0, 4) +
                 storedInteger(24 + 8 * links.size() + fields.size(), 8) +
                 storedInteger(links.size(), 8);
        for (const qint64 link : links)
            file_ += storedInteger(link, 8);
        file_ += fields;
        return offset;
    }
    qint64 addText(const QString& text) {
        return text.isEmpty() ? 0
                              : add(text.startsWith('<') ? "MD" : "TX", {}, text.toUtf8() + '\0');
    }
    void point(qint64 at, qint64 block) { file_.replace(at, 8, storedInteger(block, 8)); }

    /// Points the link at `next` to the block, whose own first link is then the next.
    qint64 chain(qint64& next, qint64 block) {
        point(std::exchange(next, linkAt(block, 0)), block);
        return block;
    }

    void addGroup(qint64& next, const WrittenGroup& group, const WrittenRecords& all, qint64 id) {
        const qint64 cg = add("CG", {0, 0, addText(group.name), 0, 0, 0},
                              storedInteger(id, 8) +
                                  storedInteger(style_.isUnfinished ? 0 : all.records.size(), 8) +
                                  QByteArray(8, 0) + storedInteger(all.dataSize, 4) +
                                  storedInteger(all.invalidationSize, 4));
        qint64 nextChannel = linkAt(chain(next, cg), 1);
        for (int c = 0; c < all.channels.size(); ++c) {
            WrittenChannel channel = all.channels[c];
            const bool isTime = c == 0 && !group.times.isEmpty();
            const bool isVirtual = isTime && style_.hasVirtualTime;
            if (isVirtual) {
                channel.format = {'u', 0};
                channel.conversion = {1, {group.times[0], group.times[1] - group.times[0]}};
            }
            const WrittenFormat& format = channel.format;
            const int type = 2 * static_cast<int>(QByteArray("uif").indexOf(format.kind));
            chain(nextChannel,
                  add("CN",
                      {0, 0, addText(channel.name), 0, addConversion(channel.conversion), 0,
                       addText(channel.unit), 0},
                      storedInteger(isTime ? 2 + isVirtual : 0, 1) + storedInteger(isTime, 1) +
                          storedInteger(type + format.isBigEndian, 1) +
                          storedInteger(format.bitOffset, 1) + storedInteger(all.offsets[c], 4) +
                          storedInteger(format.bits, 4) + storedInteger(isTime ? 0 : 2, 4) +
                          storedInteger(c, 4) + QByteArray(52, 0)));
        }
    }

    qint64 addConversion(const WrittenConversion& conversion) {
        if (conversion.type < 0)
            return 0;
        QList<qint64> links(4);
        for (const QString& text : conversion.texts)
            links.append(addText(text));
        if (!conversion.linearDefault.isEmpty())
            links.append(addConversion({1, conversion.linearDefault}));
        QByteArray fields = storedInteger(conversion.type, 4) + storedInteger(links.size() - 4, 2) +
                            storedInteger(conversion.parameters.size(), 2) + QByteArray(16, 0);
        for (const double parameter : conversion.parameters)
            fields += storedNumber(parameter, {});
        return add("CC", links, fields);
    }

    void addData(qint64 at, const QByteArray& records, int width) {
        if (style_.blockSize == 0)
            return point(at, addPiece(records, width, true));
        if (style_.isDeflated)
            chain(at, add("HL", {0}, storedInteger(1 | style_.isTransposed << 16, 8)));
        // Two blocks a list, so that lists are chained as well.
        const qint64 size = style_.blockSize;
        for (qint64 done = 0; done < records.size();) {
            const int count = records.size() - done > size ? 2 : 1;
            const qint64 list = chain(
                at, add("DL", QList<qint64>(1 + count),
                        storedInteger(1, 4) + storedInteger(count, 4) + storedInteger(size, 8)));
            for (int i = 1; i <= count; ++i, done += size)
                point(linkAt(list, i),
                      addPiece(records.mid(done, size), width, done + size >= records.size()));
        }
    }

    qint64 addPiece(const QByteArray& records, int width, bool isLast) {
        if (!style_.isDeflated) {
            const qint64 block = add("DT", {}, records);
            if (style_.isUnfinished && isLast)
                file_.replace(block + 8, 8, storedInteger(24, 8));
            return block;
        }
        QByteArray plain = records;
        const qsizetype rows = style_.isTransposed ? records.size() / width : 0;
        for (qsizetype i = 0; i < rows * width; ++i)
            plain[i % width * rows + i / width] = records[i];
        const QByteArray packed = qCompress(plain).mid(4);
        return add("DZ", {},
                   "DT" + storedInteger(style_.isTransposed, 2) + storedInteger(width, 4) +
                       storedInteger(plain.size(), 8) + storedInteger(packed.size(), 8) + packed);
    }

    MdfStyle style_;
    QByteArray file_;
};

} // namespace

QByteArray mdf4Of(const QList<WrittenGroup>& groups, const MdfStyle& style) {
    return Mdf4Writer(style).write(groups);
}

} // namespace dynomap::test
