#include "ui/report/pages.h"

#include "core/base/text.h"
#include "ui/report/page_flow.h"
#include "ui/report/wording.h"

#include <QFontMetricsF>
#include <QImage>

namespace dynomap {
namespace {

void addTitleBlock(PageFlow& flow, const Report& report) {
    if (const QImage logo = QImage::fromData(report.choice.logo); !logo.isNull()) {
        QRectF box({}, QSizeF(logo.size()).scaled(200, 48, Qt::KeepAspectRatio));
        box.moveTopRight({flow.body().right(), flow.y});
        flow.add({PageItem::Picture, box});
        flow.y = box.bottom() + 4;
    }
    flow.addText(report.title, PageFlow::font(24, true), 2);
    flow.addText(subjectLine(report), PageFlow::font(14), 4);
    flow.addText(bylineOf(report), PageFlow::font(11), 6, true);
    flow.add({PageItem::Line, {flow.body().left(), flow.y, flow.body().width(), 0}});
    flow.y += 10;
    if (!report.choice.remarks.isEmpty())
        flow.addText(report.choice.remarks, PageFlow::font(11), 8);
}

void addFooters(Pages& set, const Report& report) {
    const QRectF footer(set.body.left(), set.body.bottom() + 22, set.body.width(), 14);
    const QFont font = PageFlow::font(9);
    const QString title =
        QFontMetricsF(font).elidedText(footerTitle(report), Qt::ElideRight, footer.width() - 110);
    for (int i = 0; i < set.pages.size(); ++i) {
        set.pages[i].append(
            {PageItem::Words, footer.adjusted(0, 0, -105, 0), title, font, Qt::AlignLeft, true});
        set.pages[i].append({PageItem::Words, footer.adjusted(footer.width() - 100, 0, 0, 0),
                             Text::tr("Page %1 of %2").arg(i + 1).arg(set.pages.size()), font,
                             Qt::AlignRight, true});
    }
}

class BlockSetter {
public:
    explicit BlockSetter(const Report& report)
        : report_(report), numbers_(blockNumbers(report)),
          flow_(pageSizeOf(report.choice).size(QPageSize::Inch) * 96) {}

    Pages setAll() {
        addTitleBlock(flow_, report_);
        for (int i = 0; i < report_.blocks.size();) {
            const int passed = leavesGap(i) ? moveUpTextAfter(i) : 0;
            set(i);
            i += 1 + passed;
        }
        flow_.need(0); // A heading with nothing under it.
        if (flow_.result.pages.last().isEmpty())
            flow_.result.pages.removeLast();
        findHeadings();
        fillContents();
        addFooters(flow_.result, report_);
        return flow_.result;
    }

private:
    struct FigureRoom {
        double wanted;
        Range heights;
        double caption;
    };

    template <typename Block>
    [[nodiscard]] const Block* blockAt(int index) const {
        return index < report_.blocks.size() ? std::get_if<Block>(&report_.blocks[index]) : nullptr;
    }

    [[nodiscard]] QString captionOf(int index) const {
        const auto* figure = blockAt<ReportFigure>(index);
        if (numbers_[index].isEmpty())
            return {};
        return captionPattern(figure != nullptr)
            .arg(numbers_[index],
                 figure != nullptr ? figure->caption : blockAt<ReportTable>(index)->table.title);
    }

    [[nodiscard]] FigureRoom roomFor(int index) const {
        const double page = flow_.body().height();
        const double share = std::clamp(blockAt<ReportFigure>(index)->height, 0.15, 0.9);
        const QFont font = PageFlow::font(10, true);
        const auto lines = PageFlow::wrapped(captionOf(index), font, flow_.body().width()).size();
        // A tall figure gives more, or it would leave over half of a page empty.
        return {share * page,
                {share * page * (share > 0.5 ? 0.66 : 0.8), std::min(0.9, share * 1.25) * page},
                static_cast<double>(lines) * (QFontMetricsF(font).height() + 2) + 2};
    }

    [[nodiscard]] bool leavesGap(int index) const {
        if (blockAt<ReportFigure>(index) == nullptr)
            return false;
        const FigureRoom room = roomFor(index);
        return room.heights.low + room.caption > flow_.room() + flow_.slack();
    }

    /// Sets the text and tables after a figure, as far as they fit on this page. A note stays with
    /// its figure. Returns the count of blocks that were set.
    int moveUpTextAfter(int figure) {
        const auto isNote = [&](int index) {
            const auto* paragraph = blockAt<ReportParagraph>(index);
            return paragraph != nullptr && paragraph->isNote;
        };
        int next = figure + 1;
        for (; blockAt<ReportTable>(next) != nullptr ||
               (blockAt<ReportParagraph>(next) != nullptr && !isNote(figure + 1));
             ++next) {
            const PageFlow before = flow_;
            set(next);
            if (flow_.result.pages.size() > before.result.pages.size()) {
                flow_ = before;
                break;
            }
        }
        return next - figure - 1;
    }

    void set(int index) {
        flow_.result.order.append(index);
        if (const auto* heading = blockAt<ReportHeading>(index))
            flow_.holdHeading(numbers_[index] + "  " + heading->text, heading->level, index);
        else if (const auto* paragraph = blockAt<ReportParagraph>(index))
            flow_.addText(paragraph->text, PageFlow::font(paragraph->isNote ? 10 : 11),
                          paragraph->isNote ? 5 : 7, paragraph->isNote);
        else if (const auto* table = blockAt<ReportTable>(index))
            addTable(flow_, *table, captionOf(index));
        else if (const auto* signatures = blockAt<ReportSignatures>(index))
            addSignatures(signatures->roles);
        else if (blockAt<ReportFigure>(index) != nullptr)
            addFigure(index);
        else if (blockAt<ReportContents>(index) != nullptr)
            addContents();
        else
            flow_.breakPage();
    }

    void addFigure(int index) {
        const FigureRoom room = roomFor(index);
        const double lack = room.wanted + room.caption - flow_.room();
        const double own = room.wanted - room.heights.low;
        double height = room.wanted;
        if (lack > 0 && !leavesGap(index)) { // It shares the lack with the figures above it.
            height -= lack * own / (own + flow_.slack());
            flow_.squeezeFor(height + room.caption);
        }
        flow_.need(height + room.caption);
        flow_.addPlots(index, static_cast<int>(blockAt<ReportFigure>(index)->figures.size()),
                       height, room.heights);
        flow_.y += 2;
        flow_.addText(captionOf(index), PageFlow::font(10, true), 10);
    }

    void addSignatures(const QStringList& roles) {
        constexpr double toWriteIn = 34;
        constexpr double gap = 24;
        const QFont font = PageFlow::font(10);
        const double pitch = (flow_.body().width() + gap) /
                             static_cast<double>(std::max<qsizetype>(2, roles.size()));
        double height = 0;
        for (const QString& role : roles)
            height = std::max(height, PageFlow::heightOf(role, font, pitch - gap));
        flow_.squeezeFor(toWriteIn + 3 + height);
        flow_.need(toWriteIn + 3 + height);
        flow_.y += toWriteIn;
        for (int i = 0; i < roles.size(); ++i) {
            const double left = flow_.body().left() + i * pitch;
            flow_.add({PageItem::Line, {left, flow_.y, pitch - gap, 0}});
            flow_.add({PageItem::Words,
                       {left, flow_.y + 3, pitch - gap, height},
                       roles[i],
                       font,
                       Qt::TextWordWrap,
                       true});
        }
        flow_.y += height + 12;
    }

    /// Only the places of the entries, since their pages are not known yet.
    void addContents() {
        constexpr double entryHeight = 16;
        flow_.holdHeading(Text::tr("Contents"), 1, -1);
        flow_.need(4 * entryHeight);
        for (int i = 0; i < report_.blocks.size(); ++i) {
            if (blockAt<ReportHeading>(i) == nullptr)
                continue;
            flow_.need(entryHeight);
            flow_.add({.kind = PageItem::Link,
                       .box = {flow_.body().left(), flow_.y, flow_.body().width(), entryHeight},
                       .block = i});
            flow_.y += entryHeight;
        }
        flow_.y += 10;
    }

    void findHeadings() {
        Pages& set = flow_.result;
        for (int page = 0; page < set.pages.size(); ++page) {
            for (const PageItem& item : std::as_const(set.pages[page])) {
                if (item.kind != PageItem::Words || item.block < 0 ||
                    set.headings.contains(item.block))
                    continue;
                const ReportHeading& heading = *blockAt<ReportHeading>(item.block);
                set.headings.insert(item.block, {numbers_[item.block], heading.text.simplified(),
                                                 heading.level, page, item.box.top()});
            }
        }
    }

    static QList<PageItem> entryItems(const QRectF& box, const PageHeading& heading) {
        const QFont font = PageFlow::font(11);
        const QFontMetricsF metrics(font);
        const double indent = heading.level == 1 ? 0 : 24;
        const double start = heading.level == 1 ? 24 : 60;
        const QRectF words = box.adjusted(start, 0, -40, 0);
        const QString text = metrics.elidedText(heading.text, Qt::ElideRight, words.width());
        const double end = words.left() + metrics.horizontalAdvance(text) + 6;
        return {{PageItem::Words, box.adjusted(indent, 0, start - box.width(), 0), heading.number,
                 font},
                {PageItem::Words, words, text, font},
                {.kind = PageItem::Dots,
                 .box = {end, box.top() + metrics.ascent(), box.right() - 24 - end, 0},
                 .isMuted = true},
                {PageItem::Words, box.adjusted(box.width() - 30, 0, 0, 0),
                 QString::number(heading.page + 1), font, Qt::AlignRight}};
    }

    void fillContents() {
        for (QList<PageItem>& page : flow_.result.pages) {
            QList<PageItem> entries;
            for (const PageItem& item : std::as_const(page)) {
                if (item.kind == PageItem::Link)
                    entries += entryItems(item.box, flow_.result.headings[item.block]);
            }
            page += entries;
        }
    }

    const Report& report_;
    QStringList numbers_;
    PageFlow flow_;
};

} // namespace

QPageSize pageSizeOf(const ReportChoice& choice) {
    return {choice.isLetter ? QPageSize::Letter : QPageSize::A4};
}

Pages layOut(const Report& report) {
    return BlockSetter(report).setAll();
}

} // namespace dynomap
