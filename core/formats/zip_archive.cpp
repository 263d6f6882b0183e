#include "core/formats/zip_archive.h"

#include "core/base/progress.h"
#include "core/formats/failures.h"
#include "core/formats/limits.h"
#include "core/formats/workbooks.h"

#include <zip.h>

namespace dynomap {

ZipArchive::ZipArchive(QByteArray bytes) : bytes_(std::move(bytes)) {
    zip_source_t* source = zip_source_buffer_create(bytes_.constData(), bytes_.size(), 0, nullptr);
    zip_t* archive =
        source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (archive == nullptr) {
        zip_source_free(source);
        throw damagedWorkbook();
    }
    archive_.reset(archive, zip_discard);
}

bool ZipArchive::contains(const QString& name) const {
    return zip_name_locate(archive_.get(), name.toUtf8(), ZIP_FL_NOCASE) >= 0;
}

ZipArchive::Stream ZipArchive::open(const QString& name) {
    zip_stat_t info;
    if (zip_stat(archive_.get(), name.toUtf8(), ZIP_FL_NOCASE, &info) != 0)
        return [](char*, size_t) { return size_t{0}; };
    if (info.encryption_method != ZIP_EM_NONE)
        throw encryptedWorkbook();
    if (info.size > static_cast<zip_uint64_t>(limits::unpackedBytes - unpacked_))
        throw tooLarge(Text::tr("The workbook unpacks to more than the limit of %1 MB.")
                           .arg(limits::unpackedBytes >> 20));
    const auto total = static_cast<qint64>(info.size);
    unpacked_ += total;
    zip_file_t* const opened = zip_fopen_index(archive_.get(), info.index, 0);
    if (opened == nullptr)
        throw damagedWorkbook();
    const std::shared_ptr<zip_file_t> file(opened, zip_fclose);
    return [file, total, done = qint64{0}](char* buffer, size_t size) mutable {
        const qint64 count = zip_fread(file.get(), buffer, size);
        done += count;
        if (count < 0 || done > total || (count == 0 && done < total))
            throw damagedWorkbook();
        Progress::report(static_cast<double>(done) / static_cast<double>(total + 1));
        return static_cast<size_t>(count);
    };
}

QByteArray ZipArchive::read(const QString& name) {
    const Stream stream = open(name);
    QByteArray content;
    QByteArray piece(1 << 16, Qt::Uninitialized);
    while (const size_t count = stream(piece.data(), piece.size()))
        content.append(piece.constData(), static_cast<qsizetype>(count));
    return content;
}

} // namespace dynomap
