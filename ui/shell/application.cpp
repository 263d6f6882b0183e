#include "ui/shell/application.h"

#include "core/base/language.h"
#include "core/platform/platform.h"
#include "ui/shell/follow_actions.h"
#include "ui/shell/main_window.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyle>
#include <QStyleOption>
#include <QTranslator>

namespace dynomap {
namespace {

/// Fusion outlines a tick box darker than the window, which a dark palette swallows.
class OutlinedFusion : public QProxyStyle {
public:
    OutlinedFusion() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox)
            return;
        painter->save();
        painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

} // namespace

void installLanguage(const QString& language) {
    // A translator removes itself when it is deleted.
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>("catalogue"));
    textLanguage = language == "de" ? TextLanguage::German : TextLanguage::English;
    if (language != "de")
        return;
    // Qt's own catalogue has the standard buttons and file dialogs.
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_de",
                                QString(":/translations/dynomap_de")}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        translator->setObjectName("catalogue");
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

void applyLanguage(const QString& language) {
    const QLocale system = QLocale::system();
    QLocale::setDefault(system.name().startsWith(language) ? system : QLocale(language));
    installLanguage(language.isEmpty() ? system.uiLanguages().value(0).left(2) : language);
}

void applyPalette(const QString& name) {
    static const QPalette system = QApplication::palette();
    if (name != "dark" && name != "light") {
        QApplication::setPalette(system);
        return;
    }
    const bool isDark = name == "dark";
    QApplication::setStyle(new OutlinedFusion); // Native styles ignore much of a palette.
    QPalette palette(isDark ? QColor(0x3a, 0x3e, 0x44) : QColor(0xef, 0xef, 0xef),
                     isDark ? QColor(0x2e, 0x31, 0x36) : QColor(0xef, 0xef, 0xef));
    const QColor text = isDark ? QColor(0xe4, 0xe6, 0xea) : QColor(Qt::black);
    for (const auto role :
         {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x88, 0x8c, 0x92));
    }
    palette.setColor(QPalette::Base, isDark ? QColor(0x20, 0x22, 0x26) : QColor(Qt::white));
    palette.setColor(QPalette::AlternateBase,
                     isDark ? QColor(0x29, 0x2c, 0x31) : QColor(0xf7, 0xf7, 0xf7));
    palette.setColor(QPalette::ToolTipBase, palette.base().color());
    palette.setColor(QPalette::PlaceholderText, QColor(0x88, 0x8c, 0x92));
    palette.setColor(QPalette::Highlight, QColor(0x30, 0x8c, 0xc6));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, isDark ? QColor(0x6c, 0xb6, 0xf0) : QColor(0x00, 0x5a, 0xb0));
    QApplication::setPalette(palette);
}

void nameApplication() {
    QCoreApplication::setOrganizationName("dynomap");
    QCoreApplication::setApplicationName("dynomap");
}

int runWindow(int argc, char** argv) {
    const QApplication application(argc, argv);
    platform::prepareProcess();
    nameApplication();
    QApplication::setApplicationVersion(DYNOMAP_VERSION);
    QApplication::setDesktopFileName("org.dynomap.Dynomap");
    QApplication::setWindowIcon(QIcon(":/resources/icons/dynomap.svg"));
    const QSettings settings;
    applyLanguage(settings.value("language").toString());
    applyPalette(settings.value("palette").toString());

    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] {
        window.offerRecovery();
        QStringList paths = QApplication::arguments().mid(1);
        const qsizetype at = paths.indexOf("--follow");
        const QString followed = at < 0 ? QString() : paths.value(at + 1);
        if (at >= 0)
            paths = paths.first(at) + paths.mid(at + 2);
        window.files().open(paths, FileActions::WhenInDoubt);
        if (!followed.isEmpty())
            attempt(&window, [&] { window.following().follow(followed); });
    });
    return QApplication::exec();
}

} // namespace dynomap
