#include "tests/cell/lab_file.h"

#include "tests/cell/file_writers.h"
#include "tests/cell/sheet_layouts.h"

namespace dynomap::cell {
namespace {

WrittenPoint asWritten(const DraftPoint& point, const Draft& draft) {
    WrittenPoint written{{}, {}, point.fuel, point.isHidden, point.isCutOff};
    for (const Field& field : draft.fields)
        written.readings[field.channel] = field.unit.toMetric(point.printed[field.channel]);
    if (draft.habits.arrangement == Arrangement::TeachingLab) {
        const Rig& rig = draft.rig;
        written.results = {
            {"torque", written.readings["brake_load"] * rig.arm},
            {"fuel_flow", 0.0036 * rig.burette * rig.density / written.readings["fuel_time"]}};
    }
    return written;
}

QByteArray textBytesOf(const Sheet& sheet, Draft& draft, Dice& dice) {
    static const QStringList names{"UTF-8", "UTF-8 with BOM", "UTF-16", "legacy code page"};
    const Habits& habits = draft.habits;
    const QString text = textOf(sheet, habits, dice);
    const auto bytes = encoded(text, habits.encoding, habits.language->codePage);
    draft.note("encoding: " + names.at(bytes ? static_cast<int>(habits.encoding) : 0));
    return bytes.value_or(text.toUtf8());
}

QByteArray bytesOf(const QList<Sheet>& sheets, Draft& draft, Dice& dice) {
    const Format format = draft.habits.format;
    if (draft.habits.isText())
        return textBytesOf(sheets.first(), draft, dice);
    if (draft.habits.isMatlab())
        return matOf(sheets.first(), format == Format::MatStruct, dice);
    return format == Format::Xlsx ? xlsxOf(sheets) : odsOf(sheets);
}

} // namespace

LabFile randomLabFile(std::uint64_t seed) {
    static const QStringList extensions{"csv", "csv", "tsv", "txt", "xlsx", "ods", "mat", "mat"};
    // The engine is drawn from the seed itself, and must not go with the habits.
    Dice dice = Dice(seed ^ 0x5eed5eed5eed5eedU).fork();
    Dice forHabits = dice.fork();
    Dice forDraft = dice.fork();
    Dice forLayout = dice.fork();
    Draft draft = Draft::record(Habits::random(forHabits), seed, forDraft);
    const QByteArray bytes = bytesOf(layOut(draft, forLayout), draft, dice);
    const QString& extension = extensions.at(static_cast<int>(draft.habits.format));
    LabFile file{QString("seed-%1.%2").arg(seed).arg(extension), bytes, draft.traits, {}};
    for (const Block& block : std::as_const(draft.blocks)) {
        for (const DraftPoint& point : block)
            file.points.append(asWritten(point, draft));
    }
    return file;
}

} // namespace dynomap::cell
