#include "tests/support/logger_records.h"

namespace dynomap::test {
namespace {

class Mdf3Writer {
public:
    QByteArray write(const QList<WrittenGroup>& groups, const MdfStyle& style) {
        file_ = (style.isUnfinished ? "UnFinMF " : "MDF     ") + QByteArray("3.30    test    ") +
                link(0) + word(330) + QByteArray(34, 0);
        const int streams = style.isUnsorted ? 1 : static_cast<int>(groups.size());
        qint64 nextStream = 4 + add("HD", QByteArray(12, 0) + word(streams) + "03:02:202510:00:00" +
                                              fixed({}, 128));
        QList<std::pair<qint64, QByteArray>> data;
        for (int s = 0; s < streams; ++s) {
            const QList<WrittenGroup> members = style.isUnsorted ? groups : groups.mid(s, 1);
            const qint64 dg = chain(nextStream, add("DG", QByteArray(16, 0) + word(members.size()) +
                                                              word(style.isUnsorted) + link(0)));
            qint64 nextGroup = dg + 8;
            QList<WrittenRecords> all;
            for (const WrittenGroup& group : members) {
                all.append(recordsOf(group, false));
                addGroup(nextGroup, group, all.last(), all.size(), style.isUnfinished);
            }
            data.append({dg + 16, style.isUnsorted ? mixedRecords(all) : all[0].records.join()});
        }
        for (const auto& [at, records] : data) {
            file_.replace(at, 4, link(file_.size()));
            file_ += records;
        }
        return file_;
    }

private:
    static QByteArray word(qint64 value) { return storedInteger(value, 2); }
    static QByteArray link(qint64 value) { return storedInteger(value, 4); }
    static QByteArray fixed(const QString& text, int size) {
        return text.toLatin1().left(size - 1).leftJustified(size, 0);
    }

    qint64 add(const char* id, const QByteArray& fields) {
        const qint64 offset = file_.size();
        file_ += id + word(4 + fields.size()) + fields;
        return offset;
    }
    qint64 addText(const QString& text) { return add("TX", text.toLatin1() + '\0'); }

    /// Points the link at `next` to the block, whose own first link is then the next.
    qint64 chain(qint64& next, qint64 block) {
        file_.replace(next, 4, link(block));
        next = block + 4;
        return block;
    }

    void addGroup(qint64& next, const WrittenGroup& group, const WrittenRecords& all, qint64 id,
                  bool isUnfinished) {
        const qint64 name = addText(group.name);
        qint64 nextChannel =
            8 + chain(next, add("CG", QByteArray(8, 0) + link(name) + word(id) +
                                          word(all.channels.size()) + word(all.dataSize) +
                                          link(isUnfinished ? 0 : all.records.size())));
        for (int c = 0; c < all.channels.size(); ++c) {
            const WrittenChannel& channel = all.channels[c];
            const WrittenFormat& format = channel.format;
            const qint64 conversion = addConversion(channel);
            const qint64 longName = channel.name.size() > 31 ? addText(channel.name) : 0;
            const int kind = format.kind == 'u' ? 0 : format.kind == 'i' ? 1 : 2 + format.bits / 64;
            const int farOffset = all.offsets[c] / 4096 * 4096;
            chain(nextChannel,
                  add("CN", link(0) + link(conversion) + QByteArray(12, 0) +
                                word(c == 0 && !group.times.isEmpty()) + fixed(channel.name, 32) +
                                fixed({}, 128) +
                                word(8 * (all.offsets[c] - farOffset) + format.bitOffset) +
                                word(format.bits) + word(kind + (format.isBigEndian ? 9 : 0)) +
                                QByteArray(26, 0) + link(longName) + link(0) + word(farOffset)));
        }
    }

    qint64 addConversion(const WrittenChannel& channel) {
        const auto& [type, parameters, texts, unused] = channel.conversion;
        QByteArray table = type == 10 ? fixed(texts[0], 256) : QByteArray();
        for (int i = 0; i < parameters.size(); ++i) {
            table += storedNumber(parameters[i], {});
            if (type == 11)
                table += fixed(texts[i], 32);
            if (type == 12 && i % 2 == 1)
                table += link(addText(texts[i / 2]));
        }
        const bool isPairs = type == 1 || type == 2 || type == 12;
        return add("CC", QByteArray(18, 0) + fixed(channel.unit, 20) + word(type) +
                             word(parameters.size() / (isPairs ? 2 : 1)) + table);
    }

    QByteArray file_;
};

} // namespace

QByteArray mdf3Of(const QList<WrittenGroup>& groups, const MdfStyle& style) {
    return Mdf3Writer().write(groups, style);
}

} // namespace dynomap::test
