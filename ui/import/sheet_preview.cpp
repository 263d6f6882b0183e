#include "ui/import/sheet_preview.h"

#include "core/base/text.h"

#include <QAbstractTableModel>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTableView>
#include <set>

namespace dynomap {
namespace {

/// From Okabe and Ito's set, thinned with the background. Readings keep the background.
QColor tintOf(Role role, const QPalette& palette) {
    static const QList<QColor> hues{{},       0x0072b2, 0x56b4e9, 0x009e73,
                                    0xf0e442, 0xcc79a7, 0x999999, 0xd55e00};
    const QColor base = palette.base().color();
    const QColor hue = role == Role::Reading ? base : hues[static_cast<int>(role)];
    const float share = role == Role::Unit ? 0.22F : 0.32F;
    return QColor::fromRgbF(std::lerp(base.redF(), hue.redF(), share),
                            std::lerp(base.greenF(), hue.greenF(), share),
                            std::lerp(base.blueF(), hue.blueF(), share));
}

} // namespace

/// Splits a row only when it is shown.
class SheetModel : public QAbstractTableModel {
public:
    explicit SheetModel(QWidget* parent) : QAbstractTableModel(parent), widget_(parent) {}

    /// True where it is another sheet than before.
    bool setSheet(const Grid& grid, int sheet, const Account& account) {
        const bool isNew = sheet != sheet_;
        account_ = account;
        cachedRow_ = -1;
        if (isNew) {
            beginResetModel();
            grid_ = grid;
            sheet_ = sheet;
        }
        roles_.clear();
        for (int row = 0; row < std::min(grid_.rowCount(), searchedRows); ++row) {
            load(row);
            width_ = row == 0 ? cells_.size() : std::max(width_, cells_.size());
            for (int column = 0; column < cells_.size(); ++column) {
                if (!cells_.at(column).empty())
                    roles_.insert(claimAt(column).role);
            }
        }
        if (isNew)
            endResetModel();
        return isNew;
    }
    [[nodiscard]] const std::set<Role>& rolesInUse() const { return roles_; }
    [[nodiscard]] int lineOf(int row) const { return grid_.rows[row].line; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : grid_.rowCount();
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : width_;
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        return orientation == Qt::Horizontal ? columnLetters(section)
                                             : QString::number(lineOf(section));
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        load(index.row());
        const std::string_view cell = cells_.at(index.column());
        if (cell.empty())
            return {};
        const Claim claim = claimAt(index.column());
        const QString story = roleLabel(claim.role) + (claim.why.isEmpty() ? "" : ": " + claim.why);
        switch (role) {
        case Qt::DisplayRole:
            return cellText(cell).left(200);
        case Qt::BackgroundRole:
            return claim.role == Role::Reading ? QVariant()
                                               : tintOf(claim.role, widget_->palette());
        case Qt::ToolTipRole:
            return literalHtml(cellText(cell).left(200) + '\n' + story);
        case Qt::AccessibleDescriptionRole:
            return story;
        case Qt::FontRole: {
            QFont font = widget_->font();
            font.setStrikeOut(claim.role == Role::LeftOut);
            font.setItalic(claim.role == Role::Note);
            return font;
        }
        default:
            return {};
        }
    }

private:
    void load(int row) const {
        if (row == cachedRow_)
            return;
        grid_.split(row, cells_);
        claims_ = account_.claimsOn(sheet_, lineOf(row), cells_.size());
        cachedRow_ = row;
    }
    [[nodiscard]] Claim claimAt(int column) const {
        return claims_[column] != nullptr
                   ? *claims_[column]
                   : Claim{sheet_, {}, Role::LeftOut, Account::whyUnclaimed()};
    }

    QWidget* widget_;
    Grid grid_;
    int sheet_ = -1;
    int width_ = 0;
    Account account_;
    std::set<Role> roles_;
    mutable int cachedRow_ = -1;
    mutable CellRow cells_;
    mutable QList<const Claim*> claims_;
};

SheetPreview::SheetPreview()
    : model_(new SheetModel(this)), view_(new QTableView), legend_(new QLabel) {
    view_->setObjectName("cells");
    view_->setAccessibleName(tr("The file"));
    view_->setModel(model_);
    view_->setTabKeyNavigation(false);
    view_->setWordWrap(false);
    view_->verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    view_->horizontalHeader()->setMaximumSectionSize(220);
    view_->horizontalHeader()->setResizeContentsPrecision(100);
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    legend_->setObjectName("legend");
    legend_->setTextFormat(Qt::RichText);
    legend_->setWordWrap(true);

    auto* menu = new QMenu(this);
    menu->setObjectName("roles");
    QList<QAction*> onSelection{
        menu->addAction(tr("The selected cells are the table"), this, [this] {
            const QList<CellRange> ranges = selectedRanges();
            CellRange all = ranges.first();
            for (const CellRange& range : ranges)
                all = {std::min(all.firstLine, range.firstLine),
                       std::max(all.lastLine, range.lastLine),
                       std::min(all.firstColumn, range.firstColumn),
                       std::max(all.lastColumn, range.lastColumn)};
            emit rangeChosen(all);
        })};
    onSelection.last()->setObjectName("table");
    menu->addSeparator();
    for (int i = 0; i < roleIds().size(); ++i) {
        const auto role = static_cast<Role>(i);
        onSelection.append(menu->addAction(
            roleLabel(role), this, [this, role] { emit roleChosen(selectedRanges(), role); }));
        onSelection.last()->setObjectName(roleIds()[i]);
        QPixmap chip(12, 12);
        chip.fill(tintOf(role, palette()));
        onSelection.last()->setIcon(chip);
    }
    menu->addSeparator();
    menu->addAction(tr("Undo my corrections"), this, &SheetPreview::resetRequested)
        ->setObjectName("reset");
    connect(menu, &QMenu::aboutToShow, this, [this, onSelection] {
        for (QAction* action : onSelection)
            action->setEnabled(view_->selectionModel()->hasSelection());
    });
    connect(view_, &QWidget::customContextMenuRequested, this,
            [this, menu](QPoint at) { menu->popup(view_->viewport()->mapToGlobal(at)); });
    auto* correct = new QPushButton(tr("Correct selected cells"));
    correct->setObjectName("correct");
    correct->setAutoDefault(false);
    correct->setMenu(menu);

    auto* foot = new QHBoxLayout;
    foot->addWidget(legend_, 1);
    foot->addWidget(correct);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 2);
    layout->setSpacing(2);
    layout->addWidget(view_, 1);
    layout->addLayout(foot);
}

void SheetPreview::setSheet(const Grid& grid, int sheet, const Account& account, int headerLine) {
    const bool isNew = model_->setSheet(grid, sheet, account);
    view_->clearSelection();
    view_->viewport()->update();
    showLegend();
    if (!isNew)
        return;
    view_->resizeColumnsToContents();
    // Once the view has its size.
    if (const int row = grid.rowAt(headerLine); row > 6)
        QMetaObject::invokeMethod(
            view_,
            [this, row] {
                view_->scrollTo(model_->index(row - 3, 0), QAbstractItemView::PositionAtTop);
            },
            Qt::QueuedConnection);
}

QList<CellRange> SheetPreview::selectedRanges() const {
    QList<CellRange> ranges;
    for (const QItemSelectionRange& range : view_->selectionModel()->selection())
        ranges.append({model_->lineOf(range.top()), model_->lineOf(range.bottom()), range.left(),
                       range.right()});
    return ranges;
}

void SheetPreview::showLegend() {
    QStringList chips;
    for (const Role role : model_->rolesInUse())
        chips.append(QString("<span style='background-color:%1'>&nbsp;%2&nbsp;</span>")
                         .arg(tintOf(role, palette()).name(),
                              roleLabel(role).toHtmlEscaped().replace(' ', "&nbsp;")));
    legend_->setText(chips.join(' '));
}

} // namespace dynomap
