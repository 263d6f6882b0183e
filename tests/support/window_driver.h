#pragma once

#include "ui/plot/figure_widget.h"
#include "ui/shell/main_window.h"
#include "ui/table/point_table.h"
#include "ui/views/view.h"

#include <QTemporaryDir>
#include <QTest>

namespace dynomap::test {

/// Works the real main window with key and mouse events.
class WindowDriver {
public:
    using DialogHandler = std::function<void(QWidget&)>;

    WindowDriver();
    ~WindowDriver();
    WindowDriver(const WindowDriver&) = delete;
    WindowDriver& operator=(const WindowDriver&) = delete;

    template <typename Widget>
    static Widget& find(const QObject& parent, const QString& name) {
        const QList<Widget*> all = parent.findChildren<Widget*>(name);
        if (all.isEmpty())
            throw std::runtime_error("No such widget: " + name.toStdString());
        const auto shown = std::ranges::find_if(all, &Widget::isVisible);
        return shown != all.end() ? **shown : *all.first();
    }
    template <typename Widget>
    Widget& find(const QString& name) {
        return find<Widget>(window, name);
    }

    /// Handles the next modal dialog. A dialog that nobody expects is closed and noted.
    void expect(DialogHandler handler) { handlers_.append(std::move(handler)); }
    void expectFile(const QString& path);
    /// Presses the message box's button with this text, and notes the message.
    void expectAnswer(const QString& button);
    /// Types into the named fields and presses OK.
    void expectForm(const QMap<QString, QString>& fields = {});

    /// Opens the tuning panel, and types into or chooses from the named fields.
    void tune(const QMap<QString, QString>& fields);

    /// To the widget with the focus. "\t" is Tab and "\n" is Enter.
    static void type(const QString& keys);
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    static void click(const QObject& parent, const QString& button);
    static void choose(const QObject& parent, const QString& box, const QString& value);
    static void choose(QComboBox& box, int index);
    /// As from its menu.
    void trigger(const QString& action);
    /// Opens the action's menu and presses Enter on it, unless it is disabled.
    void pickFromMenu(const QString& action);
    /// Gives the window the keyboard again, as after a dialog.
    void activate();
    void clickCell(int line, const QString& ref, Qt::KeyboardModifiers modifiers = {});
    void tick(const QString& engine);
    /// Until the view is drawn and the findings are in.
    void settle();

    [[nodiscard]] QModelIndex cell(int line, const QString& ref) const;
    [[nodiscard]] QString text(int line, const QString& ref) const {
        return cell(line, ref).data().toString();
    }
    [[nodiscard]] FigureWidget& plot() const { return window.currentView().plot(); }
    [[nodiscard]] Session session() { return window.document().reduction().session(); }
    [[nodiscard]] bool allDialogsCame() const {
        return handlers_.isEmpty() && unexpected.isEmpty();
    }

    QTemporaryDir folder;
    MainWindow window;
    QString lastMessage;
    QStringList unexpected;
    /// Where set, handles the dialogs that nobody expects.
    DialogHandler otherDialogs;

private:
    void watchDialogs();

    QList<DialogHandler> handlers_;
    QList<QPointer<QWidget>> handled_;
    QTimer watcher_;
};

} // namespace dynomap::test
