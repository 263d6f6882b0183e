#include "ui/plot/figure_output.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/reduce/remarks.h"
#include "core/store/project_file.h"
#include "ui/plot/canvas.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace dynomap {
namespace {

constexpr double unitsPerMillimetre = 96 / 25.4;

void drawFilling(QPaintDevice& device, QSizeF deviceSize, const Figure& figure,
                 const FigureSize& size) {
    size.check();
    const QSize units = (size.millimetres * unitsPerMillimetre).toSize();
    FigurePainter painter(&device);
    painter.painter().scale(deviceSize.width() / units.width(),
                            deviceSize.height() / units.height());
    painter.draw(figure, QRectF({}, units));
}

/// With fewer columns, where its panels would be narrow strips.
Figure reflowedFor(Figure figure, QSizeF size) {
    const auto areStrips = [&] {
        const double rows = std::ceil(static_cast<double>(figure.stacks.size()) / figure.columns);
        const double width = size.width() / figure.columns;
        return width < 200 && width < 0.6 * size.height() / rows;
    };
    while (!figure.isTrellis && figure.columns > 1 && areStrips())
        --figure.columns;
    return figure;
}

Figure withoutExcludedPoints(Figure figure) {
    for (QList<Panel>& stack : figure.stacks) {
        for (Panel& panel : stack)
            panel.series.removeIf([](const Series& each) { return each.role == Series::Excluded; });
    }
    return figure;
}

QByteArray figurePdf(const Figure& figure, const FigureSize& size) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(figure.title);
    writer.setCreator("Dynomap");
    writer.setPageSize(
        QPageSize(size.millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    drawFilling(writer, QSizeF(writer.width(), writer.height()), figure, size);
    return buffer.data();
}

} // namespace

FigureSize FigureSize::parse(const QString& text, int dpi) {
    static const QRegularExpression form(R"(^([\d.]+)\s*[x×]\s*([\d.]+)\s*(mm|cm|in|px|)$)");
    const auto match = form.match(text.trimmed());
    if (!match.hasMatch() || dpi <= 0)
        throw Error(
            Text::tr("\"%1\" is not a size such as 180x120mm, 7x5in or 1200x800.").arg(text));
    const double perUnit = QMap<QString, double>{{"mm", 1}, {"cm", 10}, {"in", 25.4}}.value(
        match.captured(3), 25.4 / dpi);
    const FigureSize size{
        QSizeF(match.captured(1).toDouble(), match.captured(2).toDouble()) * perUnit, dpi};
    size.check();
    return size;
}

void FigureSize::check() const {
    const auto [smaller, larger] = std::minmax({millimetres.width(), millimetres.height()});
    if (smaller < 25 || larger > 2000 || dpi < 20 || larger * dpi / 25.4 > 16000)
        throw Error(Text::tr("A figure's sides must be from 25 to 2000 mm, and at most 16000 "
                             "pixels, at 20 dpi or more."));
}

FigurePainter::FigurePainter(QPaintDevice* device)
    : painter_(std::make_shared<QCPPainter>(device)) {
    if (!painter_->isActive())
        throw Error(Text::tr("The page cannot be drawn on."));
    painter_->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching |
                       QCPPainter::pmNonCosmetic);
}

QPainter& FigurePainter::painter() {
    return *painter_;
}

void FigurePainter::draw(const Figure& figure, const QRectF& box) {
    Canvas canvas;
    canvas.setFigure(reflowedFor(withoutExcludedPoints(figure), box.size()), Theme());
    canvas.setAntialiasedElements(QCP::aeAll);
    painter_->save();
    painter_->translate(box.topLeft());
    canvas.toPainter(painter_.get(), qRound(box.width()), qRound(box.height()));
    painter_->restore();
}

QImage renderFigure(const Figure& figure, const FigureSize& size) {
    size.check();
    // With an alpha channel, text is smoothed in grey and not for one screen's subpixels.
    QImage image(size.pixels(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::white);
    drawFilling(image, image.size(), figure, size);
    image.setDotsPerMeterX(qRound(size.dpi / 0.0254));
    image.setDotsPerMeterY(qRound(size.dpi / 0.0254));
    return std::move(image).convertToFormat(QImage::Format_RGB32);
}

QString legalInXml(const QString& text) {
    QList<uint> points = text.toUcs4(); // This replaces unpaired surrogates.
    std::u32string legal(points.begin(), points.end());
    std::ranges::replace_if(
        legal,
        [](char32_t c) {
            return (c < 0x20 && c != '\t' && c != '\n' && c != '\r') || c == 0xfffe || c == 0xffff;
        },
        char32_t{QChar::ReplacementCharacter});
    return QString::fromStdU32String(legal);
}

QByteArray figureSvg(const Figure& figure, const FigureSize& size) {
    QBuffer buffer;
    QSvgGenerator generator;
    const QSize units = (size.millimetres * unitsPerMillimetre).toSize();
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(units);
    generator.setViewBox(QRect({}, units));
    // Qt 6.4 does not escape a title, so users' text stays out of it.
    generator.setTitle("Dynomap");
    generator.setDescription({});
    drawFilling(generator, units, figure, size);
    // "Sans Serif" is Qt's name for the default font, which SVG spells otherwise.
    return legalInXml(QString::fromUtf8(buffer.data()))
        .toUtf8()
        .replace("font-family=\"Sans Serif\"", "font-family=\"sans-serif\"");
}

void exportFigure(const QString& path, const Figure& figure, const FigureSize& size) {
    refuseExportOverProject(path); // The names of a set of figures pass through no dialog.
    const QString format = extensionOf(path);
    if (format == "svg") {
        writeFile(path, figureSvg(figure, size));
    } else if (format == "pdf") {
        writeFile(path, figurePdf(figure, size));
    } else if (format == "png") {
        QBuffer buffer; // On a failed write, libpng would print a message of its own.
        if (!renderFigure(figure, size).save(&buffer, "PNG", 80)) // Light compression, for speed.
            throw Error(Text::tr("The page cannot be drawn on."));
        writeFile(path, buffer.data());
    } else {
        throw Error(Text::tr("%1: the name must end in one of %2.").arg(path, ".png, .svg, .pdf"));
    }
}

QString NamedFigure::pathLike(const QString& pattern) const {
    const QFileInfo file(pattern);
    return file.dir().filePath(file.completeBaseName() + '-' + name + '.' + file.suffix());
}

QList<NamedFigure> buildAllFigures(const FigureContext& context, const SettingMap& options,
                                   QStringList& skipped, const QMap<QString, SettingMap>& styles) {
    QList<NamedFigure> figures;
    for (auto [name, spec] : availableFigures(context)) {
        Progress::checkpoint();
        if (!name.startsWith("kept-"))
            spec.options.insert(styles.value(spec.name));
        spec.options.insert(options);
        try {
            figures.append({name, buildFigure(spec, context)});
        } catch (const Error& error) {
            skipped.append(name + ": " + error.message());
        }
    }
    if (figures.isEmpty())
        throw Error(Text::tr("There is no figure to export.") + ' ' +
                    (context.subjects.isEmpty()
                         ? QString()
                         : skipped.value(0, whyNoFullLoad(context.subjects[0].reduction))));
    return figures;
}

} // namespace dynomap
