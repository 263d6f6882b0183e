#include "ui/import/channel_picker.h"

#include "core/formats/logger_cache.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QStandardItemModel>
#include <QTimer>
#include <QTreeView>

namespace dynomap {

ChannelPicker::ChannelPicker(const Source& source) : model_(new QStandardItemModel(this)) {
    model_->setHorizontalHeaderLabels({tr("Channel"), tr("Unit"), tr("Group"), tr("Samples")});
    const QList<LoggedChannel>& channels = source.logger->file().channels;
    for (int i = 0; i < channels.size(); ++i) {
        const LoggedChannel& channel = channels[i];
        if (channel.isTime || channel.count == 0)
            continue;
        auto* name = new QStandardItem(channel.name);
        name->setCheckable(true);
        name->setData(i);
        model_->appendRow({name, new QStandardItem(channel.unit),
                           new QStandardItem(source.sheets[channel.groupIndex].name),
                           new QStandardItem(QString::number(channel.count))});
    }
    auto* matching = new QSortFilterProxyModel(this);
    matching->setSourceModel(model_);
    matching->setFilterKeyColumn(-1);
    matching->setFilterCaseSensitivity(Qt::CaseInsensitive);
    auto* search = new QLineEdit;
    search->setObjectName("search");
    search->setPlaceholderText(tr("Search the %1 channels").arg(model_->rowCount()));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, matching,
            &QSortFilterProxyModel::setFilterFixedString);
    auto* list = new QTreeView;
    list->setObjectName("logged");
    list->setAccessibleName(tr("The file"));
    list->setModel(matching);
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    list->setColumnWidth(0, 52 * fontMetrics().horizontalAdvance('x'));
    list->setColumnWidth(2, 32 * fontMetrics().horizontalAdvance('x'));

    auto* pause = new QTimer(this);
    pause->setSingleShot(true);
    pause->setInterval(400);
    connect(pause, &QTimer::timeout, this, &ChannelPicker::ticksChanged);
    connect(model_, &QStandardItemModel::itemChanged, this, [this, pause] {
        hasNewTicks_ = !isSetting_;
        if (hasNewTicks_)
            pause->start();
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 2);
    layout->addWidget(search);
    layout->addWidget(list, 1);
}

void ChannelPicker::setTicked(const Rows& channels) {
    isSetting_ = true;
    // The first time, they go to the top, where they can be seen.
    const bool isFirst = tickedNames().isEmpty();
    for (int row = 0, top = 0; row < model_->rowCount(); ++row) {
        const bool isTicked = channels.contains(model_->item(row)->data().toInt());
        model_->item(row)->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
        if (isTicked && isFirst)
            model_->insertRow(top++, model_->takeRow(row));
    }
    isSetting_ = hasNewTicks_ = false;
}

QStringList ChannelPicker::tickedNames() const {
    QStringList names;
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (model_->item(row)->checkState() == Qt::Checked)
            names.append(model_->item(row)->text());
    }
    return names;
}

} // namespace dynomap
