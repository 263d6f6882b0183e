#pragma once

#include "core/figure/catalogue.h"

#include <QImage>
#include <QPainter>
#include <memory>

class QCPPainter;

namespace dynomap {

struct FigureSize {
    QSizeF millimetres{200, 133};
    int dpi = 150;

    /// "180x120mm", "7x5in", or pixels: "1200x800". Throws for anything else, or an absurd size.
    static FigureSize parse(const QString& text, int dpi);
    [[nodiscard]] QSize pixels() const { return (millimetres * dpi / 25.4).toSize(); }
    /// Throws for a size too small to draw on, or an image too large for memory.
    void check() const;
};

/// A painter that can also draw figures, always on white. Use it on the GUI thread.
class FigurePainter {
public:
    /// Throws where the device cannot be painted on.
    explicit FigurePainter(QPaintDevice* device);
    QPainter& painter();
    /// One unit of the painter's coordinates is 1/96 inch.
    void draw(const Figure& figure, const QRectF& box);

private:
    std::shared_ptr<QCPPainter> painter_;
};

QImage renderFigure(const Figure& figure, const FigureSize& size);
QByteArray figureSvg(const Figure& figure, const FigureSize& size);
/// With a replacement mark for each character that XML 1.0 cannot hold.
QString legalInXml(const QString& text);

/// PNG, SVG or PDF, by extension. An earlier file stays whole where this throws.
void exportFigure(const QString& path, const Figure& figure, const FigureSize& size);

struct NamedFigure {
    QString name;
    Figure figure;

    /// "run.png" becomes "run-NAME.png".
    [[nodiscard]] QString pathLike(const QString& pattern) const;
};
/// Those of `availableFigures` that can be made; `skipped` gets the reason for each of the rest.
/// `styles` holds options by figure name, for all but kept figures.
QList<NamedFigure> buildAllFigures(const FigureContext& context, const SettingMap& options,
                                   QStringList& skipped,
                                   const QMap<QString, SettingMap>& styles = {});

} // namespace dynomap
