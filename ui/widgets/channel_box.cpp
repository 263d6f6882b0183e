#include "ui/widgets/channel_box.h"

#include "core/base/text.h"
#include "core/model/channels.h"
#include "core/model/plain_names.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QScreen>
#include <QTreeWidget>
#include <algorithm>

namespace dynomap {
namespace {

constexpr int channelRefRole = Qt::UserRole;
constexpr int channelWordsRole = Qt::UserRole + 1;

/// So that "co2" finds "CO₂", and "kuhl" finds "Kühlmittel".
QString searchable(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar letter) { return letter.isMark(); });
    return plain;
}

QTreeWidgetItem* channelLine(const QString& ref, const QString& title, const QString& group,
                             UnitSystem system) {
    QString label = title;
    QString unit;
    if (const qsizetype at = title.lastIndexOf(" ["); at > 0 && title.endsWith(']')) {
        label = title.left(at);
        unit = title.mid(at + 2).chopped(1);
    } else if (const Channel* channel = findChannel(ref)) {
        unit = showUnit(channel->unit(system));
    }
    auto* line = new QTreeWidgetItem({label, unit});
    line->setData(0, channelRefRole, ref);
    line->setData(0, channelWordsRole, searchable(QStringList{label, unit, ref, group}.join(' ')));
    line->setToolTip(0, literalHtml(title));
    line->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    return line;
}

bool isChannelLine(const QTreeWidgetItem& line) {
    return line.flags().testFlag(Qt::ItemIsSelectable);
}

/// 0 for the very name, 1 for its start, 2 for a part of it, and 3 for a match elsewhere.
int matchRank(const QTreeWidgetItem& line, const QString& search) {
    const QString label = searchable(line.text(0));
    if (label.startsWith(search))
        return label == search ? 0 : 1;
    return label.contains(search) ? 2 : 3;
}

} // namespace

ChannelList::ChannelList(QWidget& anchor, const Choices& channels, UnitSystem system)
    : QFrame(&anchor, Qt::Popup), search_(new QLineEdit), list_(new QTreeWidget),
      noMatch_(plainLabel(tr("No channel matches."))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay); // A click on the anchor must not open it again.
    setFrameShape(StyledPanel);
    search_->setPlaceholderText(tr("Search by name or unit"));
    search_->setAccessibleName(search_->placeholderText());
    search_->installEventFilter(this);
    list_->setAccessibleName(tr("Channels"));
    list_->setColumnCount(2);
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->header()->setStretchLastSection(false);
    list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    list_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);

    QHash<QString, QList<QTreeWidgetItem*>> byGroup;
    for (const auto& [ref, title] : channels) {
        const QString group = ref.isEmpty() ? QString() : channelGroup(ref);
        byGroup[group].append(channelLine(ref, title, group, system));
    }
    list_->addTopLevelItems(byGroup.value({}));
    QFont bold = font();
    bold.setBold(true);
    for (const QString& group : channelGroups()) {
        if (!byGroup.contains(group))
            continue;
        auto* heading = new QTreeWidgetItem(list_, {group});
        heading->setFlags(Qt::ItemIsEnabled);
        heading->setFont(0, bold);
        for (const int column : {0, 1})
            heading->setBackground(column, palette().window());
        list_->addTopLevelItems(byGroup[group]);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(4);
    layout->addWidget(search_);
    layout->addWidget(noMatch_);
    layout->addWidget(list_, 1);
    noMatch_->hide();
    connect(search_, &QLineEdit::textChanged, this, &ChannelList::narrow);
    connect(list_, &QTreeWidget::clicked, this,
            [this](const QModelIndex& index) { pick(index.row()); });
}

QString ChannelList::refAt(int line) const {
    return list_->topLevelItem(line)->data(0, channelRefRole).toString();
}

void ChannelList::pickOne(const QString& current, const QString& search) {
    popUp();
    for (int line = 0; line < list_->topLevelItemCount(); ++line) {
        if (isChannelLine(*list_->topLevelItem(line)) && refAt(line) == current) {
            list_->setCurrentItem(list_->topLevelItem(line));
            list_->scrollToItem(list_->currentItem(), QAbstractItemView::PositionAtCenter);
        }
    }
    search_->setText(search);
}

void ChannelList::pickSeveral(const QStringList& ticked) {
    takesSeveral_ = true;
    for (int line = 0; line < list_->topLevelItemCount(); ++line) {
        if (QTreeWidgetItem* item = list_->topLevelItem(line); isChannelLine(*item))
            item->setCheckState(0, ticked.contains(refAt(line)) ? Qt::Checked : Qt::Unchecked);
    }
    popUp();
}

void ChannelList::popUp() {
    constexpr int mostLines = 22;
    const QWidget& anchor = *parentWidget();
    const QRect room = anchor.screen()->availableGeometry();
    const QRect around(anchor.mapToGlobal(QPoint()), anchor.size());
    const int lines = std::clamp(list_->topLevelItemCount(), 3, mostLines);
    const int wanted = search_->sizeHint().height() + (lines + 1) * list_->sizeHintForRow(0) + 12;
    const int below = room.bottom() - around.bottom();
    const int above = around.top() - room.top();
    const bool opensDown = below >= wanted || below >= above;
    QRect place(0, 0, std::min(room.width(), 56 * fontMetrics().horizontalAdvance('x')),
                std::min({wanted, opensDown ? below : above, room.height()}));
    place.moveTo(std::clamp(around.left(), room.left(), room.right() + 1 - place.width()),
                 std::clamp(opensDown ? around.bottom() + 1 : around.top() - place.height(),
                            room.top(), room.bottom() + 1 - place.height()));
    setGeometry(place);
    show();
    search_->setFocus();
}

void ChannelList::narrow(const QString& search) {
    const QString wanted = searchable(search).simplified();
    const QStringList words = wanted.split(' ', Qt::SkipEmptyParts);
    QTreeWidgetItem* heading = nullptr;
    QTreeWidgetItem* best = nullptr;
    for (int line = 0; line < list_->topLevelItemCount(); ++line) {
        QTreeWidgetItem* item = list_->topLevelItem(line);
        if (!isChannelLine(*item)) {
            heading = item;
            heading->setHidden(true);
            continue;
        }
        const QString own = item->data(0, channelWordsRole).toString();
        item->setHidden(
            !std::ranges::all_of(words, [&](const QString& word) { return own.contains(word); }));
        if (item->isHidden())
            continue;
        if (heading != nullptr)
            heading->setHidden(false);
        if (best == nullptr || matchRank(*item, wanted) < matchRank(*best, wanted))
            best = item;
    }
    list_->scrollToTop();
    list_->setCurrentItem(best);
    noMatch_->setVisible(best == nullptr);
}

void ChannelList::step(int lines) {
    const int direction = lines > 0 ? 1 : -1;
    for (int line = list_->currentIndex().row() + direction;
         lines != 0 && line >= 0 && line < list_->topLevelItemCount(); line += direction) {
        if (QTreeWidgetItem* item = list_->topLevelItem(line);
            isChannelLine(*item) && !item->isHidden()) {
            list_->setCurrentItem(item);
            lines -= direction;
        }
    }
}

void ChannelList::pick(int line) {
    QTreeWidgetItem* item = list_->topLevelItem(line);
    if (item == nullptr || !isChannelLine(*item))
        return;
    if (takesSeveral_) {
        item->setCheckState(0, item->checkState(0) == Qt::Checked ? Qt::Unchecked : Qt::Checked);
        search_->selectAll();
    } else {
        close();
    }
    emit picked(refAt(line));
}

bool ChannelList::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress)
        return QFrame::eventFilter(watched, event);
    static const QHash<int, int> steps{
        {Qt::Key_Down, 1}, {Qt::Key_Up, -1}, {Qt::Key_PageDown, 15}, {Qt::Key_PageUp, -15}};
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (steps.contains(key))
        step(steps[key]);
    else if (key == Qt::Key_Return || key == Qt::Key_Enter)
        pick(list_->currentIndex().row());
    else if (key == Qt::Key_Escape)
        close();
    else
        return false;
    return true;
}

ChannelBox::ChannelBox(const Choices& channels, UnitSystem system) : system_(system) {
    setChoices(*this, channels, {});
}

void ChannelBox::keyPressEvent(QKeyEvent* event) {
    const QString typed = event->text();
    if (!typed.isEmpty() && typed[0].isLetterOrNumber() &&
        !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
        openList(typed);
    else
        QComboBox::keyPressEvent(event);
}

void ChannelBox::openList(const QString& search) {
    Choices channels;
    for (int i = 0; i < count(); ++i)
        channels.append({itemData(i).toString(), itemText(i)});
    auto* list = new ChannelList(*this, channels, system_);
    // The box draws itself pressed until it is told that its popup has gone.
    connect(
        list, &QObject::destroyed, this, [this] { hidePopup(); }, Qt::QueuedConnection);
    connect(list, &ChannelList::picked, this, [this](const QString& ref) {
        // The choices may have changed while the list was open.
        if (const int index = findData(ref); index >= 0) {
            setCurrentIndex(index);
            emit activated(index);
        }
    });
    list->pickOne(chosen(*this), search);
}

} // namespace dynomap
