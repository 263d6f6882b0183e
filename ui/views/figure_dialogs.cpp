#include "ui/views/figure_dialogs.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/figure/tuning.h"
#include "ui/plot/figure_output.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QFileInfo>
#include <QLineEdit>
#include <QMimeData>
#include <QSettings>
#include <QSpinBox>

namespace dynomap {
namespace {

Figure figureOf(const View& view) {
    Figure figure = view.plot().figure();
    if (!figure.failure().isEmpty() || figure.stacks.isEmpty())
        throw Error(Text::tr("There is no figure to export.") + ' ' + figure.failure());
    return figure;
}

FigureSize lastSize() {
    const QSettings settings;
    return {settings.value("figure/size", FigureSize().millimetres).toSizeF(),
            settings.value("figure/dpi", 300).toInt()};
}

/// Returns an empty path where cancelled.
std::pair<QString, FigureSize> askSizeAndPath(QWidget* parent, const QString& title,
                                              const QString& name) {
    FigureSize size = lastSize();
    FormDialog dialog(parent, title);
    auto* width = dialog.add(Text::tr("Width"), new QDoubleSpinBox, "width");
    auto* height = dialog.add(Text::tr("Height"), new QDoubleSpinBox, "height");
    auto* unit = dialog.add(Text::tr("Unit"),
                            choiceBox({{"1", "mm"}, {"25.4", Text::tr("inches")}}), "unit");
    auto* dpi = dialog.add(Text::tr("Resolution of a PNG, dpi"), new QSpinBox, "dpi");
    dpi->setRange(20, 2400);
    dpi->setValue(size.dpi);
    double perUnit = 1;
    for (QDoubleSpinBox* side : {width, height}) {
        side->setRange(0, 2000);
        side->setValue(side == width ? size.millimetres.width() : size.millimetres.height());
    }
    QObject::connect(unit, &QComboBox::currentIndexChanged, &dialog, [&] {
        for (QDoubleSpinBox* side : {width, height})
            side->setValue(side->value() * perUnit / chosen(*unit).toDouble());
        perUnit = chosen(*unit).toDouble();
    });
    if (!dialog.run([&] {
            size = {QSizeF(width->value(), height->value()) * perUnit, dpi->value()};
            size.check();
        }))
        return {};
    QSettings().setValue("figure/size", size.millimetres);
    QSettings().setValue("figure/dpi", size.dpi);
    return {askSavePath(parent, title, name, {"PNG (*.png)", "SVG (*.svg)", "PDF (*.pdf)"}), size};
}

} // namespace

FigureSpec retuned(FigureSpec spec, const SettingMap& tuning) {
    spec.options.removeIf([](SettingMap::iterator each) { return isTuningKey(each.key()); });
    spec.options.insert(tuning);
    return spec;
}

void keepFigure(View& view, Document& document) {
    FormDialog dialog(&view, Text::tr("Keep figure"));
    const QStringList taken = keptFigures(document.project().preferences).keys();
    const auto* name = dialog.add(Text::tr("Name"),
                                  new QLineEdit(uniqueName(figureOf(view).title, taken)), "name");
    dialog.addWide(plainLabel(Text::tr(
        "A kept figure is saved with the project, has its own tab, and goes into the report.")));
    dialog.run([&] {
        if (name->text().trimmed().isEmpty() || taken.contains(name->text().trimmed()))
            throw Error(Text::tr("Give the figure a name of its own."));
        document.setPreference(Text::tr("Keep figure"), keptFigureKey(name->text().trimmed()),
                               view.spec().toJson());
    });
}

void copyFigure(const View& view) {
    const Figure figure = figureOf(view);
    const QImage image = renderFigure(figure, lastSize());
    auto* data = new QMimeData;
    data->setImageData(image);
    data->setData("image/svg+xml", figureSvg(figure, lastSize()));
    QApplication::clipboard()->setMimeData(data);
}

void exportOneFigure(View& view) {
    const Figure figure = figureOf(view);
    if (const auto [path, size] = askSizeAndPath(&view, Text::tr("Export figure"), figure.title);
        !path.isEmpty())
        exportFigure(path, figure, size);
}

void exportAllFigures(QWidget* parent, const FigureContext& context) {
    const auto [pattern, size] =
        askSizeAndPath(parent, Text::tr("Export all figures"), context.subjects.first().title);
    if (pattern.isEmpty())
        return;
    QList<NamedFigure> figures;
    QStringList skipped;
    runWithProgress(parent, Text::tr("Drawing…"),
                    [&] { figures = buildAllFigures(context, {}, skipped); });
    QStringList existing;
    for (const NamedFigure& each : std::as_const(figures)) {
        if (const QFileInfo file(each.pathLike(pattern)); file.exists())
            existing.append(file.fileName());
    }
    if (!existing.isEmpty() &&
        ask(parent, Text::tr("These files exist: %1. Replace them?").arg(briefList(existing, 4)),
            {Text::tr("Replace"), Text::tr("Cancel")}) != 0)
        return;
    StepProgress progress(parent, Text::tr("Exporting…"));
    for (int i = 0; i < figures.size(); ++i) {
        exportFigure(figures[i].pathLike(pattern), figures[i].figure, size);
        progress.step(i + 1, static_cast<int>(figures.size()));
    }
    if (!skipped.isEmpty())
        showProblem(parent, skipped.join('\n'));
}

} // namespace dynomap
