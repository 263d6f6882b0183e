// The compound file around the records of an .xls workbook.

#include "core/formats/failures.h"
#include "core/formats/workbooks.h"

#include <array>
#include <gsf/gsf-infile-msole.h>
#include <gsf/gsf-infile.h>
#include <gsf/gsf-input-memory.h>
#include <gsf/gsf-input.h>
#include <memory>

namespace dynomap {
namespace {

template <typename Object>
auto ownedGObject(Object* object) {
    return std::unique_ptr<Object, void (*)(gpointer)>(object, g_object_unref);
}

/// libgsf would print what it finds wrong with a file, some of it under no domain.
bool silenceGsf() {
    for (const char* domain : std::array<const char*, 3>{"libgsf", "libgsf:msole", nullptr})
        g_log_set_handler(
            domain, G_LOG_LEVEL_MASK, [](const gchar*, GLogLevelFlags, const gchar*, gpointer) {},
            nullptr);
    return true;
}

} // namespace

QList<Grid> readXls(const QByteArray& bytes) {
    [[maybe_unused]] static const bool isSilent = silenceGsf();
    const auto input = ownedGObject(
        gsf_input_memory_new(reinterpret_cast<const guint8*>(bytes.constData()), bytes.size(), 0));
    const auto file = ownedGObject(gsf_infile_msole_new(input.get(), nullptr));
    if (!file)
        throw damagedWorkbook();
    // A file for both Excel 97 and Excel 5 has the newer records under the first name.
    for (const char* name : {"Workbook", "WORKBOOK", "workbook", "Book", "BOOK", "book"}) {
        const auto stream = ownedGObject(gsf_infile_child_by_name(file.get(), name));
        if (!stream)
            continue;
        const gsf_off_t size = gsf_input_size(stream.get());
        if (size <= 0 || size > bytes.size())
            throw damagedWorkbook();
        QByteArray records(size, '\0');
        if (gsf_input_read(stream.get(), size, reinterpret_cast<guint8*>(records.data())) ==
            nullptr)
            throw damagedWorkbook();
        return readBiff(records);
    }
    // An .xlsx with a password is a compound file too.
    if (ownedGObject(gsf_infile_child_by_name(file.get(), "EncryptedPackage")))
        throw encryptedWorkbook();
    throw unreadableFile(Text::tr("The file is damaged, or is not a workbook."));
}

} // namespace dynomap
