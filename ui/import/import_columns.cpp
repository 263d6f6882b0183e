#include "core/base/text.h"
#include "ui/import/import_dialog.h"
#include "ui/import/question_bar.h"
#include "ui/widgets/channel_box.h"

#include <QHeaderView>
#include <QPlainTextEdit>
#include <QStandardItemModel>
#include <QTableWidget>

namespace dynomap {

void ImportDialog::showColumns() {
    auto* channels = findChild<QStandardItemModel*>("channels");
    if (channels == nullptr) {
        channels = new QStandardItemModel(this);
        channels->setObjectName("channels");
        for (const Channel& channel : allChannels()) {
            channels->appendRow(new QStandardItem(channel.label));
            channels->item(channels->rowCount() - 1)->setData(channel.id, Qt::UserRole);
        }
        channels->sort(0);
        channels->insertRow(0, new QStandardItem(tr("Keep under its own name")));
        channels->item(0)->setData(QString(), Qt::UserRole);
    }
    const QString focused = focusWidget() != nullptr ? focusWidget()->objectName() : QString();
    columns_->setColumnCount(4);
    columns_->setRowCount(static_cast<int>(result_.columns.size()));
    columns_->setHorizontalHeaderLabels({tr("Column"), tr("Channel"), tr("Unit"), tr("Why")});
    for (int row = 0; row < result_.columns.size(); ++row) {
        const ColumnChoice column = result_.columns[row];
        QComboBox* channel = new ChannelBox;
        channel->setObjectName(QString("channel%1").arg(row));
        channel->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        channel->setModel(channels);
        channel->setCurrentIndex(std::max(0, channel->findData(column.channel)));
        const Channel* known = findChannel(column.channel);
        Choices units;
        if (known == nullptr || column.unit.isEmpty())
            units.append({column.unit, column.isInDoubt ? tr("Choose…") : column.unit});
        for (const QString& unit :
             known != nullptr && !known->metricUnit.isEmpty() ? known->units() : QStringList())
            units.append({unit, showUnit(unit)});
        QComboBox* unit = choiceBox(units, column.unit);
        unit->setObjectName(QString("unit%1").arg(row));
        unit->setEnabled(units.size() > 1);
        connect(channel, &QComboBox::activated, this, [this, column, channel] {
            choose(column.header, chosen(*channel),
                   chosen(*channel) == column.channel ? column.unit : QString());
        });
        connect(unit, &QComboBox::activated, this,
                [this, column, unit] { choose(column.header, column.channel, chosen(*unit)); });
        for (QComboBox* box : {channel, unit}) {
            columns_->setCellWidget(row, box == channel ? 1 : 2, box);
            box->setFocusPolicy(Qt::StrongFocus);
            box->installEventFilter(this);
            box->setAccessibleName(column.header);
            if (box->objectName() == focused)
                box->setFocus();
        }
        for (const int at : {0, 3}) {
            auto* item = new QTableWidgetItem(at == 0 ? column.header : column.why);
            item->setToolTip(literalHtml(item->text()));
            if (column.isInDoubt)
                item->setBackground(alertTint(palette(), false));
            columns_->setItem(row, at, item);
        }
    }
    const int letter = fontMetrics().horizontalAdvance('x');
    columns_->setColumnWidth(0, 34 * letter);
    columns_->setColumnWidth(1, 32 * letter);
    columns_->setColumnWidth(2, 14 * letter);
    if (const auto doubt =
            std::ranges::find_if(std::as_const(result_.columns), &ColumnChoice::isInDoubt);
        doubt != result_.columns.cend())
        columns_->scrollToItem(
            columns_->item(static_cast<int>(doubt - result_.columns.cbegin()), 0));
}

void ImportDialog::focusFirstQuestion() {
    if (questions_->focusSpeed())
        return;
    const auto doubt =
        std::ranges::find_if(std::as_const(result_.columns), &ColumnChoice::isInDoubt);
    if (doubt == result_.columns.cend()) {
        verdict_->setFocus(); // Where no key changes a choice.
        return;
    }
    const int row = static_cast<int>(doubt - result_.columns.cbegin());
    columns_->cellWidget(row, columns_->cellWidget(row, 2)->isEnabled() ? 2 : 1)->setFocus();
}

bool ImportDialog::acceptIfPlain() {
    const auto isKnown = [](const ColumnChoice& column) {
        const bool isNamed =
            column.why == Text::tr("Name and unit") || column.why == Text::tr("Name");
        return !column.isInDoubt && !column.isAssumed && isNamed;
    };
    // Where nothing speaks against gasoline, the status bar shows it as assumed.
    const QString fuel = result_.fuelQuestion.value_or(FuelQuestion()).likely;
    if (!advice_.isEmpty() || !result_.warnings.isEmpty() || isRecalled_ || source_.logger ||
        result_.isLog || result_.lacksSpeed || result_.hasOtherSheets ||
        result_.sheets.size() > 1 || !(fuel.isEmpty() || fuel == "gasoline") ||
        result_.session.rowCount() == 0 || !std::ranges::all_of(result_.columns, isKnown))
        return false;
    sessions_ = {result_.session};
    accepted_ = options_;
    return true;
}

/// Scrolling the list must not change the channel under the pointer.
bool ImportDialog::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::Wheel)
        return QDialog::eventFilter(watched, event);
    event->ignore();
    return true;
}

} // namespace dynomap
