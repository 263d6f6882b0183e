#include "tests/support/internal_names.h"

#include "ui/plot/figure_widget.h"
#include "ui/table/point_model.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAction>
#include <QComboBox>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTabBar>
#include <QTextDocumentFragment>
#include <QTextEdit>

namespace dynomap::test {
namespace {

QStringList textsOfModel(const QAbstractItemModel& model, int rows,
                         const QModelIndex& parent = {}) {
    QStringList texts;
    for (const int role : {Qt::DisplayRole, Qt::ToolTipRole}) {
        for (int column = 0; column < model.columnCount(parent); ++column) {
            texts.append(model.headerData(column, Qt::Horizontal, role).toString());
            for (int row = 0; row < std::min(model.rowCount(parent), rows); ++row)
                texts.append(model.index(row, column, parent).data(role).toString());
        }
    }
    for (int row = 0; row < std::min(model.rowCount(parent), rows); ++row) {
        if (const QModelIndex index = model.index(row, 0, parent); model.hasChildren(index))
            texts += textsOfModel(model, rows, index);
    }
    return texts;
}

} // namespace

NameHunt::NameHunt(bool isEnglish)
    : ids_{"berc", "spindt", "bsfc", "bmep", "fmep", "bsec", "afr", "nox", "co2", "wot"} {
    static const QRegularExpression noWord(R"(\D\d|[-_.])");
    for (const SettingSpec& spec : settingSpecs()) {
        for (const QString& id : spec.choices + QStringList{spec.key}) {
            if (id.size() > 2 && (!isEnglish || id.contains(noWord)))
                ids_.insert(id);
        }
    }
    for (const Channel& channel : allChannels()) {
        if (!isEnglish && channel.id.size() > 3)
            ids_.insert(channel.id);
    }
    // The filter's example shows what the user types.
    own_.append("speed = 2000 and torque > 100");
    // These are also English words, and a function of the equations.
    ids_ -= {"full-load", "log"};
}

void NameHunt::allow(const Session& session) {
    own_ += session.sources;
    for (const Column& column : session.columns) {
        own_ += column.texts;
        if (findChannel(column.key) == nullptr && !column.header.isEmpty())
            own_.append(column.key);
        for (const char* quoted : {"\"%1\"", "„%1“"})
            own_.append(QString(quoted).arg(column.header));
    }
    for (auto entry = session.settings.cbegin(); entry != session.settings.cend(); ++entry) {
        const SettingSpec* spec = findSetting(entry.key());
        if (spec == nullptr || spec->kind == SettingSpec::FreeText)
            own_.append(*entry);
    }
    own_.removeIf([](const QString& text) { return text.size() < 3; });
    own_.removeDuplicates();
    std::ranges::sort(own_, std::greater(), &QString::size);
}

void NameHunt::read(const QString& text) {
    if (seen.contains(text))
        return;
    seen.insert(text);
    QString plain =
        text.contains("</") ? QTextDocumentFragment::fromHtml(text).toPlainText() : text;
    for (const QString& own : std::as_const(own_))
        plain.replace(own, "…");
    static const QRegularExpression word(R"((?:--)?[\p{L}\d]+(?:[-_.][\p{L}\d]+)*)");
    static const QRegularExpression shaped(
        R"(^--[a-z]|^[a-z][a-z\d]+_[a-z]|^(engine|fuel|recorded|computed|uncertainty)\.[a-z])");
    for (const auto& match : word.globalMatch(plain)) {
        if (ids_.contains(match.captured()) || match.captured().contains(shaped))
            leaks.append(
                match.captured() + " in: " +
                plain.mid(std::max<qsizetype>(0, match.capturedStart() - 50), 120).simplified());
    }
    leaks.removeDuplicates();
}

void NameHunt::read(const Figure& figure) {
    QStringList texts = figure.notes + QStringList{figure.title};
    for (const QList<Panel>& stack : figure.stacks) {
        for (const Panel& panel : stack) {
            texts << panel.title << panel.message << panel.x.title << panel.y.title
                  << (panel.right ? panel.right->title : QString())
                  << (panel.bands ? panel.bands->title : QString());
            for (const Series& series : panel.series)
                texts.append(series.name);
            for (const Label& label : panel.labels)
                texts.append(label.text);
        }
    }
    for (const QString& text : std::as_const(texts))
        read(text);
}

void NameHunt::read(const Report& report) {
    QStringList texts;
    for (const ReportBlock& block : report.blocks) {
        if (const auto* heading = std::get_if<ReportHeading>(&block)) {
            texts.append(heading->text);
        } else if (const auto* paragraph = std::get_if<ReportParagraph>(&block)) {
            texts.append(paragraph->text);
        } else if (const auto* figure = std::get_if<ReportFigure>(&block)) {
            texts.append(figure->caption);
            for (const Figure& each : figure->figures)
                read(each);
        } else if (const auto* printed = std::get_if<ReportTable>(&block)) {
            const Table& table = printed->table;
            texts << table.title << table.notes;
            for (const TableColumn& column : table.columns) {
                texts.append(column.heading());
                for (int row = 0; column.isText && row < column.size(); ++row)
                    texts.append(column.shown(row));
            }
        }
    }
    for (const QString& text : std::as_const(texts))
        read(text);
}

void NameHunt::read(const QAbstractItemModel& model, int rows) {
    for (const QString& text : textsOfModel(model, rows))
        read(text);
}

void NameHunt::readOne(const QWidget& widget) {
    QStringList texts{widget.toolTip(), widget.accessibleName(), widget.windowTitle()};
    if (const auto* label = qobject_cast<const QLabel*>(&widget))
        texts.append(label->text());
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget))
        texts.append(button->text());
    if (const auto* group = qobject_cast<const QGroupBox*>(&widget))
        texts.append(group->title());
    if (const auto* field = qobject_cast<const QLineEdit*>(&widget))
        texts << field->text() << field->placeholderText();
    if (const auto* page = qobject_cast<const QTextEdit*>(&widget))
        texts.append(page->toPlainText());
    if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget);
        view != nullptr && view->model() != nullptr &&
        dynamic_cast<const PointModel*>(view->model()) == nullptr)
        read(*view->model(), 12);
    if (const auto* plot = qobject_cast<const FigureWidget*>(&widget))
        read(plot->figure());
    const auto* box = qobject_cast<const QComboBox*>(&widget);
    for (int i = 0; box != nullptr && i < box->count(); ++i)
        texts.append(box->itemText(i));
    const auto* tabs = qobject_cast<const QTabBar*>(&widget);
    for (int i = 0; tabs != nullptr && i < tabs->count(); ++i)
        texts << tabs->tabText(i) << tabs->tabToolTip(i);
    for (const QString& text : std::as_const(texts))
        read(text);
}

void NameHunt::read(const QWidget& window) {
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->isVisible())
            readOne(*widget);
    }
    for (const QAction* action : window.findChildren<QAction*>()) {
        for (const QString& text : {action->text(), action->toolTip(), action->statusTip()})
            read(text);
    }
}

} // namespace dynomap::test
