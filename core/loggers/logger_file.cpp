#include "core/loggers/logger_file.h"

#include "core/loggers/logger_reader.h"

#include <QFileInfo>

namespace dynomap {
namespace {

std::shared_ptr<LoggerFile> openByContent(std::unique_ptr<LoggerBytes> bytes) {
    const QByteArray head = bytes->read(0, std::min<qint64>(bytes->size(), 32));
    // A text table may open with "MDF" too, but not with a version after it.
    const bool hasVersion = head.size() > 9 && head[8] >= '1' && head[8] <= '9' && head[9] == '.';
    if ((head.startsWith("MDF     ") && hasVersion) || head.startsWith("UnFinMF "))
        return openMdf(std::move(bytes));
    if (head.startsWith("TDSm"))
        return openTdms(std::move(bytes));
    if (head.startsWith("TDSh") && head.contains('\0'))
        throw Error(Text::tr("This is only the index of a TDMS file. Open the .tdms file itself."));
    if (head.startsWith("LabVIEW Measurement") ||
        head.startsWith("\xef\xbb\xbfLabVIEW Measurement"))
        return openLvm(std::move(bytes));
    return nullptr;
}

std::shared_ptr<LoggerFile> openWithChannels(std::unique_ptr<LoggerBytes> bytes) {
    std::shared_ptr<LoggerFile> file;
    try {
        file = openByContent(std::move(bytes));
    } catch (const Unreadable& cause) {
        throw Error(Text::tr("No channel can be read: %1.").arg(cause.message()));
    }
    if (file && file->channels.isEmpty())
        throw Error((QStringList{Text::tr("No channel can be read.")} + file->notes).join(' '));
    return file;
}

} // namespace

LoggerFile::~LoggerFile() = default;

std::shared_ptr<LoggerFile> openLoggerFile(const QString& path) {
    // A look into a pipe would take its first bytes from the next reader.
    if (!QFileInfo(path).isFile())
        return nullptr;
    return openWithChannels(std::make_unique<LoggerBytes>(path));
}

std::shared_ptr<LoggerFile> openLoggerBytes(const QByteArray& bytes) {
    return openWithChannels(std::make_unique<LoggerBytes>(bytes));
}

} // namespace dynomap
