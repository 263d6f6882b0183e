#include "core/formats/zip_archive.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"

#include <zip.h>

namespace dynomap {

ZipArchive::ZipArchive(QByteArray bytes) : bytes_(std::move(bytes)) {
    zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    zip_t* archive =
        source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (archive == nullptr) {
        zip_source_free(source);
        throw unreadableFile(Text::tr("The workbook is damaged."));
    }
    archive_.reset(archive, zip_discard);
}

QByteArray ZipArchive::read(const QString& name) {
    zip_stat_t info;
    if (zip_stat(archive_.get(), name.toUtf8(), ZIP_FL_NOCASE, &info) != 0)
        return {};
    if (info.size > static_cast<zip_uint64_t>(limits::unpackedBytes - unpacked_))
        throw tooLarge(Text::tr("The workbook unpacks to more than the limit of %1 MB.")
                           .arg(limits::unpackedBytes >> 20));
    const auto size = static_cast<qsizetype>(info.size);
    unpacked_ += size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen_index(archive_.get(), info.index, 0), zip_fclose);
    // Asking for one byte more reaches the checksum, and shows up a size that was understated.
    QByteArray content(size + 1, Qt::Uninitialized);
    if (!file || zip_fread(file.get(), content.data(), size + 1) != size ||
        zip_fread(file.get(), content.data() + size, 1) != 0)
        throw unreadableFile(Text::tr("The workbook is damaged."));
    content.chop(1);
    return content;
}

} // namespace dynomap
